// Faults in the tree of a statement: brackets, operators, functions, bounds, indices and variables.
import { perObject } from '@realbits/collections';
import { isFloating, isInteger } from '@realbits/description';
import type { FunctionMatch, StepMatch } from '../align/alignment.js';
import { isCondition } from '../align/steps.js';

import { inputsOf } from '../judge/samples.js';
import {
  agreeAs,
  agreesWhenFollowed,
  guardsSameSteps,
  hasDoubtfulInput,
  hasOtherOrigin,
  isAmidCopy,
  isEqualityHandledBefore,
  isMadeUpLater,
  isUsedOtherwiseNext,
  steersLoop,
  steersRewrittenLoop,
} from '../judge/surroundings.js';
import {
  formulaStart,
  isComparison,
  replaced,
  termsIn,
  termsOf,
  termsWith,
  type Term,
  type Terms,
} from '../judge/terms.js';
import { findWitness } from '../judge/trial.js';
import { looseName } from '../names.js';
import { STATEMENTS } from '../thresholds.js';
import { descend, kindOfEdit } from './edits.js';
import type { Fault, FaultKind } from './fault.js';
import { inPortTerms } from './repair.js';

const isLogical = ({ operator }: Term): boolean => /^(?:&&|\|\||!)$/.test(operator);
const elementsIn = (root: Term): Term[] =>
  termsIn(root).filter(
    ({ operator, operands }) => operator === '[]' && operands[1]?.kind === 'number',
  );

/** For each array, how many lined-up steps have the same indices on both sides, and how many have others. */
const indexRecordOf = perObject(({ steps }: FunctionMatch) => {
  const record = new Map<string | undefined, { same: number; other: number }>();
  for (const match of new Set(steps.values())) {
    const [own = [], others = []] = Object.values(termsOf(match)).map(elementsIn);
    for (const array of new Set(own.map(({ operands }) => operands[0]?.key))) {
      const keysIn = (elements: Term[]): string =>
        elements
          .filter(({ operands }) => operands[0]?.key === array)
          .map(({ key }) => key)
          .sort()
          .join();
      const counts = record.get(array) ?? { same: 0, other: 0 };
      counts[keysIn(own) === keysIn(others) ? 'same' : 'other']++;
      record.set(array, counts);
    }
  }
  return record;
});

/** An index is wrong only if the port counts as C does everywhere else, or if both tables are known. */
function isIndexSure({ ours, theirs }: Terms, match: StepMatch): boolean {
  const others = new Set(elementsIn(theirs).map(({ key }) => key));
  if (
    elementsIn(ours).every(({ value }) => value !== undefined) &&
    elementsIn(theirs).every(({ value }) => value !== undefined)
  ) {
    // The repair takes C's indices, so they must mean the same entries.
    const values = new Map(
      elementsIn(termsOf(match).theirs).map(({ key, value }) => [key, Math.fround(value ?? NaN)]),
    );
    const shared = elementsIn(termsOf(match).ours).filter(({ key }) => values.has(key));
    return (
      shared.length > 0 &&
      shared.every(({ key, value }) => values.get(key) === Math.fround(value ?? NaN))
    );
  }
  const wrong = elementsIn(ours).filter(({ key }) => !others.has(key));
  const counts = indexRecordOf(match.functions).get(wrong[0]?.operands[0]?.key);
  return wrong.length === 1 && !!counts && counts.other === 1 && counts.same >= 2;
}

/** The variables and constants that both sides have in one place of some lined-up step, or as parameters. */
const sharedNamesOf = perObject(
  ({ steps, ours, theirs, renames }: FunctionMatch): ReadonlySet<string> => {
    const inC = new Set(theirs.parameters.map(looseName));
    const names = new Set(
      ours.parameters
        .map(looseName)
        .map((name) => renames.get(name) ?? name)
        .filter((name) => inC.has(name)),
    );
    for (const match of new Set(steps.values())) {
      const [own = [], other = []] = Object.values(termsOf(match)).map((root) =>
        termsIn(root).map(({ key }) => key),
      );
      const others = new Set(other);
      for (const key of own) if (others.has(key)) names.add(key);
    }
    return names;
  },
);

/** A variable is wrong only if both have their counterparts elsewhere, so that neither is a new name. */
function isVariableSure({ ours, theirs }: Terms, match: StepMatch): boolean {
  const { functions } = match;
  const [own, other] = [ours, theirs].map((root) =>
    termsIn(root).filter(({ operands, isInlined }) => !operands[0] || isInlined),
  ) as [Term[], Term[]];
  const at = own.findIndex(({ key }, index) => key !== other[index]?.key);
  const pair = [own[at], other[at]];
  // `date.year` for `year` is a value that the port keeps elsewhere.
  const owners = pair.map((term) =>
    term?.source?.kind === 'name' ? looseName(term.source.owner ?? '') : '',
  );
  // Loops trade their counters.
  if (
    !pair[0] ||
    !pair[1] ||
    hasOtherOrigin(match, 'ours', pair[0]) ||
    hasOtherOrigin(match, 'theirs', pair[1])
  )
    return false;
  return (
    owners[0] === owners[1] && pair.every((term) => term && sharedNamesOf(functions).has(term.key))
  );
}

