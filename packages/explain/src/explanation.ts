import type { Fields, Format, LegacyPrecision } from '@realbits/converter';

// Plain data throughout: `realbits explain --json` prints it as it is.

export interface Value {
  /** The shortest spelling, `Infinity` or `NaN`. */
  readonly value: string;
  readonly bits: string;
}

export interface Stored extends Value {
  readonly kind: Fields['kind'];
  readonly exact: string;
  /** Stored minus written. `null` for an infinity, and where no literal was written. */
  readonly errorUlps: number | null;
  readonly hexFloat: string;
  readonly sign: 0 | 1;
  readonly exponent: number;
  readonly fraction: string;
}

export interface LegacyResult extends Value {
  readonly precision: LegacyPrecision;
  readonly agrees: boolean;
  /** The distance from the correct value. */
  readonly ulps: number;
}

/** Another way of rounding, listed only if it gives another result. */
export interface Alternative extends Value {
  readonly format: Format;
  readonly via: Format | null;
}

export interface Rounding {
  readonly format: Format;
  readonly kept: string;
  readonly keptWidth: number;
  readonly roundingBit: 0 | 1;
  readonly rest: string;
  readonly restWidth: number;
  readonly decision: 'exact' | 'down' | 'up' | 'tie-down' | 'tie-up' | 'overflow';
}

export interface Breakdown {
  readonly precision: number;
  readonly recipe: string;
  readonly kind: 'zero' | 'finite' | 'infinity';
  /** The hex digits after the point of 0.significand × 2^exponent. */
  readonly significand: string;
  readonly exponent: number;
  readonly inexact: boolean;
  readonly firstLoss: string | null;
  readonly rounding: Rounding | null;
}

export type Given = 'bits' | 'expression';

export interface Explanation {
  readonly literal: string;
  /** Set if `literal` holds no literal, but a bit pattern or an expression. */
  readonly given?: Given;
  readonly format: Format;
  readonly via: Format | null;
  /** Set for an integer that no decimal conversion touches. `exact`: the format holds it. */
  readonly integer: { readonly value: string; readonly exact: boolean } | null;
  readonly correct: Value;
  /** `two-roundings` if compilers of today miss the correct value in the same way. */
  readonly cause: 'arithmetic' | 'two-roundings' | null;
  readonly legacy: readonly LegacyResult[];
  readonly alternatives: readonly Alternative[];
  readonly stored: Stored;
  /** `null` for hex, octal, binary and suffixed integers, and for hex floats. */
  readonly real: Breakdown | null;
}

export interface ExplainOptions {
  /** Defaults to what the suffix says, and without one to `binary64`. */
  readonly format?: Format | undefined;
  /** One width to judge by. The default is both. */
  readonly legacy?: LegacyPrecision | undefined;
  /** What the C compiler rounded to first. */
  readonly via?: Format | undefined;
  /** What the program at hand rounds to first: `binary64` inside `Math.fround`. */
  readonly storedVia?: Format | undefined;
  /** The width of the real in the breakdown. */
  readonly precision?: number | undefined;
}
