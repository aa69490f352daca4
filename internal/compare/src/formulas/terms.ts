// Two aligned steps as trees over the same inputs. A variable has C's name for it, a named
// constant or an entry of a known table is its value, and a temporary of one side is its definition.
import {
  childrenOf,
  evaluate,
  isMathFunction,
  walk,
  type Constant,
  type Description,
  type Expression,
  type List,
  type Operation,
  type Word,
} from '@realbits/description';
import { groupBy, memoize } from '@realbits/utils';
import type { StepMatch } from '../align/alignment.js';
import type { Step } from '../align/steps.js';
import { vocabularyOf } from '../align/variables.js';
import { looseName, splitPrefixes } from '../names.js';
import { isTrivial, keyOf } from '../numbers.js';
import { flowOf } from './flow.js';

export interface Term {
  /** An input is whatever cannot be worked out: a variable, an element, a call of the program's own. */
  readonly kind: 'number' | 'input' | 'operator' | 'call';
  /** For an input, its name. */
  readonly operator: string;
  /** Those of an input are its array and index, or its arguments. */
  readonly operands: readonly Term[];
  readonly type?: string | undefined;
  readonly casts?: readonly string[] | undefined;
  readonly value?: number | undefined;
  readonly integer?: bigint | undefined;
  /** For a float constant, the double that its digits give. */
  readonly written?: number | undefined;
  /** Equal for the same tree, whatever its casts and the order of its factors and summands. */
  readonly key: string;
  /** Unset for a term that a repair has made. */
  readonly source?: Expression | undefined;
  /** It comes from the definition of `source`, and so its operands stand in another statement. */
  readonly isInlined?: boolean;
}

export type Side = 'port' | 'c';

/** Which variables are followed to their definitions, besides the temporaries of one side. */
type Following = 'none' | 'nearest' | 'differing' | 'all';

const COMPUTED = new Set('+ - * / % & | ^ << >> >>> ~ ! < <= > >= == != && || ?'.split(' '));
export const COMMUTATIVE: ReadonlySet<string> = new Set('+ * & | ^ == != min max'.split(' '));
export const isComparison = ({ operator }: { readonly operator: string }): boolean =>
  /^(?:[<>]=?|[=!]=)$/.test(operator);

/** The work on one statement is bounded: past this many nodes, the rest is one input. */
const MAX_NODES = 400;
const MAX_INLINED_DEPTH = 3;
const TRUTH: Partial<Record<string, number>> = { true: 1, false: 0 };

export const labelOf = ({ kind, operator, key }: Term): string =>
  kind === 'number' ? key : operator === '>>>' ? '>>' : operator;

export function makeTerm(fields: Omit<Term, 'key'>): Term {
  const { kind, operator, operands, value = 0 } = fields;
  if (kind === 'number') return { ...fields, key: `#${keyOf(value)}` };
  const keys = operands.map(({ key }) => key);
  if (COMMUTATIVE.has(operator)) keys.sort();
  return {
    ...fields,
    key: keys[0] ? `${operator.replace('>>>', '>>')}(${keys.join()})` : operator,
  };
}

export function numberTerm(constant: Constant, source: Expression | undefined): Term {
  const { value, integer, written, rounding } = constant;
  const type = constant.type ?? (rounding === 'float' ? 'float' : undefined);
  const casts = source && 'casts' in source ? source.casts : undefined;
  return makeTerm({
    kind: 'number',
    operator: '',
    operands: [],
    value,
    integer,
    written: rounding === 'float' ? written : undefined,
    type,
    casts,
    source,
  });
}

export function termsIn(root: Term): Term[] {
  const terms: Term[] = [];
  const add = (term: Term): void => {
    terms.push(term);
    term.operands.forEach(add);
  };
  add(root);
  return terms;
}

/** The tree with other terms in the place of some. */
export function replaced(root: Term, replacement: (term: Term) => Term | undefined): Term {
  const own = replacement(root);
  if (own) return own;
  const operands = root.operands.map((each) => replaced(each, replacement));
  return operands.every((each, at) => each === root.operands[at])
    ? root
    : makeTerm({ ...root, operands });
}

