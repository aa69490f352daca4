// A port file as the description that is compared: its functions, statements and named values.
import { parse } from 'node:path';
import {
  lengthName,
  type Block,
  type Definition,
  type Description,
  type Expression,
  type Routine,
} from '@realbits/description';
import { groupBy } from '@realbits/utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { ParsedPort } from './constants.js';
import { operation, Reader, word, type Listener } from './expressions.js';
import { isFunction } from './helpers.js';
import { functionName, lastName, memberName, ownerName, scopeName } from './names.js';
import { locate } from './nodes.js';
import {
  childrenOf,
  findVariable,
  isReassigned,
  isWrittenOnce,
  type SourceCode,
} from './syntax.js';

type Node = TSESTree.Node;

const KEYWORD_OF: Partial<Record<string, string>> = {
  IfStatement: 'if',
  SwitchStatement: 'switch',
  SwitchCase: 'case',
  WhileStatement: 'while',
  DoWhileStatement: 'while',
  ForStatement: 'while',
  ReturnStatement: 'return',
};
const EXPRESSION =
  /(?:Expression|Literal|^Identifier|^JSX\w+|^TSTypeAssertion|^AssignmentPattern)$/;
const HOLDS_CODE = /^(?!TS|Import)|^TS(?:Module|ExportAssignment|ParameterProperty)/;

/** Nothing tells whether an assigned member changes, except the custom of capitals. */
const looksConstant = (name: string): boolean => /^[A-Z]/.test(name);

function isExport(node: Node): boolean {
  const target = node.type === 'AssignmentExpression' ? node.left : undefined;
  return target?.type === 'MemberExpression' && lastName(target.object) === 'exports';
}

/** Compilers begin a module with `exports.a = exports.b = void 0`. */
const onlyDeclares = (node: Node): boolean =>
  node.type === 'AssignmentExpression'
    ? isExport(node) && onlyDeclares(node.right)
    : node.type === 'UnaryExpression' && node.operator === 'void';

/** `new Int16Array(576)`, or a helper of the port such as `new_float(576)`. */
function lengthOf(value: Expression): Expression | undefined {
  const isArray =
    value.kind === 'call' &&
    value.operands.length === 1 &&
    /array|^new|alloc/i.test(value.operator);
  return isArray && value.operands[0]?.kind === 'constant' ? value.operands[0] : undefined;
}

const blockIn = (outer: Block | undefined, isLoop = false): Block => ({ outer, isLoop });

class Describer implements Listener {
  private block = blockIn(undefined);
  readonly routines: Routine[] = [];
  readonly definitions: Definition[] = [];
  /** The members that are assigned to, and how often. */
  private readonly writes = new Map<string, number>();
  private readonly members = new Set<Definition>();
  private readonly bodies: Node[] = [];
  private readonly reader: Reader;
  private readonly fileName: string;

  constructor(
    private readonly sourceCode: SourceCode,
    path: string,
    float32: readonly string[],
    readonly accepts: Listener['accepts'],
  ) {
    this.fileName = parse(path).name;
    this.reader = new Reader(sourceCode, new ParsedPort(path, sourceCode.text), float32, this);
  }

  describe(): void {
    const top = this.routine('', this.sourceCode.ast);
    this.statement(this.sourceCode.ast, top);
    // Later, so that a function finds the enums that are declared below it.
    for (const node of this.bodies) {
      this.block = blockIn(undefined);
      if (!isFunction(node)) this.children(node, top);
      else {
        const routine = this.routine(functionName(node, this.fileName) ?? '', node);
        for (const each of node.params)
          if (each.type !== 'Identifier') this.statement(each, routine);
        if (node.body.type === 'BlockStatement') this.statement(node.body, routine);
        else this.add(operation('return', this.reader.read(node.body)), node.body, routine);
      }
    }
    this.reader.elementTypes.assign();
    // A property that every row of a table has is no constant, and nor is one that is assigned to.
    const namesakes = groupBy(this.definitions, ({ scope, name }) => `${scope} ${name}`);
    for (const definition of this.definitions) {
      const isAlone = namesakes.get(`${definition.scope} ${definition.name}`)?.length === 1;
      const isWritten = this.members.has(definition) && (this.writes.get(definition.name) ?? 0) > 1;
      definition.fixed &&= isAlone && !isWritten;
    }
  }

  onBody(node: Node): void {
    this.bodies.push(node);
  }

