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

/** As in "a, b and c". Of a long list only the first few are named. */
export function listed(names: readonly string[], most = 5): string {
  const shown =
    names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join();
}
