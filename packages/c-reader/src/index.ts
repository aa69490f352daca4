export type { Constant, CSource, Definition } from './model.js';
export { readC } from './read.js';
export { integerWidth } from './types.js';
export { roundingsOf, valueOf, type Toolchain } from './value.js';
