import { endOfMatch, isDigit, type SourceFile } from '@realbits/c-reader';
import {
  definitionFeature,
  Fingerprinter,
  hashNameIn,
  hashSize,
  prefixEndsIn,
} from '@realbits/compare';
import { memoize } from '@realbits/utils';

export interface Scan {
  /**
   * What a port's features are looked up in, for each stretch of the file. A long file has every
   * common name somewhere, so only features that stand together say anything.
   */
  readonly passages: readonly ReadonlySet<number>[];
  readonly hasNumbers: boolean;
}

const NUMBER = /0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
const DEFINE = /#[ \t]*define[ \t]+/y;
const COMMENT = /\/\*[^]*?(?:\*\/|$)|\/\/.*/y;
const BRACKETS = /(?:\[[^\]\n]{0,40}\][ \t]*){1,4}/y;
const ENUMERATOR = /[A-Z\d]+\b|[A-Za-z\d]*_/y;
/** A passage ends at the first `}` in column one after this many characters. */
const PASSAGE_LENGTH = 3000;
const MAX_FEATURES = 50_000;
const TABLE_LENGTH = 8;
const SMALL = 1000;

const isLetter = (code: number): boolean =>
  ((code | 32) >= 97 && (code | 32) <= 122) || code === 95;

function endOfWord(text: string, start: number): number {
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (!isLetter(code) && !isDigit(code)) break;
  }
  return end;
}

/** What follows a name tells, roughly, whether this is where it gets its value or body. */
function looksDefined(text: string, start: number, end: number): boolean {
  let at = end;
  while (text[at] === ' ' || text[at] === '\t') at++;
  if (text[at] === '[') at = endOfMatch(BRACKETS, text, at);
  const next = text[at];
  if (next === '=') return text[at + 1] !== '=';
  if (next === '(' || next === '{') return true;
  const endsEntry = next === ',' || next === '}' || next === '\n' || next === '\r';
  return endsEntry && endOfMatch(ENUMERATOR, text, start) > start;
}

/** By hand, since one regular expression for all tokens is slower and makes much garbage. */
class Scanner {
  private features = new Set<number>();
  readonly passages = [this.features];
  hasNumbers = false;
  private numbersInRow = 0;
  private readonly runs = new Fingerprinter((feature) => this.features.add(feature));

  constructor(private readonly text: string) {
    let [passageEnd, macroStart] = [PASSAGE_LENGTH, -1];
    for (let at = 0; at < text.length;) {
      const code = text.charCodeAt(at);
      const character = text[at];
      if (isLetter(code)) at = this.name(at, at === macroStart);
      else if (isDigit(code) || character === '.') at = this.number(at);
      else if (character === '/') at = Math.max(endOfMatch(COMMENT, text, at), at + 1);
      else if (character === '#')
        at = Math.max((macroStart = endOfMatch(DEFINE, text, at)), at + 1);
      else if (character === '}' && at > passageEnd && text[at - 1] === '\n') {
        this.passages.push((this.features = new Set()));
        passageEnd = at + PASSAGE_LENGTH;
      } else at++;
    }
  }

  private name(start: number, isMacro: boolean): number {
    const { text, features } = this;
    const end = endOfWord(text, start);
    const hash = hashNameIn(text, start, end);
    features.add(hash);
    this.numbersInRow = 0;
    if (!isMacro && !looksDefined(text, start, end)) return end;
    features.add(definitionFeature(hash));
    for (const stem of prefixEndsIn(text, start, end))
      features.add(definitionFeature(hashNameIn(text, stem, end)));
    return end;
  }

  private number(start: number): number {
    const { text, features } = this;
    const end = endOfMatch(NUMBER, text, start);
    if (end === start) return start + 1;
    this.hasNumbers = true;
    if (features.size >= MAX_FEATURES) return endOfWord(text, end);
    const number = text.slice(start, end);
    const value = Number(number[0] === '0' && /^0[0-7]+$/.test(number) ? `0o${number}` : number);
    // A table of small integers has them all, so there only their order tells anything.
    const isFiller = ++this.numbersInRow > TABLE_LENGTH && value < SMALL && Number.isInteger(value);
    if (!isFiller) features.add(hashSize(value));
    this.runs.take(value);

    return endOfWord(text, end);
  }
}

/** A quick look at a file, without preprocessing or parsing. Numbers in strings count too. */
export const scanOf = memoize(({ text }: SourceFile): Scan => {
  const { passages, hasNumbers } = new Scanner(text);
  return { passages, hasNumbers };
});
