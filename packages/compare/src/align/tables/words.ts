// JavaScript has no 64-bit integer but BigInt, so ports often keep one as two 32-bit words.
import type { Constant, Expression, List } from '@realbits/description';

const WORD = 2n ** 32n;

export function wordsOf(integer: bigint): [high: number, low: number] {
  const bits = BigInt.asUintN(64, integer);
  return [Number(bits / WORD), Number(bits % WORD)];
}

function halvesOf(constant: Constant, lowFirst: boolean): List {
  const { integer, value: whole, start, end } = constant;
  const entries = wordsOf(integer ?? BigInt(whole)).map((value): Constant => {
    const literal = `0x${value.toString(16).padStart(8, '0')}`;
    return {
      ...constant,
      value,
      written: value,
      integer: undefined,
      width: 32,
      literal,
      parts: undefined,
      others: undefined,
      definition: constant,
    };
  });
  return {
    kind: 'list',
    entries: lowFirst ? entries.reverse() : entries,
    keyed: false,
    start,
    end,
  };
}

/** A table of 64-bit integers as rows of two words, in both orders. None for any other table. */
export function asWords(list: List): List[] {
  const isWide = (entry: Expression): entry is Constant =>
    entry.kind === 'constant' && entry.width !== undefined;
  const { entries } = list;
  if (!entries.every(isWide) || !entries.some(({ integer }) => integer !== undefined)) return [];
  return [false, true].map((lowFirst) => ({
    ...list,
    entries: entries.map((entry) => halvesOf(entry, lowFirst)),
  }));
}
