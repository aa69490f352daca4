export { linedUpIn, remarksOf } from './details.js';
export { failureOf, lintFile, MAX_MEBIBYTES, parseScript } from './lint-file.js';
