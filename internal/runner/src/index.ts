// Runs a port beside its C. Nothing but `realbits test` loads this package.
export type { Tested } from './test-port.js';
export { testPort } from './test-port.js';
