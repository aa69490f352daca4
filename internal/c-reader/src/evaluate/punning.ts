// Floating values that C spells as their words: in a union, or as Cephes does in an array of shorts.
import { fieldsOf, toNumber, type Float } from '@realbits/converter';
import { layoutOf } from '@realbits/converter/internal';
import type { Constant, Expression, List } from '@realbits/description';
import type { Known } from './scope.js';
import { FLOATING, type FloatingType, type Type } from './types.js';

const leavesOf = (each: Expression): Expression[] =>
  each.kind === 'list' ? each.entries.flatMap(leavesOf) : [each];

function spelledBy(
  words: readonly Constant[],
  type: FloatingType,
  lowFirst: boolean,
): Known | undefined {
  const [first, last] = [words[0] as Constant, words.at(-1) as Constant];
  const width = first.width ?? 0;
  const bits = (lowFirst ? words.toReversed() : words).reduce(
    (all, { integer, value }) =>
      (all << BigInt(width)) | BigInt.asUintN(width, integer ?? BigInt(value)),
    0n,
  );
  const held: Float = { format: type.format, bits };
  if (fieldsOf(held).kind === 'nan') return undefined;
  const value = toNumber(held);
  const constant: Constant = {
    kind: 'constant',
    value,
    written: value,
    mayRound: false,
    type: type.name,
    literal: undefined,
    rounding: type.format === 'binary32' ? 'float' : undefined,
    text: words.map(({ text }) => text).join(', '),
    start: first.start,
    end: last.end,
    path: first.path,
    line: first.line,
  };
  return { typed: { type, held }, constant };
}

/** The floating type whose bits an object of this type may hold. */
function punnedType(type: Type, words: readonly Expression[]): FloatingType | undefined {
  if (type.kind === 'record' && type.isUnion) {
    const own = type.members.map((member) =>
      member.type.kind === 'array' ? member.type.element : member.type,
    );
    return [FLOATING.binary64, FLOATING.binary32].find((each) => own.includes(each));
  }
  // In octal, the words are those of a PDP-11.
  const isHex = (word: Expression): boolean =>
    word.kind === 'constant' && /^0(?:x|$)/i.test(word.literal ?? '');
  const isOfShorts = type.kind === 'array' && type.element.name.endsWith('int16_t');
  return isOfShorts && words.every(isHex) ? FLOATING.binary64 : undefined;
}

/**
 * Gives the list its views as floating values. If it spells one value, that is returned, as a
 * little-endian machine has it and with the other byte order as a second reading.
 */
export function readPunned(list: List, type: Type): Known | undefined {
  if (
    type.kind === 'record'
      ? !type.isUnion
      : type.kind !== 'array' || type.element.kind !== 'integer'
  )
    return undefined;
  const words = leavesOf(list);
  const floating = punnedType(type, words);
  const width = words[0]?.kind === 'constant' && words[0].width;
  const isWord = (each: Expression): each is Constant =>
    each.kind === 'constant' && each.width === width;
  const count = floating && width ? layoutOf(floating.format).width / width : 0;
  if (!floating || !Number.isInteger(count) || words.length % count !== 0 || !words.every(isWord))
    return undefined;
  const orders = [true, false].map((lowFirst) =>
    Array.from({ length: words.length / count }, (_, at) =>
      spelledBy(words.slice(at * count, (at + 1) * count), floating, lowFirst),
    ),
  );
  if (words.length > count) {
    list.views = orders.map((values) => ({
      ...list,
      keys: undefined,
      entries: values.flatMap((each) => each?.constant ?? []),
    }));
    return undefined;
  }
  const [first, second] = orders.flat().filter((each) => each !== undefined);
  if (!first) return undefined;
  // A port may also keep the one word as it is.
  const other = count === 1 ? words[0] : second?.constant;
  if (other)
    first.constant.others = [{ value: other.value, integer: other.integer, width: other.width }];
  return count === 1 ? first : { ...first, typed: undefined };
}