  onNamed(name: string, value: Expression, node: Node): void {
    const isAssigned = node.type !== 'Property' && node.type !== 'PropertyDefinition';
    const isMember =
      !isAssigned ||
      ('left' in node ? node.left : (node as TSESTree.UpdateExpression).argument).type ===
        'MemberExpression';
    if (isMember && !onlyDeclares(node)) this.writes.set(name, (this.writes.get(name) ?? 0) + 1);
    const isShared = node.type === 'PropertyDefinition' && (node.static || node.readonly);
    const isOfModule =
      node.type === 'Property' &&
      node.parent.parent.type !== 'ArrayExpression' &&
      node.parent.parent.type !== 'CallExpression' &&
      !scopeName(node, this.fileName);
    // CoffeeScript and others declare every variable first, and give it its value later.
    const variable =
      !isMember &&
      node.type === 'AssignmentExpression' &&
      findVariable(this.sourceCode, node, name);
    const isFixed = isMember
      ? isShared || isOfModule || isExport(node) || looksConstant(name)
      : !!variable && isWrittenOnce(variable);
    const definition = this.define(name, value, node, isFixed);
    if (definition) this.members.add(definition);
  }

  private define(
    name: string,
    value: Expression,
    node: Node,
    fixed: boolean,
  ): Definition | undefined {
    const length = lengthOf(value);
    if (length) this.define(lengthName(name), length, node, false);
    if (value.kind !== 'constant' && value.kind !== 'list') return undefined;
    const definition = {
      name,
      value,
      scope: scopeName(node, this.fileName),
      owner: ownerName(node),
      fixed,
    };
    this.definitions.push(definition);
    return definition;
  }

  private routine(name: string, node: Node): Routine {
    const parameters = isFunction(node)
      ? this.sourceCode.getDeclaredVariables(node).map((each) => each.name)
      : [];
    const routine = {
      name,
      owner: ownerName(node.parent),
      start: node.range[0],
      parameters,
      statements: [],
    };
    this.routines.push(routine);
    return routine;
  }

  private add(expression: Expression, node: Node, routine: Routine, body?: Block): void {
    const [start, end] = node.range;
    routine.statements.push({
      start,
      end,
      expression: locate(expression, node),
      block: this.block,
      body,
    });
  }

  private declarator(node: TSESTree.VariableDeclarator, routine: Routine): void {
    const value = this.reader.initialValue(node);
    const name = node.id.type === 'Identifier' ? node.id.name : '';
    if (!value) return;
    this.add(operation('=', word(name), value), node, routine);
    const variable = name && findVariable(this.sourceCode, node, name);
    if (variable) this.define(name, value, node, !isReassigned(variable));
  }

  private children(node: Node, routine: Routine): void {
    const { type } = node;
    const outer = this.block;
    const isLoop = /^(?:For|While|DoWhile)/.test(type);
    const inner = isLoop || /^(?:SwitchCase|Try|Catch)/.test(type) ? blockIn(outer, isLoop) : outer;
    const branch = type === 'IfStatement' ? blockIn(outer) : undefined;
    const blockOf = (child: Node): Block => {
      if (type === 'ForStatement' && child === node.init) return outer;
      if (type !== 'IfStatement' || child === node.test) return inner;
      return (child === node.consequent && branch) || blockIn(outer);
    };
    for (const child of childrenOf(node, this.sourceCode)) {
      const keyword = (type !== 'ForStatement' || child === node.test) && KEYWORD_OF[type];
      this.block = blockOf(child);
      if (!keyword || !EXPRESSION.test(child.type)) this.statement(child, routine);
      else this.add(operation(keyword, this.reader.read(child)), child, routine, branch);
    }
    this.block = outer;
  }

  private statement(node: Node, routine: Routine): void {
    if (isFunction(node)) this.onBody(node);
    else if (node.type === 'VariableDeclarator') this.declarator(node, routine);
    else if (node.type === 'MethodDefinition') this.statement(node.value, routine);
    else if (node.type === 'PropertyDefinition') {
      const name = memberName(node) ?? '';
      const value = node.value && this.reader.read(node.value);
      if (!value) return;
      this.add(operation('=', word(name), value), node, routine);
      this.onNamed(name, value, node);
      if (node.value) this.reader.elementTypes.onValue(name, node.value);
    } else if (node.type === 'TSEnumDeclaration') {
      for (const [name, { value, node: member }] of this.reader.enumerations.read(node)) {
        this.add(operation('=', word(name), value), member, routine);
        this.define(name, value, member, true);
      }
    } else if (EXPRESSION.test(node.type)) {
      if (node.type !== 'Identifier') this.add(this.reader.read(node), node, routine);
    } else if (HOLDS_CODE.test(node.type)) this.children(node, routine);
  }
}

/** `accepts` is asked of each numeric literal, and leaves it out by saying no. */
export function describePort(
  sourceCode: SourceCode,
  path: string,
  float32: readonly string[],
  accepts: Listener['accepts'],
): Description {
  const describer = new Describer(sourceCode, path, float32, accepts);
  describer.describe();
  const { routines, definitions } = describer;
  return {
    path,
    routines,
    definitions,
    hasBigInts: /\bbig(?:u?int)|\b\d\w*n\b/i.test(sourceCode.text),
  };
}
