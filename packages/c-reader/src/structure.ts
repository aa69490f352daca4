import { readHead } from './declaration.js';
import type { Findings } from './findings.js';
import type { CodeFrame, Frame, ListFrame, Statement, Target } from './frames.js';
import type { Token } from './lexer.js';
import type { Constant, Definition } from './model.js';
import { readOperand, type Operand } from './operand.js';
import { resolveType, type CType } from './types.js';

export type Locate = (first: Token, last: Token) => Pick<Constant, 'line' | 'start' | 'end'>;

const VALUE_ENDS = new Set([',', ';', ')', '}', undefined]);
const MUTATIONS = /^(?:\+\+|--|(?:[-+*/%&|^]|<<|>>)=)$/;
// Beside one of these, a constant takes part in arithmetic in its own type.
const ARITHMETIC = /^(?:[-+*/<>]=?|[=!]=)$/;
const AGGREGATES = new Set(['struct', 'class', 'union', 'enum', 'namespace']);

/**
 * Follows just enough of the grammar to know what each constant is stored in. It keeps its own
 * stack and accepts any token sequence, since macros and `#if` branches need not balance.
 */
export class StructureReader {
  private readonly outer: Frame[] = [];
  private frame: Frame;
  // Old-style parameter declarations can stand between a function's name and its body.
  private lastFunction: NonNullable<Frame['scope']> = { name: '', type: 'unknown' };

  constructor(
    private readonly tokens: readonly Token[],
    private readonly findings: Findings,
    private readonly locate: Locate,
    macroName?: string,
  ) {
    const statement: Statement =
      macroName === undefined
        ? this.statementAt(0)
        : { target: { name: macroName, type: 'auto', declared: true, valueStart: 0 } };
    this.frame = { kind: 'block', scope: undefined, statement };
  }

  read(): void {
    this.tokens.forEach((token, index) => {
      if (token.kind === 'number') this.readNumber(token, index);
      else if (token.kind === 'name') this.readName(token, index);
      else if (token.kind === 'punctuation') this.readPunctuation(token.text, index);
    });
  }

  private textAt(index: number): string | undefined {
    return this.tokens[index]?.text;
  }

  private statementAt(start: number): Statement {
    const head = readHead(this.tokens, start);
    return head ? this.declare(head.specifiers, head.nameIndex) : {};
  }

  private declare(specifiers: readonly string[], index: number): Statement {
    const { aliases, variables } = this.findings;
    const name = this.textAt(index) ?? '';
    let type = resolveType(specifiers, aliases) ?? 'unknown';
    if (specifiers[0] === 'using') {
      const aliased = this.tokens.slice(index + 2, index + 4).map((token) => token.text);
      type = resolveType(aliased, aliases) ?? 'unknown';
    }
    const isAlias = specifiers.includes('typedef') || specifiers[0] === 'using';
    (isAlias ? aliases : variables).add(name, type);
    if (this.textAt(index + 1) === '(') this.lastFunction = { name, type };
    return { specifiers, declarator: { name, index, type } };
  }

  private readPunctuation(text: string, index: number): void {
    const { frame } = this;
    if (text === '{') this.enter(this.bracesAt(index));
    else if (text === '(' || text === '[') {
      this.enter({ kind: 'brackets', scope: frame.scope, statement: this.statementAt(index + 1) });
    } else if (text === '}' || text === ')' || text === ']') this.leave(index);
    else if (frame.kind === 'list') this.punctuateList(frame, text, index);
    else this.punctuateCode(frame, text, index);
  }

  private enter(frame: Frame): void {
    this.outer.push(this.frame);
    this.frame = frame;
  }

  private leave(index: number): void {
    const left = this.frame;
    if (left.kind === 'list') this.endEntry(left, index);
    this.frame = this.outer.pop() ?? left;
    if (this.frame.kind !== 'list' && (left.kind === 'block' || left.kind === 'enum')) {
      this.frame.statement = this.statementAt(index + 1);
    }
  }

