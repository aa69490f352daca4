import type { DivisionRow } from './division.js';
import type { Outcome } from './real.js';

/** One operation of the legacy conversion. */
export type Step = { readonly result: Outcome } & (
  | {
      /** n = n × 10 + digit. `count` is the number of significant digits read, this one included. */
      readonly kind: 'digit';
      readonly digit: number;
      readonly count: number;
    }
  | {
      /** `square` builds the table entry 10^power; the others multiply by that entry. */
      readonly kind: 'square' | 'scale-value' | 'scale-divisor';
      readonly power: number;
    }
  | {
      /** n = n / 10^power. */
      readonly kind: 'divide';
      readonly power: number;
      readonly rows: readonly DivisionRow[];
    }
);
