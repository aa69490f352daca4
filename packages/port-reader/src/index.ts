export { isConstant, type PortConstant } from './constants.js';
export { describePort } from './describe.js';
export { estreeSyntax } from './estree-syntax.js';
export { isFunction, onlyRounds } from './helpers.js';
export { functionName, lastName, memberName, ownerName, scopeName } from './names.js';
export { nodesOf, type Nodes } from './nodes.js';
export * from './place.js';
export * from './syntax.js';
export { dottedName, importedBy, Module, nodesIn, type Reference } from './module.js';
