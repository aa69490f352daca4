// For the packages of this repository, which bundle it. Not published, so free to change.
export { realToDyadic } from './convert.js';
export { fromNumber, roundedTo, toDyadic } from './float.js';
export { FORMATS, layoutOf } from './formats.js';
export { bitLength, withCommas } from './integers.js';
export { MIN_PRECISION } from './legacy.js';
export { DIGIT_LIMIT, digitsValue, formatOfSuffix, parseLiteral, type Literal } from './literal.js';
export { LEGACY_PRECISIONS, type Magnitude } from './real.js';
export { round, splitAt, type Dyadic } from './rounding.js';
export { isFloat32Tie, PROVEN_DIGITS, provenDigits } from './shortcut.js';
