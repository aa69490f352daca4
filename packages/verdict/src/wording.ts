import type { Format, LegacyPrecision } from '@realbits/converter';
import { withCommas } from '@realbits/converter/internal';

const TAIL_LENGTH = 10;

/** Cuts the middle out of a long number, which keeps its exponent in view. */
export function abbreviate(text: string, maxLength = 40): string {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, maxLength - TAIL_LENGTH - 1)}…${text.slice(-TAIL_LENGTH)}`;
}

export function count(amount: number | bigint, noun: string): string {
  return `${withCommas(amount)} ${noun}${Number(amount) === 1 ? '' : 's'}`;
}

export const TYPE_NAMES: Record<Format, string> = {
  binary16: 'half',
  binary32: 'float',
  binary64: 'double',
  x87: 'long double',
  binary128: 'quad',
};

/** The machines that the compiler ran on, by the width of its real. */
export const HOSTS: Record<LegacyPrecision, string> = {
  160: '32-bit and Windows hosts',
  192: '64-bit hosts other than Windows',
};
