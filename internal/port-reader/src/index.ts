export { isConstant, type PortConstant } from './constants.js';
export { describePort } from './describe.js';
export { estreeSyntax } from './estree-syntax.js';
export {
  formatOfFunction,
  globalPathOf,
  isFloat32Function,
  type PlaceFormat,
  type Syntax,
} from './float32/places.js';
export { literalAt } from './float32/typescript/literal-at.js';
export { isFunction, onlyRounds } from './helpers.js';
export { dottedName, importedBy, Module, nodesIn, type Reference } from './module.js';
export { lastName } from './names.js';
export { nodesOf } from './nodes.js';
export { placesOf } from './place-name.js';
export { needsLiteral, placeOf, signedText, takesBigInt, underlined, type Place } from './place.js';
export {
  childrenOf,
  findVariable,
  isNumber,
  isSign,
  keyName,
  unwrapAll,
  type SourceCode,
} from './syntax.js';
