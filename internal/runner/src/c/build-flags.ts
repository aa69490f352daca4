// What of the user's compile command changes a value, and how far this machine can follow it.
import type { Build } from '@realbits/aligner';

export interface Following {
  /** For every variant. */
  readonly flags: readonly string[];
  /** `long` has 32 bits. No flag says so here, so the text is rewritten. */
  readonly hasNarrowLong: boolean;
  /** The flags of the variant `asBuilt`. Empty unless they let the compiler change a result. */
  readonly optimising: readonly string[];
  /** With one of these, it is not even known what the C means. */
  readonly unknown: readonly string[];
  /** The flags and compilers that are not followed in full. */
  readonly unfollowed: readonly string[];
}

const CHANGES_RESULTS =
  /^-(?:Ofast|ffast-math|funsafe-math-optimizations|f(?:associative|reciprocal)-math|ffinite-math-only|fno-signed-zeros|fno-honor-.*|ffp-model=(?:fast|aggressive)|ffp-contract=(?:fast|on)|mfma4?|m(?:arch|cpu)=.*|mavx512.*|mfpmath=.*387.*|mno-sse2?|mrecip.*)$/;
const NARROW_LONG =
  /^(?:-mx?32|-m16|i\d86|arm(?!64)|thumb|wasm32|em(?:cc|\+\+)|riscv32|xtensa|avr|msp430|mips(?!64)|powerpc(?!64))/;
const WINDOWS = /^(?:clang-)?cl(?:\.exe)?$|mingw|windows/i;
const UNSIGNED_CHAR =
  /^(?:arm|thumb|aarch64|riscv|powerpc|s390|xtensa)(?!.*(?:apple|windows|mingw))/;
const HOSTS: Partial<Record<string, RegExp>> = {
  x64: /^x86_64-.*(?:linux|apple)/,
  arm64: /^(?:aarch64|arm64)-.*(?:linux|apple)/,
};

/** `own` are the flags that CC brings. */
export function followingOf(build: Build, own: readonly string[]): Following {
  const { dialect = [], codeFlags, unknownFlags = [] } = build;
  const target = build.target && !HOSTS[process.arch]?.test(build.target) ? build.target : '';
  const all = [...own, ...(codeFlags ?? [])];
  const changing = all.filter((flag) => CHANGES_RESULTS.test(flag));
  // Every processor but x86 has a fused multiply-add, and compilers use it unasked.
  const mayFuse = !!codeFlags && process.arch !== 'x64';
  return {
    flags: [...(UNSIGNED_CHAR.test(target) ? ['-funsigned-char'] : []), ...dialect],
    hasNarrowLong: NARROW_LONG.test(target) || WINDOWS.test(target),
    optimising:
      !target && (changing[0] || mayFuse)
        ? ['-O0', ...all.filter((flag) => /^-[Omf]/.test(flag))]
        : [],
    unknown: unknownFlags.filter((flag) => !dialect.includes(flag)),
    unfollowed: [
      ...(target ? changing : []),
      // On Windows, nothing but the width of `long` sets plain arithmetic apart.
      ...(target && (!WINDOWS.test(target) || NARROW_LONG.test(target)) ? [target] : []),
    ],
  };
}

/** Those that are worth naming to a user. */
export const tellingFlagsOf = (optimising: readonly string[]): string[] => {
  const changing = optimising.filter((flag) => CHANGES_RESULTS.test(flag));
  return changing[0] ? changing : optimising.slice(1);
};
