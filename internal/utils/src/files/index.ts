export { decodeSource } from './decode.js';
export {
  escapeGlob,
  expandGlob,
  isFolder,
  isGlob,
  SKIPPED_FOLDERS,
  withSlashes,
  type Walk,
} from './glob.js';
export { basesFor, isWithin, realPathOf, resolveFrom } from './links.js';
export { describeFailure, readLimited } from './read.js';
export { writeAtomically } from './write.js';
