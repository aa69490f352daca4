// Everything here also runs in a browser. Node-only and TypeScript-only modules are imported by path.
export * from './float32.js';
export * from './hover-settings.js';
export * from './search.js';
export * from './settings.js';
export * from './verdict.js';
export * from './wording.js';
