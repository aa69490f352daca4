// The two values by which an accepted difference is known. They are stored, so their form is fixed.
import { createHash } from 'node:crypto';
import type { Finding, Term } from '@realbits/compare';
import { isInteger, type Constant } from '@realbits/description';

const MOST_LISTED = 4;

export const storedValueOf = ({ integer, value }: Pick<Term, 'integer' | 'value'>): string =>
  Object.is(value, -0) ? '-0' : String(integer ?? value);

/** A finding on a whole table comes back when any of its entries changes. */
function listed(constants: readonly Constant[]): string {
  const values = constants.map(storedValueOf);
  if (values.length <= MOST_LISTED) return values.join(', ');
  const digest = createHash('sha256').update(values.join()).digest('hex').slice(0, 12);
  return `${values[0]} and ${values.length - 1} more (${digest})`;
}

export function storedValuesOf(finding: Finding): { port: string; c: string } {
  if ('pairs' in finding) {
    return {
      port: listed(finding.pairs.map(({ port }) => port)),
      c: listed(finding.pairs.map(({ c }) => c)),
    };
  }
  const entries = listed(finding.entries);
  return finding.kind === 'missing'
    ? { port: 'nothing', c: entries }
    : { port: entries, c: 'nothing' };
}

/** A formula with every bracket and cast written out. */
export function storedFormula(term: Term, isInner = false): string {
  const { kind, operator, source } = term;
  const casts = [
    ...(operator === '/' && isInteger(term.type) ? ['trunc'] : []),
    ...(term.casts ?? []),
  ];
  const operands = term.operands.map((each) => storedFormula(each, kind === 'operator'));
  const [first = '', second] = operands;
  let text = `${operator.replace('()', '')}(${operands.join(', ')})`;
  if (kind === 'number') text = storedValueOf(term);
  else if (!operands[0]) text = source?.kind === 'name' ? source.text : operator;
  else if (operator === '[]' && second) text = `${first}[${second}]`;
  else if (kind === 'operator' && operands.length < 3) {
    text = second ? `${first} ${operator} ${second}` : operator + first;
    if (isInner && !casts[0]) text = `(${text})`;
  }
  return casts.reduce((inner, cast) => `${cast}(${inner})`, text);
}
