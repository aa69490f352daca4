export * from './accepted.js';
export * from './config.js';
export * from './handover.js';
export * from './port-file.js';
export * from './settings.js';

export * from './test-settings.js';
