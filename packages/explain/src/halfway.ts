// The exact value above what it became on its way, digit under digit:
//
//            fits the double │ cut off; 8000… is half. Scale 2^545
//   exact  0x1.0e5f430bc3f21 │ 80000[19×0]0004…  above halfway: up
//   GCC    0x1.0e5f430bc3f21 │ 7ffff[19×f]fffe   below halfway: down
//
// The first digit takes the bits that do not fill one, so the bar always falls between two digits.
import { convert, toHexPattern, type Format } from '@realbits/converter';
import { layoutOf, round, toDyadic } from '@realbits/converter/internal';
import {
  cutAt,
  decidingDigits,
  exactValueOf,
  ratioOf,
  restDigits,
  type Cut,
  type Ratio,
} from './cut.js';
import type { Explanation } from './explanation.js';
import { TYPE_NAMES } from './names.js';
import type { Row } from './rows.js';

/** A value on the way from the literal to the stored bits. */
export interface Stage {
  readonly label: string;
  readonly value: Ratio;
  readonly cut: Cut;
  /** False where a wider format rounds it first. */
  readonly isRoundedHere: boolean;
}

const FIRST_DIGITS = 4;
/** A shorter run takes no more room than its count. */
const LEAST_LEFT_OUT = 7;
const KEPT_WIDTH = 17;
const LONG_REST = 16;

const wideLabel = (format: Format): string =>
  `as ${format === 'x87' ? format : TYPE_NAMES[format]}`;

/** The exact value first. None for zero and for a literal far outside every format. */
export function stagesOf(explanation: Explanation): Stage[] {
  const { literal, real, via, format, stored, correct, cause } = explanation;
  const exact = real?.kind === 'finite' && exactValueOf(literal);
  if (!real || !exact) return [];
  const stage = (label: string, value: Ratio, isRoundedHere = true): Stage => ({
    label,
    value,
    cut: cutAt(value, format),
    isRoundedHere,
  });
  const wideStage = (
    wide: Format,
    value = toDyadic(convert(literal, { format: wide })),
  ): Stage[] => (value?.significand ? [stage(wideLabel(wide), ratioOf(value))] : []);

  if (!cause && stored.bits !== correct.bits) {
    const gives = (wide: Format): boolean =>
      toHexPattern(convert(literal, { format, via: wide })) === stored.bits;
    const wide = (['binary32', 'binary64', 'x87', 'binary128'] as const).find(gives);
    return [stage('exact', exact), ...(wide ? wideStage(wide) : [])];
  }
  if (format === 'binary16') return [stage('exact', exact)];
  const held = {
    negative: false,
    significand: BigInt(`0x${real.significand}`),
    scale: real.exponent - 4 * real.significand.length,
  };
  const widened = via && toDyadic(round(held, via));
  return [
    stage('exact', exact),
    stage('GCC', ratioOf(held), !via),
    ...(widened ? wideStage(via, widened) : []),
  ];
}

export function describeSide({ cut, isRoundedHere }: Stage): string {
  const { side, roundsUp, overflows } = cut;
  const place = side === 'above' || side === 'below' ? `${side} halfway` : 'a tie';
  if (!isRoundedHere) return side === 'exact' ? 'nothing cut off' : place;
  if (overflows) return roundsUp ? `${place}: to ∞` : 'too large: to ∞';
  if (side === 'exact') return 'nothing cut off';
  return `${place}: ${roundsUp ? 'up' : 'down'}${side === 'halfway' ? ' to even' : ''}`;
}

/** What is cut off in each row. A run that says nothing of the side is counted, as in `[19×0]`. */
function restColumns(cuts: readonly Cut[]): string[] {
  const deciding = cuts.map(decidingDigits);
  const length = Math.max(FIRST_DIGITS, ...deciding);
  const rests = cuts.map((cut) => restDigits(cut, length));
  const texts = cuts.map(() => '');
  // Rows that are decided at two far places have two runs, which need the room.
  const afterRun =
    new Set(deciding.filter((column) => column > FIRST_DIGITS + LEAST_LEFT_OUT)).size > 1 ? 1 : 2;
  let shown = 0;
  for (const column of [...deciding, length].sort((a, b) => a - b)) {
    const [from, to] = [Math.max(shown, FIRST_DIGITS), column - afterRun];
    const pieces = rests.map(({ digits }) => {
      if (to - from < LEAST_LEFT_OUT) return digits.slice(shown, column);
      const run = digits.slice(from, to);
      const counted = /^(.)\1*$/.test(run)
        ? `[${run.length}×${run[0]}]`
        : run && `[${run.length}…]`;
      return digits.slice(shown, from) + counted + digits.slice(to, column);
    });
    const width = Math.max(...pieces.map((piece) => piece.length));
    pieces.forEach((piece, at) => (texts[at] += piece.padEnd(width)));
    shown = Math.max(shown, column);
  }
  return texts.map((text, at) => text.trimEnd() + (rests[at]?.goesOn ? '…' : ''));
}

function keptColumn({ kept, unit }: Cut, format: Format): { digits: string; scale: string } {
  const count = Math.ceil(layoutOf(format).precision / 4);
  const hex = kept.toString(16).padStart(count, '0');
  const whole = `0x${hex[0]}.${hex.slice(1)}`;
  // The last digits matter most: they say which neighbour is even.
  const digits =
    whole.length > KEPT_WIDTH
      ? `${whole.slice(0, 7)}[${whole.length - 12}…]${whole.slice(-5)}`
      : whole;
  return { digits, scale: `2^${unit + 4 * (count - 1)}` };
}

/** A heading, and a row for each stage. */
export function halfwayRows(stages: readonly Stage[], format: Format): Row[] {
  const kept = stages.map(({ cut }) => keptColumn(cut, format));
  const scale = kept[0]?.scale;
  if (!scale) return [];
  const rests = restColumns(stages.map(({ cut }) => cut));
  const restWidth = Math.max(...rests.map(({ length }) => length));
  const gap = restWidth > LONG_REST ? ' ' : '  ';
  const heading = `fits the ${format === 'x87' ? format : TYPE_NAMES[format]}`;
  const width = Math.max(heading.length, ...kept.map(({ digits }) => digits.length));
  const rows = stages.map((stage, at): Row => {
    const own = kept[at]?.scale === scale ? '' : ` (× ${kept[at]?.scale})`;
    return [
      stage.label,
      `${kept[at]?.digits.padStart(width)} │ ${rests[at]?.padEnd(restWidth)}${gap}${describeSide(stage)}${own}`,
    ];
  });
  return [['', `${heading.padStart(width)} │ cut off; 8000… is half. Scale ${scale}`], ...rows];
}
