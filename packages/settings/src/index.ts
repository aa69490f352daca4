export * from './hover-settings.js';
export * from './settings.js';