  private bracesAt(index: number): Frame {
    const { frame } = this;
    const { scope } = frame;
    const list = (type: CType, table: Definition | undefined): ListFrame => {
      const valueStart = index + 1;
      return { kind: 'list', scope, type, table, valueStart, member: undefined, recorded: false };
    };
    if (frame.kind === 'list') {
      frame.recorded = true;
      return list(frame.type, frame.table);
    }
    const { specifiers = [], declarator, lastName } = frame.statement;
    const target = frame.statement.target ?? this.braceInitialised(frame.statement, index);
    if (target?.valueStart === index) {
      const isScalar = declarator?.index === index - 1 && !specifiers.some(isContainer);
      return list(target.type, this.define(target, !isScalar));
    }
    if (target || this.textAt(index - 1) === 'return') return list('unknown', undefined);

    const words = [...specifiers, lastName ?? ''];
    if (words.includes('enum')) return { kind: 'enum', scope, statement: {} };
    const isFunction =
      !words.some((word) => AGGREGATES.has(word)) && this.tokens[index - 1]?.kind !== 'quoted';
    return {
      kind: 'block',
      scope: scope ?? (isFunction ? this.lastFunction : undefined),
      statement: this.statementAt(index + 1),
    };
  }

  /** C++'s `float x{…}` and `float t[]{…}`. */
  private braceInitialised(
    { specifiers, declarator }: Statement,
    index: number,
  ): Target | undefined {
    if (!declarator || specifiers?.some((word) => AGGREGATES.has(word))) return undefined;
    if (declarator.index !== index - 1 && this.textAt(index - 1) !== ']') return undefined;
    return { name: declarator.name, type: declarator.type, declared: true, valueStart: index };
  }

  private punctuateCode(frame: CodeFrame, text: string, index: number): void {
    const { statement } = frame;
    if (text === ';' || (text === ':' && !statement.target && !statement.specifiers)) {
      frame.statement = this.statementAt(index + 1);
    } else if (text === ',') {
      // A comma between template arguments comes before the declared name.
      if (index > (statement.declarator?.index ?? -1)) {
        frame.statement = this.statementAfterComma(frame, index);
      }
    } else if (text === '=') {
      statement.target = this.targetOf(frame, index);
    } else if (MUTATIONS.test(text)) {
      const next = this.tokens[index + 1];
      const name = text.endsWith('=') || next?.kind !== 'name' ? statement.lastName : next.text;
      if (name) this.findings.assigned.add(name);
    }
  }

  private statementAfterComma({ kind, statement }: CodeFrame, index: number): Statement {
    if (kind === 'brackets') return this.statementAt(index + 1);
    const isPointer = this.textAt(index + 1) === '*';
    const nameIndex = index + (isPointer ? 2 : 1);
    if (!statement.specifiers || this.tokens[nameIndex]?.kind !== 'name') return {};
    const base = statement.specifiers.filter((word) => word !== '*');
    return this.declare(isPointer ? [...base, '*'] : base, nameIndex);
  }

  private targetOf({ kind, statement }: CodeFrame, index: number): Target {
    const { declarator, lastName, target } = statement;
    const valueStart = index + 1;
    if (declarator && !target) {
      return { name: declarator.name, type: declarator.type, declared: true, valueStart };
    }
    if (kind === 'enum') return { name: lastName, type: 'auto', declared: true, valueStart };
    // Only a declaration can take braces: `struct { … } table[] = {`.
    if (this.textAt(valueStart) === '{') {
      return { name: lastName, type: 'unknown', declared: true, valueStart };
    }
    if (lastName) this.findings.assigned.add(lastName);
    const isVariable = this.textAt(index - 1) === lastName;
    const isMember = isVariable && ['.', '->'].includes(this.textAt(index - 2) ?? '');
    const type = (!isMember && this.findings.variables.get(lastName ?? '')) || 'unknown';
    return { name: isVariable ? lastName : undefined, type, declared: false, valueStart };
  }

