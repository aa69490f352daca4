export { failureOf, lintFile, MAX_MEBIBYTES, parseScript } from './lint-file.js';
export { Lines } from './lines.js';
export { CPlaces, excerptOf, placeIn } from './places.js';
export * from './result.js';
export { scriptOf, type Script } from './script.js';
