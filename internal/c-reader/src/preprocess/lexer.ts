import { JoinedText } from './splices.js';
import type { SourceFile, Token } from './token.js';

const NAME = /[\w$\u00a1-\ufefe]+/y;
/** A preprocessing number takes in any suffix, valid or not. */
const NUMBER_PART = /[\w.]*/y;
const PUNCTUATION = /<<=|>>=|\.\.\.|->|::|\+\+|--|<<|>>|&&|\|\||##|[-+*/%&|^<>=!]=|[^]/y;
const QUOTE_PREFIX = /^(?:u8|[uUL])?R?$/;
const RAW_OPENING = /"([^\s()\\]{0,16})\(/y;
const REST_OF_LINE = /[^\r\n]*/y;

const isNewline = (code: number): boolean => code === 10 || code === 13;
export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isBlank = (code: number): boolean => code <= 32 || code === 0xa0 || code === 0xfeff;

/** Where a sticky pattern ends, or `start` if it does not match there. */
export function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function endOfText(text: string, closing: string, from: number): number {
  const index = text.indexOf(closing, from);
  return index < 0 ? text.length : index + closing.length;
}

function endOfNumber(text: string, start: number): number {
  for (let end = start; ; end++) {
    end = endOfMatch(NUMBER_PART, text, end);
    const next = text[end];
    const continues =
      ((next === '+' || next === '-') && 'eEpP'.includes(text.charAt(end - 1))) ||
      (next === "'" && /\w/.test(text.charAt(end + 1)));
    if (!continues) return end;
  }
}

/** An unclosed quote ends with its line, as the apostrophe in `#error don't` must. */
function endOfQuoted(text: string, start: number): number {
  for (let end = start + 1; end < text.length; end++) {
    if (text[end] === text[start]) return end + 1;
    if (isNewline(text.charCodeAt(end))) return end;
    if (text[end] === '\\') end++;
  }
  return text.length;
}

function scanQuoted(text: string, quote: number, isRaw: boolean): [Token['kind'], number] {
  if (text[quote] === "'") return ['character', endOfQuoted(text, quote)];
  RAW_OPENING.lastIndex = quote;
  const opening = isRaw && RAW_OPENING.exec(text);
  if (!opening) return ['string', endOfQuoted(text, quote)];
  return ['string', endOfText(text, `)${opening[1]}"`, RAW_OPENING.lastIndex)];
}

/** The kind and the end of the token at `start`. */
export function scanToken(text: string, start: number): [Token['kind'], number] {
  const code = text.charCodeAt(start);
  if (code === 44) return ['punctuation', start + 1];
  if (isDigit(code === 46 ? text.charCodeAt(start + 1) : code)) {
    return ['number', endOfNumber(text, start)];
  }
  const end = endOfMatch(NAME, text, start);
  if ((text[end] === '"' || text[end] === "'") && QUOTE_PREFIX.test(text.slice(start, end))) {
    return scanQuoted(text, end, end > start && text[end - 1] === 'R');
  }
  return end > start ? ['name', end] : ['punctuation', endOfMatch(PUNCTUATION, text, start)];
}

/** The tokens of a file, without its comments. */
export function tokenize(file: SourceFile): Token[] {
  const joined = new JoinedText(file.text);
  const { text } = joined;
  const tokens: Token[] = [];
  let gap: Token['gap'] = 'newline';
  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at);
    const second = code === 47 ? text[at + 1] : '';
    if (isBlank(code) || second === '/' || second === '*') {
      if (isNewline(code)) gap = 'newline';
      else if (gap === 'none') gap = 'blank';
      if (second === '/') at = endOfMatch(REST_OF_LINE, text, at);
      else at = second === '*' ? endOfText(text, '*/', at + 2) : at + 1;
      continue;
    }
    const [kind, next] = scanToken(text, at);
    const start = joined.originalOffset(at);
    const end = joined.originalOffset(next - 1) + 1;
    const line = joined.lineAt(start);
    tokens.push({ kind, text: text.slice(at, next), file, start, end, line, gap, from: undefined });
    gap = 'none';
    at = next;
  }
  return tokens;
}
