export * from './description.js';
export {
  evaluate,
  isMathFunction,
  type Evaluable,
  type Machine,
  type Numeric,
} from './evaluate.js';
export { fits } from './integers.js';
export * from './plain-doubles.js';
export * from './types.js';
