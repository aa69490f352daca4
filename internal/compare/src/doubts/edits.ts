// Doubts about a statement that is one edit away from C's.
import { isFloating } from '@realbits/description';
import { memoize } from '@realbits/utils';
import type { FunctionMatch } from '../align/alignment.js';
import { isCondition } from '../align/steps.js';
import type { Fault } from '../differences/fault.js';
import { inputsOf } from '../formulas/samples.js';
import {
  agreeAs,
  agreesWhenFollowed,
  guardsSameSteps,
  hasDoubtfulInput,
  hasOtherOrigin,
  isAmidCopy,
  steersRewrittenLoop,
} from '../formulas/surroundings.js';
import {
  isComparison,
  termsIn,
  termsOf,
  termsWith,
  type Term,
  type Terms,
} from '../formulas/terms.js';
import { looseName } from '../names.js';
import { STATEMENTS } from '../thresholds.js';
import type { Doubt } from './doubt.js';

type Edit = Required<Fault>;

const elementsIn = (root: Term): Term[] =>
  termsIn(root).filter(
    ({ operator, operands }) => operator === '[]' && operands[1]?.kind === 'number',
  );

const editOf = ({ path }: Edit): Terms => path.at(-1) as Terms;
const comparisonOf = ({ path }: Edit): Terms | undefined =>
  path.findLast(({ port }) => isComparison(port));
const isCounting = (fault: Edit): boolean =>
  !inputsOf(editOf(fault).c).some(({ type }) => isFloating(type));

function isStrictness(fault: Edit): boolean {
  const { port, c } = editOf(fault);
  return (
    fault.kind === 'comparison' &&
    port.operator[0] === c.operator[0] &&
    '<>'.includes(port.operator.charAt(0))
  );
}

function isAmidRewrite({ kind, match }: Edit): boolean {
  // A long formula with one edit speaks for itself, and so does a short one with C's steps on both sides.
  const isEvident = match.weight >= STATEMENTS.certain || match.context > 2 * STATEMENTS.neighbour;
  return !isAmidCopy(match) && (!isEvident || kind === 'index' || kind === 'loopBound');
}

/** The names that both sides have in one place of some aligned step, or as parameters. */
const sharedNamesOf = memoize(({ steps, port, c, renames }: FunctionMatch): ReadonlySet<string> => {
  const inC = new Set(c.parameters.map(looseName));
  const names = port.parameters
    .map(looseName)
    .map((name) => renames.get(name) ?? name)
    .filter((name) => inC.has(name));
  const inSteps = [...new Set(steps.values())].flatMap((match) => {
    const others = new Set(termsIn(termsOf(match).c).map(({ key }) => key));
    return termsIn(termsOf(match).port)
      .map(({ key }) => key)
      .filter((key) => others.has(key));
  });
  return new Set([...names, ...inSteps]);
});

/** The first variable of each side that the other does not have there. */
function variablesOf(fault: Edit): (Term | undefined)[] {
  const [own = [], other = []] = Object.values(editOf(fault)).map((root) =>
    termsIn(root).filter(({ operands, isInlined }) => operands.length === 0 || isInlined),
  );
  const at = own.findIndex(({ key }, index) => key !== other[index]?.key);
  return [own[at], other[at]];
}

function isNewName(fault: Edit): boolean {
  if (fault.kind !== 'variable') return false;
  // `date.year` for `year` is a value that the port keeps elsewhere.
  const owners = new Set(
    variablesOf(fault).map((term) =>
      looseName((term?.source?.kind === 'name' && term.source.owner) || ''),
    ),
  );
  return (
    owners.size > 1 ||
    !variablesOf(fault).every((term) => term && sharedNamesOf(fault.match.functions).has(term.key))
  );
}

function hasTradedVariables(fault: Edit): boolean {
  const { kind, match } = fault;
  if (kind !== 'variable') return false;
  const [own, other] = variablesOf(fault);
  const isTraded =
    !own || !other || hasOtherOrigin(match, 'port', own) || hasOtherOrigin(match, 'c', other);
  return isTraded || agreeAs(match, termsWith(match, 'all'));
}

/** Unless both tables are known, the port must count as C does in two other statements, and otherwise in none. */
function countsOtherwise(fault: Edit): boolean {
  const { kind, match, path } = fault;
  if (kind !== 'index') return false;
  if (match.port.target && path[0]?.port.operands[0]?.key !== path[0]?.c.operands[0]?.key)
    return true;
  const { port, c } = editOf(fault);
  if ([port, c].flatMap(elementsIn).every(({ value }) => value !== undefined)) {
    const entries = new Map(
      elementsIn(termsOf(match).c).map(({ key, value = NaN }) => [key, Math.fround(value)]),
    );
    const shared = elementsIn(termsOf(match).port).filter(({ key }) => entries.has(key));
    return (
      shared.length === 0 ||
      shared.some(({ key, value = NaN }) => entries.get(key) !== Math.fround(value))
    );
  }
  const wrong = elementsIn(port).filter(
    ({ key }) => !elementsIn(c).some((other) => other.key === key),
  );
  const indicesIn = (root: Term): string =>
    elementsIn(root)
      .filter(({ operands }) => operands[0]?.key === wrong[0]?.operands[0]?.key)
      .map(({ key }) => key)
      .sort()
      .join();
  const uses = [...new Set(match.functions.steps.values())]
    .map(termsOf)
    .filter((terms) => indicesIn(terms.port));
  const same = uses.filter((terms) => indicesIn(terms.port) === indicesIn(terms.c)).length;
  return wrong.length !== 1 || same < 2 || same < uses.length - 1;
}

function steersOtherLoop({ kind, match }: Edit): boolean {
  const isOfLoop =
    kind === 'loopBound' || (kind === 'comparison' && match.port.keyword === 'while');
  return isOfLoop && steersRewrittenLoop(match);
}

function hasOtherInput(fault: Edit): boolean {
  const { kind, match, path } = fault;
  // No other value of a variable puts the brackets elsewhere.
  if (kind === 'grouping' || kind === 'index') return agreesWhenFollowed(match);
  if (kind === 'loopBound')
    return hasDoubtfulInput(match, comparisonOf(fault) ?? editOf(fault), true);
  if (kind === 'comparison') return hasDoubtfulInput(match, editOf(fault), isCounting(fault));
  const isInIndex = path.some(({ port }) => port.operator === '[]');
  return hasDoubtfulInput(
    match,
    editOf(fault),
    isInIndex || (kind === 'variable' && !!comparisonOf(fault)),
  );
}

function maySwapBranches(fault: Edit): boolean {
  const { kind, match } = fault;
  return (
    kind === 'comparison' &&
    !isStrictness(fault) &&
    isCondition(match.port) &&
    !guardsSameSteps(match)
  );
}

export const EDIT_DOUBTS: readonly Doubt<Edit>[] = [
  { holds: isAmidRewrite, why: 'The port has rewritten the statements around it.' },
  { holds: isNewName, why: 'It may be a new name for the same value.' },
  { holds: hasTradedVariables, why: 'The two variables seem to have traded their roles.' },
  { holds: countsOtherwise, why: 'The port may number the elements of this array otherwise.' },
  { holds: steersOtherLoop, why: 'The body of the loop differs too.' },
  { holds: hasOtherInput, why: 'One of its variables may hold another value than in C.' },
  { holds: maySwapBranches, why: 'The condition may be negated, with its branches swapped.' },
];
