export * from './decode.js';
export * from './glob.js';
export * from './read.js';
export * from './write.js';

export * from './links.js';
