export { decodeSource } from './decode.js';
export type { Walk } from './glob.js';
export { SKIPPED_FOLDERS, escapeGlob, expandGlob, isFolder, isGlob, withSlashes } from './glob.js';
export { basesFor, isWithin, realPathOf, resolveFrom } from './links.js';
export { describeFailure, readLimited } from './read.js';
export { pathShownFrom } from './shown-path.js';
export { writeAtomically } from './write.js';
