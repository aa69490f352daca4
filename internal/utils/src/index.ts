export { addTo, firstIndexPast, groupBy, perObject, perValue } from './collections.js';
export { Lines, type Position } from './lines.js';
export { abbreviate, count } from './text.js';
