// Finds the aligned statements that compute something else than C's, and then doubts each.
import type { Alignment } from './align/alignment.js';
import { conversionFaultsOf } from './differences/conversions.js';
import type { Fault } from './differences/fault.js';
import { notesOn, type Note } from './differences/notes.js';
import { editFaultsOf } from './differences/structure.js';
import { doubtAboutFault } from './doubts/faults.js';
import type { Floats } from './values/bits.js';

export interface DoubtedFault extends Fault {
  readonly why: string;
}

export interface Arithmetic {
  /** How many statements were aligned with certainty, and so compared. */
  readonly comparedCount: number;
  readonly faults: readonly Fault[];
  readonly doubts: readonly DoubtedFault[];
  notes(): Note[];
}

export function judgeArithmetic({ steps, functions }: Alignment, floats: Floats): Arithmetic {
  const certain = steps.filter(({ isCertain }) => isCertain);
  const faults: Fault[] = [];
  const doubts: DoubtedFault[] = [];
  for (const match of certain) {
    const found = [...conversionFaultsOf(match), ...editFaultsOf(match)];
    const reasons = found.map(doubtAboutFault);
    const sure = found[reasons.indexOf(undefined)];
    if (sure) faults.push(sure);
    else if (found[0] && reasons[0]) doubts.push({ ...found[0], why: reasons[0] });
  }
  const notes = (): Note[] =>
    functions
      .flatMap((each) => notesOn(each, floats))
      .sort((a, b) => a.match.port.statement.start - b.match.port.statement.start);
  return { comparedCount: certain.length, faults, doubts, notes };
}
