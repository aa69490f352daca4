import { convert, type Float, type Format, type LegacyPrecision } from '@realbits/converter';
import { LEGACY_PRECISIONS } from '@realbits/converter/internal';

export function precisionsOf(legacy: LegacyPrecision | undefined): readonly LegacyPrecision[] {
  return legacy ? [legacy] : LEGACY_PRECISIONS;
}

export interface Compiler {
  /** Unset means both widths. */
  readonly legacy?: LegacyPrecision | undefined;
  readonly via?: Format | undefined;
}

export interface Mismatch {
  /** The widths that went wrong. Only the other neighbour is in reach, so they share one value. */
  readonly precisions: readonly LegacyPrecision[];
  readonly correct: Float;
  readonly legacy: Float;
  /** `two-roundings` when today's compilers give the same wrong value through `via`. */
  readonly cause: 'arithmetic' | 'two-roundings';
}

/** How legacy GCC's result departs from one correct rounding, if it does. */
export function findMismatch(
  text: string,
  format: Format,
  { legacy, via }: Compiler,
): Mismatch | undefined {
  const correct = convert(text, { format });
  const wrong = precisionsOf(legacy)
    .map((precision) => ({ precision, value: convert(text, { format, via, legacy: precision }) }))
    .filter(({ value }) => value.bits !== correct.bits);
  const value = wrong[0]?.value;
  if (!value) return undefined;
  return {
    precisions: wrong.map(({ precision }) => precision),
    correct,
    legacy: value,
    cause: convert(text, { format, via }).bits === value.bits ? 'two-roundings' : 'arithmetic',
  };
}
