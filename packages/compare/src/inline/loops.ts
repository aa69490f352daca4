// Unrolling a loop changes its step and often its bound, and ports undo it as often as they do it.
import { firstIndexPast } from '@realbits/collections';
import { hashText } from '../names.js';
import { slipDigits } from '../slips.js';
import { operatorIds } from './context.js';
import type { Occurrence, Token } from './stream.js';

const STEERS = operatorIds('< <= > >= != +=');
const [STEP, PLUS, INDEX] = ['+=', '+', '[]'].map((each) => hashText(each));
/** The tokens beside a loop's head or step that count as its body. */
const BODY = 120;
const LEAST_MORE_OFFSETS = 2;

/** For the 8 of `i += 8` or `i < 8`, how many different offsets such as `a[i + 1]` or `i[1]` the body has. */
function offsetsNear({
  stream: { tokens, occurrences },
  start,
  statement,
}: Occurrence): number | undefined {
  const counter = tokens[statement.start] as Token;
  if (start !== statement.start + 2 || !STEERS.has(tokens[start - 1]?.id ?? 0)) return undefined;
  const offsets = new Set<number>();
  // A step may also stand at the end of the body.
  const from = tokens[start - 1]?.id === STEP ? start - BODY : start;
  let at = firstIndexPast(occurrences, (each) => each.start > from);
  for (let each = occurrences[at]; each && each.start < start + BODY; each = occurrences[++at]) {
    const operator = tokens[each.start - 1]?.id;
    const isOffset =
      (operator === PLUS || operator === INDEX) && tokens[each.start - 2]?.id === counter.id;
    if (isOffset && each.role === 'index') offsets.add(each.constant.value);
  }
  return offsets.size;
}

/** Whether both are the step or the bound of a loop that only one side has unrolled. */
export function isUnrolledOnOneSide(ours: Occurrence, theirs: Occurrence): boolean {
  const own = offsetsNear(ours);
  const other = own === undefined ? undefined : offsetsNear(theirs);
  return own !== undefined && other !== undefined && Math.abs(own - other) >= LEAST_MORE_OFFSETS;
}

/** A port that keeps each 64-bit word as two entries counts twice as far. */
export function countsHalves(ours: Occurrence, theirs: Occurrence): boolean {
  if (ours.constant.value !== 2 * theirs.constant.value) return false;
  const isCount = ours.role === 'index' || offsetsNear(ours) !== undefined;
  return isCount && slipDigits(ours.constant, theirs.constant) === 0;
}
