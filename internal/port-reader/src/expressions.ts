// ESTree expressions in the syntax that is compared, with every constant expression folded.
import { valueOfText, type Expression, type Operation } from '@realbits/description';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { binary, BUILT_IN_CONSTANTS, unary } from './arithmetic.js';
import { listOf, readCall, readFromBits } from './calls.js';
import {
  isConstant,
  markMayRound,
  numericOf,
  type PortConstant,
  type ParsedPort,
} from './constants.js';
import { ElementTypes } from './element-types.js';
import { Enumerations } from './enumerations.js';
import { estreeSyntax } from './estree-syntax.js';
import { globalPathOf } from './float32/places.js';
import { Flow } from './flow.js';
import { isFunction } from './helpers.js';
import { lastName, memberName } from './names.js';
import { castAt, locate } from './nodes.js';
import {
  childrenOf,
  findVariable,
  isReassigned,
  keyName,
  unwrap,
  type SourceCode,
} from './syntax.js';

type Node = TSESTree.Node;

/** What the reader of statements wants to know of. */
export interface Listener {
  /** A function or a class, whose body is not part of the expression. */
  onBody(node: Node): void;
  onNamed(name: string, value: Expression, node: Node): void;
  /** False for a literal that is too long to check. */
  accepts(node: TSESTree.Literal): boolean;
}

const AS_IN_C: Partial<Record<string, string>> = {
  '===': '==',
  '!==': '!=',
};
const MAX_ALIAS_DEPTH = 200;

export const word = (text: string): Expression => ({ kind: 'name', text });
export const operation = (operator: string, ...operands: Expression[]): Operation => ({
  kind: 'operator',
  operator: AS_IN_C[operator] ?? operator,
  operands,
});

export class Reader {
  readonly syntax;
  readonly flow;
  readonly elementTypes;
  readonly enumerations = new Enumerations(this);
  private readonly values = new Map<Node, Expression | undefined>();
  private aliasDepth = 0;

  constructor(
    readonly sourceCode: SourceCode,
    readonly file: ParsedPort,
    readonly float32: readonly string[],
    private readonly listener: Listener,
  ) {
    this.syntax = estreeSyntax(sourceCode);
    this.flow = new Flow(sourceCode, float32);
    this.elementTypes = new ElementTypes(sourceCode);
  }

  /** A variable's first value. It is read once, whether the declaration or a use asks first. */
  initialValue(declarator: TSESTree.VariableDeclarator): Expression | undefined {
    const { id, init } = declarator;
    if (!init || this.values.has(init)) return init ? this.values.get(init) : undefined;
    this.values.set(init, undefined);
    const value = this.read(init);
    this.elementTypes.onValue(id, init);
    const holdsNumbers = value.kind === 'constant' || value.kind === 'list';
    const variable =
      holdsNumbers && id.type === 'Identifier' && findVariable(this.sourceCode, id, id.name);
    if (variable && this.flow.mayRoundLater(variable)) markMayRound(value);
    this.values.set(init, value);
    return value;
  }

  useOf(definition: Expression | undefined, node: Node, name: string): Expression {
    if (!isConstant(definition)) return word(name);
    return this.file.changed(definition, node, numericOf(definition), {
      name,
      definition,
      mayRound: false,
    });
  }

  private variableValue(variable: TSESLint.Scope.Variable, use: Node): Expression | undefined {
    const definition = variable.defs.find(({ type }) => type !== 'Type');
    if (definition?.type !== 'Variable' || definition.node.id !== definition.name) return undefined;
    if (isReassigned(variable) || this.aliasDepth >= MAX_ALIAS_DEPTH) return undefined;
    // Before its declaration has run, a variable does not have its value.
    const isEarly =
      use.range[0] < definition.node.range[1] &&
      this.sourceCode.getScope(use).variableScope === variable.scope.variableScope;
    if (isEarly) return undefined;
    this.aliasDepth++;
    const value = this.initialValue(definition.node);
    this.aliasDepth--;
    return value;
  }

  private builtIn(node: Node): PortConstant | undefined {
    const path = globalPathOf(this.syntax, node) ?? '';
    const value = BUILT_IN_CONSTANTS.get(path);
    return value === undefined
      ? undefined
      : this.file.constant(node, value, { name: path.replace(/.*\./, '') });
  }

  private identifier(node: TSESTree.Identifier): Expression {
    const member = this.enumerations.sibling(node);
    const variable = member ? undefined : findVariable(this.sourceCode, node, node.name);
    const value = member ?? (variable && this.variableValue(variable, node));
    return value ? this.useOf(value, node, node.name) : (this.builtIn(node) ?? word(node.name));
  }

  private member(node: TSESTree.MemberExpression): Expression {
    const name = keyName(node.property, node.computed);
    if (name === undefined) {
      return (
        readFromBits(node, this) ??
        operation('[]', this.read(node.object), this.read(node.property))
      );
    }
    const member = this.enumerations.member(node.object, name);
    const known = member
      ? this.useOf(member, node, name)
      : /^[A-Z]/.test(name) && this.builtIn(node);
    if (known) return known;
    const object = this.read(node.object);
    // Ports move members between objects, so a plain object's name is left out.
    if (object.kind !== 'name') return operation('.', object, word(name));
    return { kind: 'name', text: name, owner: object.text || 'this' };
  }

