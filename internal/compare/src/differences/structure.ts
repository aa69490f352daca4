// Faults in the tree of a statement: brackets, operators, functions, bounds, indices and variables.
import { isInteger } from '@realbits/description';
import type { StepMatch } from '../align/alignment.js';
import { isCondition } from '../align/steps.js';
import { findCounterexample } from '../formulas/counterexample.js';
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
import { descend, kindOfEdit } from './edits.js';
import type { Fault, FaultKind } from './fault.js';
import { inPortTerms } from './repair.js';

const isLogical = ({ operator }: Term): boolean => ['&&', '||', '!'].includes(operator);

/** The kind of fault that the edit at the end of a path is, if it is one. */
function kindOfFault(path: readonly Terms[], match: StepMatch): FaultKind | undefined {
  const [edit, { port: parent }] = [path.at(-1), path.at(-2)] as [Terms, Terms];
  const isTarget = !!match.port.target && edit.port === path[0]?.port.operands[0];
  const kind = isTarget ? undefined : kindOfEdit(edit);
  // Outside arithmetic, as an argument or in a test of identity, another name is seldom a typo.
  if (kind === 'variable')
    return parent.kind === 'input' ||
      isLogical(parent) ||
      ['==', '!=', '?'].includes(parent.operator)
      ? undefined
      : kind;
  // The comparison itself has been tried, and the rest of its condition adds nothing.
  if (kind === 'comparison' && isLogical(edit.port) && edit.port.operator === edit.c.operator)
    return descend(edit).some(({ port, c }) => isComparison(port) && port.operator !== c.operator)
      ? undefined
      : kind;
  if (kind !== 'loopBound') return kind;
  const isStart = path.length === 2 && edit.port.kind === 'number' && !!match.port.target;
  const isBound =
    match.port.keyword === 'while' &&
    path.some(({ port }) => isComparison(port)) &&
    !path.some(({ port }) => port.operator === '[]');
  return (isStart || isBound) && steersLoop(match) ? kind : undefined;
}

/** Where the formula begins that a counterexample is about. In a condition, that is the nearest comparison or its side. */
function subjectAt(path: readonly Terms[], kind: FaultKind): number {
  let at = formulaStart(path.map(({ port }) => port));
  while (at < path.length - 1 && isLogical((path[at] as Terms).port)) at++;
  const isSide =
    at < path.length - 1 && isComparison((path[at] as Terms).port) && kind !== 'loopBound';
  return isSide ? at + 1 : at;
}

/** Each way to see the statement as one edit away from C's, the smallest edit first. */
export function editFaultsOf(match: StepMatch): Fault[] {
  if (match.isIdentical) return [];
  const roots = termsOf(match);
  if (roots.port.key === roots.c.key) return [];
  const faults: Fault[] = [];
  let levels = descend(roots);
  // The two may store to places of other names, as long as the value is what differs.
  if (
    levels.length === 1 &&
    match.port.keyword === match.c.keyword &&
    match.context > 0 &&
    match.port.target?.kind !== 'name' &&
    roots.port.operands.length === 2
  )
    levels = [
      roots,
      ...descend({
        port: roots.port.operands[1] as Term,
        c: roots.c.operands[1] as Term,
      }),
    ];
  for (let depth = levels.length - 1; depth > 0; depth--) {
    const path = levels.slice(0, depth + 1);
    const edit = levels[depth] as Terms;
    const kind = kindOfFault(path, match);
    if (!kind) continue;
    const at = subjectAt(path, kind);
    const { port, c } = path[at] as Terms;
    const repair = inPortTerms(edit.c, edit.port, match);
    if (!repair) continue;
    const isTest = isComparison(c) || isLogical(c) || (at === 1 && isCondition(match.port));
    const { target } = match.port;
    const store =
      at === 1 && target?.kind === 'operator' && isInteger(target.type) ? target.type : undefined;
    const counterexample = findCounterexample(
      { port, c, isTest, store, guards: () => guardsOf(match) },
      replaced(port, (term) => (term === edit.port ? repair : undefined)),
    );
    if (counterexample)
      faults.push({ kind, match, port, c, isTest, counterexample, wrong: edit.port, repair, path });
  }
  return faults;
}
