export interface Token {
  /** `quoted` is a string or a character constant. */
  readonly kind: 'number' | 'name' | 'quoted' | 'punctuation';
  readonly text: string;
  readonly start: number;
  readonly startsLine: boolean;
}

const NAME = /[\w$\u0080-\uffff]+/y;
const NUMBER_START = /\.?\d/y;
const PUNCTUATION = /<<=|>>=|->|::|\+\+|--|<<|&&|\|\||##|[-+*/%&|^<>=!]=|[^]/y;
const RAW_PREFIX = /^(?:u8|[uUL])?R$/;
const RAW_OPENING = /"([^\s()\\]{0,16})\(/y;
const BLANK = ' \t\f\v\u00a0\ufeff\x1a';

const isNewline = (character: string): boolean => character === '\n' || character === '\r';

function endOfMatch(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function endOfText(text: string, closing: string, from: number): number {
  const index = text.indexOf(closing, from);
  return index < 0 ? text.length : index + closing.length;
}

function endOfLine(text: string, start: number): number {
  let end = start;
  while (end < text.length && !isNewline(text.charAt(end))) end++;
  return end;
}

/** A preprocessing number, which takes in any suffix, valid or not. */
function endOfNumber(text: string, start: number): number {
  let end = start;
  for (;;) {
    end = endOfMatch(NAME, text, end) ?? end;
    const next = text.charAt(end);
    const continues =
      next === '.' ||
      ((next === '+' || next === '-') && 'eEpP'.includes(text.charAt(end - 1))) ||
      (next === "'" && /\w/.test(text.charAt(end + 1)));
    if (!continues) return end;
    end++;
  }
}

/** An unclosed quote ends with its line, as the apostrophe in `#error don't` must. */
function endOfQuoted(text: string, start: number): number {
  for (let end = start + 1; end < text.length; end++) {
    const character = text.charAt(end);
    if (character === text[start]) return end + 1;
    if (isNewline(character)) return end;
    if (character === '\\') end++;
  }
  return text.length;
}

function endOfRawString(text: string, quote: number): number | undefined {
  RAW_OPENING.lastIndex = quote;
  const opening = RAW_OPENING.exec(text);
  return opening ? endOfText(text, `)${opening[1]}"`, RAW_OPENING.lastIndex) : undefined;
}

function scanToken(text: string, start: number): [Token['kind'], number] {
  if (endOfMatch(NUMBER_START, text, start)) return ['number', endOfNumber(text, start)];
  if (text[start] === '"' || text[start] === "'") return ['quoted', endOfQuoted(text, start)];
  const nameEnd = endOfMatch(NAME, text, start);
  if (!nameEnd) return ['punctuation', endOfMatch(PUNCTUATION, text, start) ?? text.length];
  const isRaw = text[nameEnd] === '"' && RAW_PREFIX.test(text.slice(start, nameEnd));
  const rawEnd = isRaw && endOfRawString(text, nameEnd);
  return rawEnd ? ['quoted', rawEnd] : ['name', nameEnd];
}

/** The tokens of text whose lines are already joined. Comments and blanks are dropped. */
export function* tokenize(text: string): Generator<Token> {
  let startsLine = true;
  for (let start = 0; start < text.length;) {
    const character = text.charAt(start);
    if (isNewline(character) || BLANK.includes(character)) {
      startsLine ||= isNewline(character);
      start++;
    } else if (text.startsWith('//', start)) {
      start = endOfLine(text, start);
    } else if (text.startsWith('/*', start)) {
      start = endOfText(text, '*/', start + 2);
    } else {
      const [kind, end] = scanToken(text, start);
      yield { kind, text: text.slice(start, end), start, startsLine };
      startsLine = false;
      start = end;
    }
  }
}