  private literal(node: TSESTree.Literal): Expression {
    if (typeof node.value === 'string') return { kind: 'string', text: node.value };
    const isBigInt = 'bigint' in node && node.bigint !== undefined;
    if ((!isBigInt && typeof node.value !== 'number') || !this.listener.accepts(node))
      return word(String(node.raw).slice(0, 20));
    const value = isBigInt ? BigInt(node.raw.replace(/[_n]/g, '')) : valueOfText(node.raw);
    return this.file.constant(node, value, { literalNode: node });
  }

  private unary(node: TSESTree.UnaryExpression): Expression {
    const { operator } = node;
    const inner = node.argument;
    const isTruncation =
      operator === '~' && inner.type === 'UnaryExpression' && inner.operator === '~';
    const operand = this.read(inner);
    if (isTruncation && operand.kind === 'operator' && !operand.casts && operand.operands[0])
      return castAt(operand.operands[0], 'int32_t', node);
    if (operator === '+' && !isConstant(operand)) return castAt(operand, 'double', node);
    const value =
      isConstant(operand) && operand.literalNode && !operand.name && '+-'.includes(operator)
        ? unary(operator, numericOf(operand))
        : undefined;
    if (isConstant(operand) && value !== undefined) {
      return this.file.changed(operand, node, value, {
        written: operator === '-' ? -operand.written : operand.written,
      });
    }
    return this.file.folded(node, operation(operator, operand), ([each = 0]) =>
      unary(operator, each),
    );
  }

  private binary(node: TSESTree.BinaryExpression | TSESTree.LogicalExpression): Expression {
    const { operator } = node;
    const [left, right] = [this.read(node.left), this.read(node.right)];
    // `| 0`, `0 |`, `>> 0` and `>>> 0` stand for C's integer types.
    const isZero = (each: Expression): boolean =>
      isConstant(each) && each.literal === '0' && !each.name;
    const converted =
      /^(?:\||>>>?|<<)$/.test(operator) &&
      isZero(right) &&
      (operator === '|' || operator === '>>>' || !isConstant(left))
        ? left
        : operator === '|' && isZero(left) && !isConstant(right) && right;
    if (converted) {
      const value = isConstant(converted) ? binary(operator, numericOf(converted), 0) : undefined;
      return isConstant(converted) && value !== undefined
        ? this.file.changed(converted, node, value)
        : castAt(converted, operator === '>>>' ? 'uint32_t' : 'int32_t', node);
    }
    const parts: Operation =
      operator === '**'
        ? { kind: 'call', operator: 'pow', operands: [left, right] }
        : operation(operator, left, right);
    return this.file.folded(node, parts, ([a = 0, b = 0]) => binary(operator, a, b));
  }

  private assignment(node: TSESTree.AssignmentExpression | TSESTree.AssignmentPattern): Expression {
    const operator = 'operator' in node ? node.operator : '=';
    const name = lastName(node.left);
    const [left, right] = [
      node.left.type === 'Identifier' ? word(node.left.name) : this.read(node.left),
      this.read(node.right),
    ];
    locate(left, node.left);
    if (operator === '=') this.elementTypes.onValue(node.left, node.right);
    if (node.left.type === 'MemberExpression' && node.left.computed) {
      this.elementTypes.onStore(left, node.left.object);
      if (operator === '=') markMayRound(right);
    }
    if (name !== undefined) this.listener.onNamed(name, operator === '=' ? right : word(''), node);
    return operation(operator, left, right);
  }

  private object(node: TSESTree.ObjectExpression): Expression {
    const keys = node.properties.map((each) =>
      each.type === 'Property' ? memberName(each) : undefined,
    );
    const entries = node.properties.map((each, at) => {
      const value = this.read(each.type === 'Property' ? each.value : each.argument);
      const key = keys[at];
      if (key !== undefined) this.listener.onNamed(key, value, each);
      if (key !== undefined && each.type === 'Property') this.elementTypes.onValue(key, each.value);
      return value;
    });
    return { ...listOf(node, entries), keys, keyed: true };
  }

  read(node: Node): Expression {
    return locate(this.expressionOf(node), node);
  }

  private expressionOf(node: Node): Expression {
    switch (node.type) {
      case 'Literal':
        return this.literal(node);
      case 'Identifier':
        return this.identifier(node);
      case 'MemberExpression':
        return this.member(node);
      case 'UnaryExpression':
        return this.unary(node);
      case 'BinaryExpression':
      case 'LogicalExpression':
        return this.binary(node);
      case 'AssignmentExpression':
      case 'AssignmentPattern':
        return this.assignment(node);
      case 'UpdateExpression':
        this.listener.onNamed(lastName(node.argument) ?? '', word(''), node);
        return operation(node.operator, this.read(node.argument));
      case 'ConditionalExpression':
        return operation(
          '?',
          this.read(node.test),
          this.read(node.consequent),
          this.read(node.alternate),
        );
      case 'CallExpression':
      case 'NewExpression':
        return readCall(node, this);
      case 'ArrayExpression': {
        const entries = node.elements.map((each) => (each ? this.read(each) : word('')));
        return listOf(
          node,
          entries,
          node.elements.some((each) => each?.type === 'SpreadElement'),
        );
      }
      case 'ObjectExpression':
        return this.object(node);
    }
    const inner = unwrap(node);
    if (inner) return this.read(inner);
    if (isFunction(node) || node.type === 'ClassExpression') this.listener.onBody(node);
    else if (!node.type.startsWith('TS') || node.type === 'TSInstantiationExpression') {
      const [only, ...rest] = childrenOf(node, this.sourceCode).map((child) => this.read(child));
      if (only)
        return rest.length > 0
          ? { kind: 'operator', operator: ',', operands: [only, ...rest] }
          : only;
    }
    return word('');
  }
}
