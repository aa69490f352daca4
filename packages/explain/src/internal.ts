export { readBitPattern } from './bit-pattern.js';
export { explainValue } from './explain.js';
export {
  comparedMarkdown,
  explanationToHover,
  hoverMarkdown,
  storageIn,
  type HoverStyle,
  type Storage,
} from './hover.js';
export { findMismatch, precisionsOf, type Mismatch } from './mismatch.js';
export { HOSTS, TYPE_NAMES } from './names.js';
export { traceTable, traceToText, type TraceTable } from './trace.js';
