export { BUILT_IN_CONSTANTS } from './arithmetic.js';
export { isConstant, type PortConstant } from './constants.js';
export { describePort } from './describe.js';
export { estreeSyntax } from './estree-syntax.js';
export { isFunction } from './helpers.js';
export { memberName, scopeName, lastName } from './names.js';
export { nodesOf, type Nodes } from './nodes.js';
export * from './place.js';
export * from './syntax.js';
