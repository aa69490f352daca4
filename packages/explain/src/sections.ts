import { abbreviate, count } from '@realbits/common';
import type { Format } from '@realbits/converter';
import { layoutOf } from '@realbits/converter/internal';
import type { Alternative, Breakdown, Explanation, Rounding, Value } from './explanation.js';

export type Row = readonly [label: string, value: string];

/** What both Markdown and the terminal show. Source text only ever stands in a row. */
export interface Section {
  readonly title: string;
  readonly detail?: string;
  readonly tone?: 'good' | 'bad';
  readonly rows: readonly Row[];
}

/** With its label, a value this wide fits VS Code's default hover. */
export const VALUE_WIDTH = 58;

const TYPE_NAMES: Record<Format, string> = {
  binary32: 'float',
  binary64: 'double',
  x87: 'long double',
  binary128: 'quad',
};

const DECISIONS: Record<Rounding['decision'], string> = {
  exact: 'none needed: nothing is cut off',
  down: 'down: below halfway',
  up: 'up: above halfway',
  'tie-down': 'down: exactly halfway, and the kept bits are even',
  'tie-up': 'up: exactly halfway, and the kept bits are odd',
  overflow: 'to infinity: beyond the largest value',
};

const pattern = ({ value, bits }: Value): string => `${bits} = ${value}`;

function alternativeRow(alternative: Alternative): Row {
  const { format, via } = alternative;
  if (via === 'x87') return ['via x87', pattern(alternative)];
  return via
    ? ['fround', `${pattern(alternative)} (rounded twice)`]
    : [`as ${TYPE_NAMES[format]}`, pattern(alternative)];
}

function verdictSection(explanation: Explanation): Section {
  const { legacy, correct, via, cause, stored, alternatives } = explanation;
  const widths = (agrees: boolean): string =>
    legacy.flatMap((result) => (result.agrees === agrees ? result.precision : [])).join(' and ');
  const route = via ? `, via ${via}` : '';
  const others = alternatives.map(alternativeRow);
  const wrong = legacy.find((result) => !result.agrees);
  if (!wrong) {
    const detail = `at ${widths(true)} bits${route}`;
    if (stored.bits === correct.bits) {
      return { title: '✓ Legacy GCC agrees', detail, tone: 'good', rows: others };
    }
    return {
      title: "✗ Rounded twice here, unlike C's constant",
      tone: 'bad',
      rows: [['C', pattern(correct)], ...others, ['legacy', `agrees with C ${detail}`]],
    };
  }
  const reason = cause === 'two-roundings' ? 'any GCC rounds it twice' : 'its arithmetic lost bits';
  return {
    title: '✗ Legacy GCC differs',
    detail: `at ${widths(false)} bits${route}${widths(true) && `, and agrees at ${widths(true)}`}`,
    tone: 'bad',
    rows: [
      ['correct', pattern(correct)],
      ['legacy', pattern(wrong)],
      ['distance', `${count(wrong.ulps, 'ulp')}, because ${reason}`],
      ...others,
    ],
  };
}

/** For what no decimal conversion touches: integers in other bases, and hex floats. */
function exactnessSection({ integer, stored, format, alternatives }: Explanation): Section {
  const type = TYPE_NAMES[format];
  const exact = stored.errorUlps === 0;
  const rows: Row[] = integer ? [['value', abbreviate(integer.value, VALUE_WIDTH)]] : [];
  if (integer && !exact) rows.push([type, abbreviate(stored.exact, VALUE_WIDTH)]);
  return {
    title: exact ? `✓ A ${type} holds it exactly` : `✗ A ${type} cannot hold it exactly`,
    tone: exact ? 'good' : 'bad',
    rows: [...rows, ...alternatives.map(alternativeRow)],
  };
}

function describeError(ulps: number | null): string {
  if (ulps === null) return 'overflow';
  if (ulps === 0) return 'none';
  const size = Math.abs(ulps);
  if (size < 1e-300) return 'under 1e-300 ulp';
  const rounded = Number(size.toPrecision(3));
  // Exactly half an ulp is a tie, which a value that only comes close must not look like.
  return `${rounded === 0.5 && size !== 0.5 ? 'about ' : ''}${ulps > 0 ? '+' : '-'}${rounded} ulp`;
}

function storedSection({ stored, format }: Explanation): Section {
  const { sign, exponent, fraction, kind } = stored;
  const scale = kind === 'normal' ? `2^${exponent - layoutOf(format).bias}` : kind;
  return {
    title: `Stored as ${format}`,
    detail: `(${TYPE_NAMES[format]})`,
    rows: [
      ['exact', abbreviate(stored.exact, VALUE_WIDTH)],
      ['error', describeError(stored.errorUlps)],
      ['bits', `${stored.bits} = ${stored.hexFloat}`],
      ['fields', `sign ${sign}, exponent ${exponent} (${scale}), fraction ${fraction}`],
    ],
  };
}

function realSection(real: Breakdown, format: Format): Section {
  const { rounding, kind, significand, exponent, firstLoss } = real;
  const rows: Row[] = [
    ['recipe', real.recipe],
    ['real', kind === 'finite' ? `0.${significand} × 2^${exponent}` : kind],
  ];
  if (rounding) {
    const route = rounding.format === format ? '' : ` (to ${rounding.format}, then ${format})`;
    rows.push(
      ['kept', `${rounding.kept} (${count(rounding.keptWidth, 'bit')})`],
      ['round bit', String(rounding.roundingBit)],
      ['rest', `${rounding.rest} (${count(rounding.restWidth, 'bit')})`],
      ['rounding', DECISIONS[rounding.decision] + route],
      ['lost bits', firstLoss ? `first when ${firstLoss}` : 'none: the real is exact'],
    );
  }
  return { title: `GCC's ${real.precision}-bit real`, detail: '(in hex)', rows };
}

export function sectionsOf(explanation: Explanation): Section[] {
  const { real, integer, format } = explanation;
  if (integer) return [exactnessSection(explanation)];
  if (!real) return [exactnessSection(explanation), storedSection(explanation)];
  return [verdictSection(explanation), storedSection(explanation), realSection(real, format)];
}
