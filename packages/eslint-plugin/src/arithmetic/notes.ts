// The words for what is shown, and is no finding.
import { repairText, textOf } from '@realbits/aligner';
import type { DoubtedFault, DoubtedPair, Note, NoteKind } from '@realbits/compare';
import type { SourceCode } from '@realbits/port-reader';
import { describePair, oneLine } from '../c-source/wording.js';

const NOTES: Record<NoteKind, string> = {
  noWrap: 'C wraps this value at 8 or 16 bits, and the port does not.',
  signedness: 'One side shifts this value as signed, and the other as unsigned.',
  floorForCast: 'The port rounds down where C rounds toward zero, which differs below zero.',
  roundedLater: 'C truncates the quotient, and the port the whole sum. The two can be one apart.',
  unroundedFloat: 'C rounds this step to float, and the port does not.',
  missingStatement: 'The port lacks a statement that follows this one in C.',
};

export const noteText = ({ kind }: Note): string => NOTES[kind];

export function doubtText(pair: DoubtedPair): string {
  const { actual, expected } = describePair(pair, '');
  const [here, there] = [actual, expected].map((text) => text.replace(/[[\]]/g, ''));
  return `${here} here, and ${there} in C. ${pair.why}`;
}

export function faultDoubtText(fault: DoubtedFault, sourceCode: SourceCode): string {
  const repair = repairText(fault, sourceCode)?.text ?? textOf(fault.repair, sourceCode);
  return `${oneLine(textOf(fault.wrong, sourceCode))} here, and in effect ${oneLine(repair)} in C. ${fault.why}`;
}
