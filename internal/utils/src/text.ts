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
