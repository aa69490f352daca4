// A port with one fault of each kind. @c-source tone.c
export const LOG_MODE = 644;

// prettier-ignore
export const LN2_HI = 6.93147180369123816490e-01; // 0x3FE62E42, 0xFEE00001
export const NUDGED_HALF = 0.500000000000000166533453693773481063544750213623046875;
export const WEIGHTS = [0.2126, 0.7125, 0.0722];
export const FLOOR = Math.fround(7.038531e-26);
export const ALL_ONES = 0xffffffffffffffff;

export function isDark(level: number): boolean {
  return level < 0.04045;
}

export function middle(low: number, high: number): number {
  return (low + high) / 2;
}

export function fade(level: number, share: number): number {
  const rest = 1 - share;
  return level * rest;
}
