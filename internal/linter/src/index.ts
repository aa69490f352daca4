export { alignedIn, remarksOf } from './details.js';
export { lintFile } from './lint-file.js';