/** The lists of plain numbers that a file names. */
const tablesOf = memoize(({ definitions }: Description) =>
  groupBy(
    definitions.filter(
      ({ value, fixed, scope }) =>
        (fixed || scope) &&
        value.kind === 'list' &&
        value.entries.length > 2 &&
        value.entries.slice(0, 100).every((each) => each.kind === 'constant') &&
        value.entries.some((each) => !isTrivial(each as Constant)),
    ),
    ({ name }) => looseName(name),
  ),
);

class Builder {
  private room = MAX_NODES;
  private readonly routine;
  private readonly others;
  /** The members that the step has of several objects, as in `a.x - b.x`. */
  private readonly sharedMembers = new Set<string>();

  constructor(
    private readonly match: StepMatch,
    private readonly side: Side,
    private readonly following: Following,
  ) {
    this.routine = match.functions[side];
    this.others = vocabularyOf(match.functions[side === 'port' ? 'c' : 'port']);
    const owners = new Map<string, string | undefined>();
    walk(match[side].value, (each) => {
      if (each.kind !== 'name') return each.kind !== 'list';
      if (owners.has(each.text) && owners.get(each.text) !== each.owner)
        this.sharedMembers.add(each.text);
      return owners.set(each.text, each.owner);
    });
  }

  private renamed(text: string): string {
    const name = looseName(text);
    return (this.side === 'port' && this.match.functions.renames.get(name)) || name;
  }

  private isOnBothSides(name: string): boolean {
    return (
      this.others.variables.has(name) ||
      (this.side === 'c' && [...this.match.functions.renames.values()].includes(name))
    );
  }

  private constant(constant: Constant, step: Step, depth: number): Term {
    const { parts, name, value } = constant;
    const language = this.side === 'port' ? 'javascript' : 'c';
    // A cast or a rounding of the folded value is not among its parts.
    const isPlain =
      parts &&
      !name &&
      evaluate<Expression>(parts, { language, valueOf: () => undefined }) === value;
    return isPlain
      ? { ...this.build(parts, step, depth), source: constant }
      : numberTerm(constant, constant);
  }

  private variable(word: Word, step: Step, depth: number): Term {
    const { text, owner, type, casts } = word;
    let name = this.renamed(text);
    const isOwn = !this.isOnBothSides(name);
    const constant = this.others.constants.get(name);
    if (constant && (isOwn || constant.name === text)) return numberTerm(constant, word);
    const truth = Object.hasOwn(TRUTH, text) ? TRUTH[text] : undefined;
    if (truth !== undefined)
      return makeTerm({ kind: 'number', operator: '', operands: [], value: truth, source: word });

    const isInReach = this.following === 'nearest' ? depth === 0 : this.following !== 'none';
    const mayInline = !owner && depth < MAX_INLINED_DEPTH && (isOwn || isInReach);
    const definition = mayInline && flowOf(this.routine).definitionOf(looseName(text), step);
    const isFollowed =
      definition &&
      (isOwn ||
        this.following === 'all' ||
        !this.match.functions.steps.get(definition)?.isIdentical);
    const inlined = isFollowed && this.build(definition.value, definition, depth + 1);
    // What a call gives a variable of both sides is better known by that variable's name.
    if (inlined && (isOwn || inlined.kind !== 'input' || !inlined.operands[0]))
      return {
        ...inlined,
        casts: [...(inlined.casts ?? []), ...(casts ?? [])],
        source: word,
        isInlined: true,
      };

    const holder = owner && this.renamed(owner);
    // A port has `out.value` for C's `*out`.
    if (holder && isOwn && this.others.variables.get(holder)?.owner === '*') name = holder;
    else if (holder && this.sharedMembers.has(text) && /\w/.test(holder) && holder !== 'this')
      name = `${holder}.${name}`;
    return makeTerm({ kind: 'input', operator: name, operands: [], type, casts, source: word });
  }

  private tableNamed(array: Expression | undefined): List | undefined {
    const name = array?.kind === 'name' && looseName(array.text);
    if (
      !name ||
      flowOf(this.routine)
        .writesOf(name)
        .some(({ value }, at) => at > 0 || value.kind !== 'list')
    )
      return undefined;
    const { portFile, cFile } = this.match.functions;
    const all = tablesOf(this.side === 'port' ? portFile : cFile.description).get(name) ?? [];
    const local = all.filter(({ scope }) => scope === this.routine.name);
    const [only, second] = local[0] ? local : all.filter(({ scope }) => !scope);
    return second ? undefined : (only?.value as List | undefined);
  }

