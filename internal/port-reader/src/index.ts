export type { PortConstant } from './constants.js';
export { isConstant } from './constants.js';
export { describePort } from './describe.js';
export { estreeSyntax } from './estree-syntax.js';
export type { PlaceFormat, Syntax } from './float32/places.js';
export { formatOfFunction, globalPathOf, isFloat32Function } from './float32/places.js';
export { literalAt } from './float32/typescript/literal-at.js';
export type { FunctionNode } from './helpers.js';
export { isFunction, onlyRounds } from './helpers.js';
export type { Reference } from './module.js';
export { Module, dottedName, importedBy, nodesIn } from './module.js';
export { lastName } from './names.js';
export { nodesOf } from './nodes.js';
export { placesOf } from './place-name.js';
export type { Place } from './place.js';
export { needsLiteral, placeOf, signedText, takesBigInt, underlined } from './place.js';
export type { SourceCode } from './syntax.js';
export {
  childrenOf,
  findVariable,
  isNumber,
  isSign,
  keyName,
  parseWithinLimit,
  unwrapAll,
} from './syntax.js';
