export { addTo, firstIndexPast, groupBy, memoize, memoizeByValue } from './collections.js';
export { Lines, type Position } from './lines.js';
export { abbreviate, count, listed } from './text.js';
