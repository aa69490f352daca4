import type { Token } from './lexer.js';
import { resolveType, type CType, type TypeTable } from './types.js';

/** A token with the signs, casts and parentheses that apply to it alone. */
export interface Operand {
  readonly first: number;
  readonly last: number;
  readonly negative: boolean;
  readonly casts: CType[];
}

export const EXPRESSION_KEYWORDS = new Set(
  'return case else do goto throw new delete sizeof co_return co_yield'.split(' '),
);
const MAX_TYPE_WORDS = 8;

const isName = (token: Token | undefined): boolean =>
  token?.kind === 'name' && !EXPRESSION_KEYWORDS.has(token.text);

/** The words between `opening` and the bracket at `close`, if they could name a type. */
function wordsBefore(
  tokens: readonly Token[],
  close: number,
  opening: string,
): { open: number; words: string[] } | undefined {
  const words: string[] = [];
  for (let index = close - 1; words.length <= MAX_TYPE_WORDS; index--) {
    const token = tokens[index];
    if (token?.text === opening) return words.length > 0 ? { open: index, words } : undefined;
    if (!token || !(token.kind === 'name' || token.text === '::')) break;
    words.push(token.text);
  }
  return undefined;
}

export function readOperand(tokens: readonly Token[], index: number, aliases: TypeTable): Operand {
  const textAt = (position: number): string | undefined => tokens[position]?.text;

  /** A `(type)` that ends at `close`. Its type is unset if the words are not known to be one. */
  function castEndingAt(close: number): { open: number; type: CType | undefined } | undefined {
    const found = textAt(close) === ')' ? wordsBefore(tokens, close, '(') : undefined;
    const before = found && tokens[found.open - 1];
    if (!found || isName(before) || before?.text === 'sizeof') return undefined;
    return { open: found.open, type: resolveType(found.words, aliases) };
  }

  function endsOperand(position: number): boolean {
    const token = tokens[position];
    if (token?.text === ')') return castEndingAt(position)?.type === undefined;
    if (token?.kind === 'punctuation') return [']', '++', '--'].includes(token.text);
    return token !== undefined && !EXPRESSION_KEYWORDS.has(token.text);
  }

  /** A `float(` or `static_cast<float>(` whose parenthesis is at `open`. */
  function callLikeCast(open: number): { start: number; type: CType } | undefined {
    const before = tokens[open - 1];
    const named = before && isName(before) && resolveType([before.text], aliases);
    if (named) return { start: open - 1, type: named };
    const angled = before?.text === '>' ? wordsBefore(tokens, open - 1, '<') : undefined;
    if (!angled || textAt(angled.open - 1) !== 'static_cast') return undefined;
    return { start: angled.open - 1, type: resolveType(angled.words, aliases) ?? 'unknown' };
  }

  let [first, last, negative] = [index, index, false];
  const casts: CType[] = [];
  for (;;) {
    const before = textAt(first - 1);
    const cast = castEndingAt(first - 1);
    if (cast) {
      casts.push(cast.type ?? 'unknown');
      first = cast.open;
    } else if ((before === '-' || before === '+') && !endsOperand(first - 2)) {
      negative = negative !== (before === '-');
      first--;
    } else if (before === '(' && textAt(last + 1) === ')') {
      const call = callLikeCast(first - 1);
      const isArgument = endsOperand(first - 2) && !castEndingAt(first - 2);
      if (!call && isArgument) break;
      if (call) casts.push(call.type);
      first = call?.start ?? first - 1;
      last++;
    } else break;
  }
  return { first, last, negative, casts };
}
