export { parseWithAcorn } from './acorn.js';
export { acornParser } from './estree.js';
export { scriptOf, type Script } from './script.js';
