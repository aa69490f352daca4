export * from './accepted-file.js';
export * from './accepted.js';
export * from './config.js';
export * from './handover.js';
export * from './settings.js';
