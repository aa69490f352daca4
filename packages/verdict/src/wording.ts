import {
  shortestSpelling,
  toHexPattern,
  ulpDistance,
  type Float,
  type LegacyPrecision,
} from '@realbits/converter';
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

export function describeValue(value: Float): string {
  return `${shortestSpelling(value)} (${toHexPattern(value)})`;
}

export function describeDistance(a: Float, b: Float): string {
  return count(ulpDistance(a, b), 'ulp');
}

export function describeHosts(precisions: readonly LegacyPrecision[]): string {
  if (precisions.length > 1) return 'on every host (160- and 192-bit real)';
  return precisions[0] === 160
    ? 'on 32-bit and Windows hosts (160-bit real)'
    : 'on 64-bit hosts other than Windows (192-bit real)';
}