  private operation(operation: Operation, step: Step, depth: number): Term {
    const { kind, operator, type, casts } = operation;
    const isElement = kind === 'operator' && operator === '[]';

    const isPlace = (at: number): boolean =>
      (isElement && at === 0) || (operator === '.' && at === 1) || /^(?:\+\+|--)$/.test(operator);
    const operands = operation.operands.map((each, at) =>
      this.build(each, step, isPlace(at) ? MAX_INLINED_DEPTH : depth),
    );
    const fields = { operands, type, casts, source: operation };
    if (kind === 'call' && operator === 'mod')
      return makeTerm({ kind: 'operator', operator: '%', ...fields });
    if (kind === 'operator' ? COMPUTED.has(operator) : isMathFunction(operator))
      return makeTerm({ kind, operator, ...fields });
    // The port may call C's function without its prefix.
    const names = [looseName(operator), ...splitPrefixes(operator).map(({ stem }) => stem)];
    const callee =
      (this.side === 'c' && names.find((each) => this.others.calls.has(each))) ||
      looseName(operator);
    const index = isElement ? operands[1]?.value : undefined;
    const entry =
      index === undefined ? undefined : this.tableNamed(operation.operands[0])?.entries[index];
    const known = entry?.kind === 'constant' && {
      value: entry.value,
      written: entry.rounding === 'float' ? entry.written : undefined,
    };
    return makeTerm({
      kind: 'input',
      operator: kind === 'call' ? `${callee}()` : operator,
      ...fields,
      ...known,
    });
  }

  build(expression: Expression, step: Step, depth = 0): Term {
    const opaque = (operator: string, operands: Term[] = []): Term =>
      makeTerm({ kind: 'input', operator, operands, source: expression });
    if (--this.room < 0 || childrenOf(expression).length > MAX_NODES)
      return opaque(`too long ${this.side}`);
    if (expression.kind === 'constant') return this.constant(expression, step, depth);
    if (expression.kind === 'list')
      return opaque(
        '{}',
        expression.entries.map((each) => this.build(each, step, depth)),
      );
    if ('operands' in expression) return this.operation(expression, step, depth);
    return expression.kind === 'name'
      ? this.variable(expression, step, depth)
      : opaque(`"${expression.text}`);
  }

  /** The root is an input, whose operands are the target and the value. */
  step(): Term {
    const step = this.match[this.side];
    const { target, value } = step;
    const place =
      target && this.build(target, step, target.kind === 'name' ? MAX_INLINED_DEPTH : 0);
    return makeTerm({
      kind: 'input',
      operator: step.keyword,
      operands: [...(place ? [place] : []), this.build(value, step)],
    });
  }
}

export type Terms = Readonly<Record<Side, Term>>;

export const termsWith = (match: StepMatch, following: Following): Terms => ({
  port: new Builder(match, 'port', following).step(),
  c: new Builder(match, 'c', following).step(),
});

export const termsOf = memoize((match: StepMatch) => termsWith(match, 'none'));

/** The same with each variable followed to its definition, where the two sides define it differently. */
export const followedTermsOf = memoize((match: StepMatch) => termsWith(match, 'differing'));

export const valuesOf = ({ port, c }: Terms): Terms => ({
  port: port.operands.at(-1) as Term,
  c: c.operands.at(-1) as Term,
});

/** The terms from the root down to the one that is wanted. */
export function pathTo(root: Term, isWanted: (term: Term) => boolean): Term[] | undefined {
  if (isWanted(root)) return [root];
  for (const operand of root.operands) {
    const path = pathTo(operand, isWanted);
    if (path) return [root, ...path];
  }
  return undefined;
}

/** Where on a path the arithmetic around its end begins: at a value, an index or an argument. */
export const formulaStart = (path: readonly Term[]): number =>
  path.slice(0, -1).findLastIndex(({ kind }) => kind === 'input') + 1;
