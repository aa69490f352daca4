import { bitsOf, tokenize } from '@realbits/c-reader';
import { LiteralError } from '@realbits/converter';
import { formatOfSuffix, layoutOf, parseLiteral } from '@realbits/converter/internal';
import { constantsOf, type Constant, type Description } from '@realbits/description';
import type { Storage } from '@realbits/explain/internal';
import type { Settings } from '@realbits/settings';
import { firstIndexPast } from '@realbits/utils';
import type { Spot } from '../spots.js';
import { shownOf } from './shown.js';

/** How many tokens may stand between a name and its value, as in `A = (`. */
const NAME_REACH = 4;

/** The literal is rounded to the format of its suffix, and then to its type's if that is narrower. */
function storageOf(
  text: string,
  constant: Constant | undefined,
  { via: longDouble }: Settings,
): Storage {
  try {
    const own = formatOfSuffix(parseLiteral(text), longDouble);
    const last =
      constant?.rounding === 'float' && constant.type !== '_Float16'
        ? 'binary32'
        : constant && bitsOf(constant)?.format;
    if (!own) return { format: last };
    const via = own === 'binary128' ? own : (longDouble ?? own);
    const format = last && layoutOf(last).precision < layoutOf(own).precision ? last : own;
    return { format, via, storedVia: via };
  } catch (error) {
    // The hover parses it again, and decides what to say.
    if (error instanceof LiteralError) return {};
    throw error;
  }
}

export function cSpots(text: string, description: Description, settings: Settings): Spot[] {
  const tokens = tokenize({ path: description.path, text });
  const indexAt = (offset: number): number =>
    firstIndexPast(tokens, ({ start }) => start >= offset);
  const spots: Spot[] = [];
  const byToken = new Map<number, Constant>();

  function visit(constant: Constant): void {
    const { start, end, literal, name, parts } = constant;
    const last = indexAt(end) - 1;
    const number =
      literal && !name ? [last, last - 1].find((at) => tokens[at]?.text === literal) : undefined;
    if (number !== undefined) byToken.set(number, constant);
    else if (end > start)
      spots.push({ start, end, facts: { value: shownOf(constant), isUse: true } });
    if (!name)
      for (const part of parts?.operands ?? [])
        if (part.kind === 'constant' && (part.start !== start || part.end !== end)) visit(part);
  }
  // A number that was read from a string has no type.
  for (const constant of constantsOf(description)) if (constant.type) visit(constant);

  for (const { name, value } of description.definitions) {
    if (value.kind !== 'constant' || value.end === 0) continue;
    const at = indexAt(value.start);
    const token = tokens
      .slice(Math.max(0, at - NAME_REACH), at + 1)
      .findLast((each) => each.text === name);
    if (token) spots.push({ start: token.start, end: token.end, facts: { value: shownOf(value) } });
  }
  const literals = tokens.flatMap(({ kind, text: literal, start, end }, at): Spot[] => {
    if (kind !== 'number') return [];
    const constant = byToken.get(at);
    const isSigned = !!constant && text[start - 1] === '-' && constant.start < start;
    const facts = {
      literal: isSigned ? `-${literal}` : literal,
      storage: storageOf(literal, constant, settings),
    };
    return [{ start: isSigned ? start - 1 : start, end, facts }];
  });
  return [...literals, ...spots];
}
