export type Format = 'binary16' | 'binary32' | 'binary64' | 'x87' | 'binary128';

/** A floating-point value, as its bit pattern. */
export interface Float {
  readonly format: Format;
  readonly bits: bigint;
}

export interface Layout {
  /** Significant bits, the leading one included. */
  readonly precision: number;
  readonly exponentWidth: number;
  /** Stored bits below the exponent. x87 stores its leading one too. */
  readonly fractionWidth: number;
  readonly width: number;
  readonly bias: number;
  /** The smallest subnormal is 2^lowestUnit. */
  readonly lowestUnit: number;
  readonly signBit: bigint;
  readonly leadingOne: bigint;
}

function defineLayout(precision: number, exponentWidth: number, fractionWidth: number): Layout {
  const bias = 2 ** (exponentWidth - 1) - 1;
  return {
    precision,
    exponentWidth,
    fractionWidth,
    width: 1 + exponentWidth + fractionWidth,
    bias,
    lowestUnit: 2 - bias - precision,
    signBit: 1n << BigInt(exponentWidth + fractionWidth),
    leadingOne: 1n << BigInt(precision - 1),
  };
}

const LAYOUTS = new Map<Format, Layout>([
  ['binary16', defineLayout(11, 5, 10)],
  ['binary32', defineLayout(24, 8, 23)],
  ['binary64', defineLayout(53, 11, 52)],
  ['x87', defineLayout(64, 15, 64)],
  ['binary128', defineLayout(113, 15, 112)],
]);

export const FORMATS: readonly Format[] = [...LAYOUTS.keys()];

export function layoutOf(format: Format): Layout {
  const layout = LAYOUTS.get(format);
  if (!layout) {
    throw new RangeError(`Unknown format "${format}": expected one of ${FORMATS.join(', ')}.`);
  }
  return layout;
}