function isSure(kind: FaultKind, edit: Terms, path: readonly Terms[], match: StepMatch): boolean {
  const comparison = path.findLast(({ ours }) => isComparison(ours));
  const isInIndex = path.some(({ ours }) => ours.operator === '[]');
  const { ours, theirs } = edit;
  // A long formula with one edit speaks for itself, and so does a short one with C's steps on both sides.
  const isEvident = match.weight >= STATEMENTS.certain || match.context > 2 * STATEMENTS.neighbour;
  if (!isAmidCopy(match) && (!isEvident || kind === 'index' || kind === 'loopBound')) return false;
  if (kind === 'index')
    return (
      isIndexSure(edit, match) &&
      (!match.ours.target || path[0]?.ours.operands[0]?.key === path[0]?.theirs.operands[0]?.key)
    );
  if (kind === 'variable')
    return (
      isVariableSure(edit, match) &&
      !agreeAs(match, termsWith(match, 'all')) &&
      !hasDoubtfulInput(match, edit, isInIndex || !!comparison)
    );
  if (kind === 'loopBound') {
    const isStart = path.length === 2 && ours.kind === 'number' && !!match.ours.target;
    const isBound = match.ours.keyword === 'while' && !!comparison && !isInIndex;
    return (
      (isStart || isBound) &&
      steersLoop(match) &&
      !steersRewrittenLoop(match, true) &&
      !hasDoubtfulInput(match, comparison ?? edit, true)
    );
  }
  // No other value of a variable puts the brackets elsewhere.
  if (kind === 'grouping') return true;
  if (kind !== 'comparison') return !hasDoubtfulInput(match, edit, isInIndex);
  // The same edit is no surer for being seen with the rest of its condition.
  if (
    isLogical(ours) &&
    ours.operator === theirs.operator &&
    descend(edit).some(
      (each) => isComparison(each.ours) && each.ours.operator !== each.theirs.operator,
    )
  )
    return false;
  // Any other change may be a negation, with the branches swapped.
  const isStrictness = ours.operator[0] === theirs.operator[0] && /^[<>]/.test(ours.operator);
  if (isStrictness && isEqualityHandledBefore(match)) return false;
  const isSameBranch = isStrictness || !isCondition(match.ours) || guardsSameSteps(match);
  const isCounting = !inputsOf(theirs).some(({ type }) => isFloating(type));
  if (isCounting && isUsedOtherwiseNext(match)) return false;
  return (
    isSameBranch &&
    !(match.ours.keyword === 'while' && steersRewrittenLoop(match, true)) &&
    !hasDoubtfulInput(match, edit, isCounting)
  );
}

/** Where the formula begins that a witness is about. In a condition, that is the nearest comparison or its side. */
function subjectAt(path: readonly Terms[], kind: FaultKind): number {
  let at = formulaStart(path.map(({ ours }) => ours));
  while (at < path.length - 1 && isLogical((path[at] as Terms).ours)) at++;
  const isSide =
    at < path.length - 1 && isComparison((path[at] as Terms).ours) && kind !== 'loopBound';
  return isSide ? at + 1 : at;
}

export function findStructuralFault(match: StepMatch): Fault | undefined {
  const roots = termsOf(match);
  if (roots.ours.key === roots.theirs.key) return undefined;
  let levels = descend(roots);
  // The two may store to places of other names, as long as the value is what differs.
  if (
    levels.length === 1 &&
    match.ours.keyword === match.theirs.keyword &&
    match.context > 0 &&
    match.ours.target?.kind !== 'name' &&
    roots.ours.operands.length === 2
  )
    levels = [
      roots,
      ...descend({
        ours: roots.ours.operands[1] as Term,
        theirs: roots.theirs.operands[1] as Term,
      }),
    ];
  for (let depth = levels.length - 1; depth > 0; depth--) {
    const path = levels.slice(0, depth + 1);
    const edit = levels[depth] as Terms;
    const isTarget = !!match.ours.target && edit.ours === roots.ours.operands[0];
    const kind = isTarget ? undefined : kindOfEdit(edit);
    const parent = (path.at(-2) as Terms).ours;
    // Outside arithmetic, as an argument or in a test of identity, another name is seldom a slip.
    const isRenaming =
      kind === 'variable' &&
      (parent.kind === 'input' ||
        !/^[-+*/%&|^<>]|^[a-z]/.test(parent.operator) ||
        isLogical(parent));
    if (!kind || isRenaming || !isSure(kind, edit, path, match)) continue;

    const at = subjectAt(path, kind);
    const { ours, theirs } = path[at] as Terms;
    const repair = inPortTerms(edit.theirs, edit.ours, match);
    if (!repair) continue;
    const isTest =
      isComparison(theirs) || isLogical(theirs) || (at === 1 && isCondition(match.ours));
    const { target } = match.ours;
    const store =
      at === 1 && target?.kind === 'operator' && isInteger(target.type) ? target.type : undefined;
    const witness = findWitness(
      { ours, theirs, isTest, store },
      replaced(ours, (term) => (term === edit.ours ? repair : undefined)),
    );
    if (witness && !agreesWhenFollowed(match) && !isMadeUpLater(match))
      return { kind, match, ours, theirs, isTest, witness, wrong: edit.ours, repair };
  }
  return undefined;
}
