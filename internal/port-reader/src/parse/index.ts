export { parseWithAcorn } from './acorn.js';
export { ParseFailure, withFirstParser } from './dialects.js';
export type { Script } from './script.js';
export { MAX_MEBIBYTES, scriptOf } from './script.js';
export { parseScript } from './source-code.js';
