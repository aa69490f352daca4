export type {
  Block,
  Constant,
  Definition,
  Description,
  Expression,
  List,
  Operation,
  Routine,
  Statement,
  Value,
  Word,
} from './description.js';
export {
  childrenOf,
  constantPartsOf,
  constantsOf,
  lengthName,
  partsToKeep,
  walk,
  withCast,
} from './description.js';
export type { Numeric } from './evaluate.js';
export { evaluate, isMathFunction } from './evaluate.js';
export { fits } from './integers.js';
export { inPlainDoubles, valueOfText } from './plain-doubles.js';
export type { CType, NamedType, Signature } from './signature.js';
export type { NumberType } from './types.js';
export {
  isFloating,
  isInteger,
  isRounding,
  numberType,
  resultType,
  workingTypeOf,
} from './types.js';
