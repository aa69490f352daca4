// The facts of an explanation as labelled rows, which the full and the brief layout share.
import { cast, shortestSpelling, type Format } from '@realbits/converter';
import { layoutOf } from '@realbits/converter/internal';
import { abbreviate } from '@realbits/utils';
import type { Alternative, Breakdown, Explanation, Value } from './explanation.js';
import { TYPE_NAMES } from './names.js';
import { binarySignificand } from './real-notation.js';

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

/** A narrow value gets a double's digits. With its own, the float 0.1 would look like the double. */
export function digitsOf({ value, bits }: Value, format: Format): string {
  if (value === 'NaN' || (format !== 'binary32' && format !== 'binary16')) return value;
  return shortestSpelling(cast({ format, bits: BigInt(bits) }, 'binary64'));
}

export const pattern = (value: Value, format: Format): string =>
  `${value.bits} = ${digitsOf(value, format)}`;

export function alternativeRow(alternative: Alternative): Row {
  const { format, via } = alternative;
  const shown = pattern(alternative, format);
  if (via === 'x87') return ['via x87', shown];
  if (via === 'binary32') return ['via float', `${shown} (GCC 12 on x86-64)`];
  return via ? ['fround', `${shown} (rounded twice)`] : [`as ${TYPE_NAMES[format]}`, shown];
}

/** What a hex integer of a float's or a double's width is, if it is read as bits. */
export function patternRows(literal: string): Row[] {
  const digits = /^0x([\da-f]{8}|[\da-f]{16})[nulz]*$/i.exec(literal.replace(/[_']/g, ''))?.[1];
  if (!digits) return [];
  const bits = BigInt(`0x${digits}`);
  const [format, isNaN] =
    digits.length === 8
      ? (['binary32', (bits & 0x7fffffffn) > 0x7f800000n] as const)
      : (['binary64', BigInt.asUintN(63, bits) > 0x7ffn << 52n] as const);
  const value = isNaN ? 'NaN' : shortestSpelling(cast({ format, bits }, 'binary64'));
  if (format === 'binary64') return [['as bits', `the double ${value}`]];
  const [[, wide] = ['', '']] = patternRows(`0x${digits}00000000`);
  return [
    ['as bits', `the float ${value}`],
    ['high word', `of ${wide}`],
  ];
}

export function describeError(ulps: number | null): string {
  if (ulps === null) return 'overflow';
  if (ulps === 0) return 'none';
  const size = Math.abs(ulps);
  if (size < 1e-300) return 'under 1e-300 ulp';
  const rounded = Number(size.toPrecision(3));
  // Exactly half an ulp is a tie, which a value that only comes close must not look like.
  return `${rounded === 0.5 && size !== 0.5 ? 'about ' : ''}${ulps > 0 ? '+' : '-'}${rounded} ulp`;
}

/** The labels of the arithmetic that old GCC did, and of the wide number that it got from that. */
export const [DOES, GETS] = ['GCC does', 'GCC gets'];

/** In binary where that fits the row, and otherwise in hex. */
export function realRow({ kind, significand, exponent }: Breakdown): Row {
  if (kind !== 'finite') return [GETS, kind];
  const bits = binarySignificand(BigInt(`0x${significand}`), 4 * significand.length);
  const binary = `0.${bits.replace(/0+$/, '')} × 2^${exponent}`;
  // A few bits, as in 0.1, would be read as a decimal.
  const fitting = [`${binary} (binary)`, binary].find(({ length }) => length <= VALUE_WIDTH);
  return [GETS, fitting ?? `0x0.${significand} × 2^${exponent}`];
}

export function fieldsRow({ stored, format }: Explanation, width = Infinity): Row {
  const { sign, exponent, fraction, kind } = stored;
  const scale = kind === 'normal' ? `2^${exponent - layoutOf(format).bias}` : kind;
  const start = `sign ${sign}, exponent ${exponent} (${scale}), fraction `;
  const room = width - start.length;
  return [
    'fields',
    start + (fraction.length > room ? `${fraction.slice(0, room - 1)}…` : fraction),
  ];
}

export const lossRow = ({ firstLoss }: Breakdown): Row => [
  'lost bits',
  firstLoss ? `first when ${firstLoss}` : 'none: the result is exact',
];

/** Who had the wrong value. */
export function describeHosts({ legacy, cause }: Explanation): string {
  if (cause === 'two-roundings') return "today's GCC too";
  const [wrong, second] = legacy.filter(({ agrees }) => !agrees);
  if (second) return 'on every host';
  return wrong?.precision === 160 ? 'on 32-bit and Windows hosts' : 'on 64-bit hosts, not Windows';
}

/** The verdict on a decimal literal, with the values that disagree. */
export function verdictOf(explanation: Explanation): Section {
  const { legacy, correct, via, stored, format } = explanation;
  const widths = (agrees: boolean): string =>
    legacy.flatMap((result) => (result.agrees === agrees ? result.precision : [])).join(' and ');
  if (format === 'binary16')
    return { title: 'A half', detail: '(GCC before 4.9 had no 16-bit literals)', rows: [] };
  const route = via ? `, via ${via}` : '';
  const wrong = legacy.find((result) => !result.agrees);
  if (wrong) {
    return {
      title: '✗ Legacy GCC differs',
      detail: `at ${widths(false)} bits${route}${widths(true) && `, and agrees at ${widths(true)}`}`,
      tone: 'bad',
      rows: [
        ['correct', pattern(correct, format)],
        ['legacy', pattern(wrong, format)],
      ],
    };
  }
  const detail = `at ${widths(true)} bits${route}`;
  if (stored.bits === correct.bits) {
    return { title: '✓ Legacy GCC agrees', detail, tone: 'good', rows: [] };
  }
  const rows: Row[] = [['C', pattern(correct, format)]];
  return { title: "✗ Rounded twice here, unlike C's constant", tone: 'bad', rows };
}

/** For what no decimal conversion touches: integers in other bases, and hex floats. */
export function exactnessOf({ literal, integer, stored, format }: Explanation): Section {
  const type = TYPE_NAMES[format];
  const exact = stored.errorUlps === 0;
  const rows: Row[] = integer ? [['value', abbreviate(integer.value, VALUE_WIDTH)]] : [];
  if (literal.endsWith('n')) {
    const asNumber = exact ? 'holds it exactly' : `would be ${abbreviate(stored.exact)}`;
    return { title: 'A BigInt', rows: [...rows, ['a double', asNumber], ...patternRows(literal)] };
  }
  if (integer && !exact) rows.push([type, abbreviate(stored.exact, VALUE_WIDTH)]);
  return {
    title: exact ? `✓ A ${type} holds it exactly` : `✗ A ${type} cannot hold it exactly`,
    tone: exact ? 'good' : 'bad',
    rows: [...rows, ...patternRows(literal)],
  };
}
