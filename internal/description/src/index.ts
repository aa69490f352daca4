export {
  childrenOf,
  constantPartsOf,
  constantsOf,
  lengthName,
  partsToKeep,
  walk,
  withCast,
  type Block,
  type Constant,
  type Definition,
  type Description,
  type Expression,
  type List,
  type Operation,
  type Routine,
  type Signature,
  type Statement,
  type Value,
  type Word,
} from './description.js';
export { evaluate, isMathFunction, type Numeric } from './evaluate.js';
export { fits } from './integers.js';
export { inPlainDoubles, valueOfText } from './plain-doubles.js';
export {
  isFloating,
  isInteger,
  isRounding,
  numberType,
  resultType,
  workingTypeOf,
  type NumberType,
} from './types.js';