  private punctuateList(frame: ListFrame, text: string, index: number): void {
    if (text === ',') this.endEntry(frame, index);
    if (text !== '=') return;
    frame.member = this.textAt(index - 2) === '.' ? this.textAt(index - 1) : undefined;
    frame.valueStart = index + 1;
    if (frame.table) frame.table.keyed = true;
  }

  private endEntry(frame: ListFrame, index: number): void {
    if (!frame.recorded && index > frame.valueStart) frame.table?.entries.push(undefined);
    frame.valueStart = index + 1;
    frame.member = undefined;
    frame.recorded = false;
  }

  private define({ name, type, declared }: Target, isTable: boolean): Definition | undefined {
    if (name === undefined) return undefined;
    const scope = this.frame.scope?.name;
    const keyed = isTable && type === 'unknown';
    const definition: Definition = { name, scope, fixed: declared, isTable, keyed, entries: [] };
    this.findings.definitions.push(definition);
    return definition;
  }

  /** Whether the operand is the whole of the value being stored. */
  private isStored({ first, last }: Operand, frame: Frame): boolean {
    const start = frame.kind === 'list' ? frame.valueStart : frame.statement.target?.valueStart;
    return first === start && VALUE_ENDS.has(this.textAt(last + 1));
  }

  /** The frame that holds the operand, outside its own parentheses. */
  private frameAround({ last }: Operand, index: number): Frame {
    return last === index ? this.frame : (this.outer.at(index - last) ?? this.frame);
  }

  private destinationOf(operand: Operand, frame: Frame): CType {
    if (this.isStored(operand, frame)) {
      return frame.kind === 'list' ? frame.type : (frame.statement.target?.type ?? 'unknown');
    }
    const [before = '', after = ''] = [operand.first - 1, operand.last + 1].map((index) =>
      this.textAt(index),
    );
    if (before === 'return' && after === ';') return frame.scope?.type ?? 'unknown';
    return ARITHMETIC.test(before) || ARITHMETIC.test(after) ? 'auto' : 'unknown';
  }

  private readName({ text }: Token, index: number): void {
    if (this.frame.kind !== 'list') this.frame.statement.lastName = text;
    // Most names are neither under a cast nor at the end of a value.
    if (this.textAt(index - 1) !== ')' && !VALUE_ENDS.has(this.textAt(index + 1))) return;
    const operand = readOperand(this.tokens, index, this.findings.aliases);
    const type = operand.casts[0] ?? this.destinationOf(operand, this.frameAround(operand, index));
    if (type === 'float') this.findings.narrowed.add(text);
  }

  private readNumber(token: Token, index: number): void {
    const operand = readOperand(this.tokens, index, this.findings.aliases);
    const frame = this.frameAround(operand, index);
    const destination = this.destinationOf(operand, frame);
    const sign = operand.first < index ? this.tokens[index - 1] : undefined;
    const { line, start, end } = this.locate(sign?.text === '-' ? sign : token, token);
    // `concat` leaves no spare capacity, which adds up over millions of constants.
    const conversions = operand.casts.concat(destination === 'auto' ? [] : destination);
    const constant = {
      text: token.text,
      negative: operand.negative,
      line,
      start,
      end,
      conversions,
    };
    this.findings.constants.push(constant);
    if (!this.isStored(operand, frame)) return;

    if (frame.kind === 'list') {
      frame.table?.entries.push(constant);
      frame.recorded = true;
    }
    const target: Target | undefined =
      frame.kind === 'list'
        ? { name: frame.member, type: destination, declared: false, valueStart: operand.first }
        : frame.statement.target;
    if (target) this.define(target, false)?.entries.push(constant);
  }
}

function isContainer(word: string): boolean {
  return word === 'array' || word === 'vector';
}
