// The words for what is shown, and is no finding.
import type { Note, NoteKind, Pair } from '@realbits/compare';
import { describePair } from '../c-source/wording.js';

const NOTES: Record<NoteKind, string> = {
  noWrap: 'C wraps this value at 8 or 16 bits, and the port does not.',
  signedness: 'One side shifts this value as signed, and the other as unsigned.',
  floorForCast: 'The port rounds down where C rounds toward zero, which differs below zero.',
  roundedLater: 'C truncates the quotient, and the port the whole sum. The two can be one apart.',
  unroundedFloat: 'C rounds this step to float, and the port does not.',
  missingStatement: 'The port lacks the statement that follows this one in C.',
};

export const noteText = ({ kind }: Note): string => NOTES[kind];

export function doubtText(pair: Pair): string {
  const { actual, expected } = describePair(pair, '');
  return `${actual} here, and ${expected} in what may be its counterpart.`;
}
