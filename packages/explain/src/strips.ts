// The bits as data to draw: the stored fields, and the real where it is cut.
import { layoutOf } from '@realbits/converter/internal';
import type { Explanation } from './explanation.js';

export type Part = 'sign' | 'exponent' | 'fraction' | 'kept' | 'round' | 'rest';

export interface Segment {
  readonly part: Part;
  /** Zeros and ones. */
  readonly bits: string;
}

const segment = (part: Part, value: string | number, width: number): Segment[] =>
  width > 0 ? [{ part, bits: BigInt(value).toString(2).padStart(width, '0') }] : [];

export function storedStrip({ stored, format }: Explanation): Segment[] {
  const { exponentWidth, fractionWidth } = layoutOf(format);
  return [
    ...segment('sign', stored.sign, 1),
    ...segment('exponent', stored.exponent, exponentWidth),
    ...segment('fraction', stored.fraction, fractionWidth),
  ];
}

export function realStrip({ real }: Explanation): Segment[] {
  if (!real?.rounding) return [];
  const { kept, keptWidth, roundingBit, rest, restWidth } = real.rounding;
  return [
    ...segment('kept', kept, keptWidth),
    ...segment('round', roundingBit, 1),
    ...segment('rest', rest, restWidth),
  ];
}
