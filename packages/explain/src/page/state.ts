import type { Format } from '@realbits/converter';

/** What the page shows. */
export interface PageState {
  readonly literal: string;
  /** Unset, the literal's suffix decides. */
  readonly format?: Format | undefined;
  readonly via?: Format | undefined;
  /** The width of the real. Unset, it is the one that goes wrong, and otherwise 192. */
  readonly precision?: number | undefined;
  /** Bits that no literal gives, such as those of a NaN. */
  readonly bits?: string | undefined;
}
