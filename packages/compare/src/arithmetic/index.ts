// Finds the lined-up statements that compute something else than C's.
import { isFloating, walk, type Expression } from '@realbits/description';
import type { Alignment, StepMatch } from '../align/alignment.js';
import type { Floats } from '../judge/bits.js';
import { findConversionFault } from './conversions.js';
import type { Fault } from './fault.js';
import { notesOn, type Note } from './notes.js';
import { findStructuralFault } from './structure.js';

export type { Fault, FaultKind } from './fault.js';
export type { Note, NoteKind } from './notes.js';

export interface Arithmetic {
  /** How many statements were lined up with certainty, and so compared. */
  readonly comparedCount: number;
  readonly faults: readonly Fault[];
  notes(): Note[];
}

/** Most statements have C's tree and nothing that a type could change, and need no closer look. */
function mayConvert({ ours, theirs }: StepMatch): boolean {
  let found = false;
  const visit = (each: Expression): boolean => {
    if (each.kind === 'constant')
      found ||= Math.abs(each.value) >= 2 ** 21 || each.rounding === 'truncation';
    else if (each.kind !== 'list')
      found ||=
        !!each.casts?.some((cast) => !isFloating(cast)) ||
        ('operator' in each && each.operator === '/' && !isFloating(each.type) && !!each.type);
    return !found && each.kind !== 'list';
  };
  for (const root of [theirs.value, theirs.target, ours.value]) if (root) walk(root, visit);
  return found;
}

function faultOf(match: StepMatch): Fault | undefined {
  const conversion = mayConvert(match) ? findConversionFault(match) : undefined;
  return conversion ?? (match.isIdentical ? undefined : findStructuralFault(match));
}

export function judgeArithmetic({ steps, functions }: Alignment, floats: Floats): Arithmetic {
  const certain = steps.filter(({ isCertain }) => isCertain);
  return {
    comparedCount: certain.length,
    faults: certain.flatMap((match) => faultOf(match) ?? []),
    notes: () =>
      functions
        .flatMap((each) => notesOn(each, floats))
        .sort((a, b) => a.match.ours.statement.start - b.match.ours.statement.start),
  };
}
