export { DiskState, type Dependencies } from './disk-state.js';
export { cached, digestOf, isCaching, load, store, turnOffCache } from './entries.js';
