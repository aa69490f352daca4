// Faults in the tree of a statement: brackets, operators, functions, bounds, indices and variables.
import { isInteger } from '@realbits/description';
import type { StepMatch } from '../align/alignment.js';
import { isCondition } from '../align/steps.js';
import { guardsOf } from '../formulas/guards.js';
import { steersLoop } from '../formulas/surroundings.js';
import {
  formulaStart,
  isComparison,
  replaced,
  termsOf,
  type Term,
  type Terms,
} from '../formulas/terms.js';
import { findWitness } from '../formulas/trial.js';
import { descend, kindOfEdit } from './edits.js';
import type { Fault, FaultKind } from './fault.js';
import { inPortTerms } from './repair.js';

const isLogical = ({ operator }: Term): boolean => ['&&', '||', '!'].includes(operator);

/** The kind of fault that the edit at the end of a path is, if it is one. */
function kindOfFault(path: readonly Terms[], match: StepMatch): FaultKind | undefined {
  const [edit, { ours: parent }] = [path.at(-1), path.at(-2)] as [Terms, Terms];
  const isTarget = !!match.ours.target && edit.ours === path[0]?.ours.operands[0];
  const kind = isTarget ? undefined : kindOfEdit(edit);
  // Outside arithmetic, as an argument or in a test of identity, another name is seldom a slip.
  if (kind === 'variable')
    return parent.kind === 'input' ||
      isLogical(parent) ||
      ['==', '!=', '?'].includes(parent.operator)
      ? undefined
      : kind;
  // The comparison itself has been tried, and the rest of its condition adds nothing.
  if (kind === 'comparison' && isLogical(edit.ours) && edit.ours.operator === edit.theirs.operator)
    return descend(edit).some(
      ({ ours, theirs }) => isComparison(ours) && ours.operator !== theirs.operator,
    )
      ? undefined
      : kind;
  if (kind !== 'loopBound') return kind;
  const isStart = path.length === 2 && edit.ours.kind === 'number' && !!match.ours.target;
  const isBound =
    match.ours.keyword === 'while' &&
    path.some(({ ours }) => isComparison(ours)) &&
    !path.some(({ ours }) => ours.operator === '[]');
  return (isStart || isBound) && steersLoop(match) ? kind : undefined;
}

/** Where the formula begins that a witness is about. In a condition, that is the nearest comparison or its side. */
function subjectAt(path: readonly Terms[], kind: FaultKind): number {
  let at = formulaStart(path.map(({ ours }) => ours));
  while (at < path.length - 1 && isLogical((path[at] as Terms).ours)) at++;
  const isSide =
    at < path.length - 1 && isComparison((path[at] as Terms).ours) && kind !== 'loopBound';
  return isSide ? at + 1 : at;
}

/** Each way to see the statement as one edit away from C's, the smallest edit first. */
export function editFaultsOf(match: StepMatch): Fault[] {
  if (match.isIdentical) return [];
  const roots = termsOf(match);
  if (roots.ours.key === roots.theirs.key) return [];
  const faults: Fault[] = [];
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
    const kind = kindOfFault(path, match);
    if (!kind) continue;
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
      { ours, theirs, isTest, store, guards: () => guardsOf(match) },
      replaced(ours, (term) => (term === edit.ours ? repair : undefined)),
    );
    if (witness)
      faults.push({ kind, match, ours, theirs, isTest, witness, wrong: edit.ours, repair, path });
  }
  return faults;
}
