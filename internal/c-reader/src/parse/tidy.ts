// Prepares a declaration for a grammar that knows no typedefs and no macros of missing headers.
import { LIMITS } from '../limits.js';
import { closingOf, copyToken, isInCapitals, type Token } from '../preprocess/token.js';
import { ANNOTATIONS, KEYWORDS, NOISE, TYPE_WORDS } from './keywords.js';

export interface Tidied {
  readonly tokens: readonly Token[];
  readonly runs: ReadonlyMap<Token, readonly Token[]>;
  /** One word for each token. */
  readonly text: string;
}

const STAND_INS: Partial<Record<Token['kind'], string>> = {
  number: '0',
  string: '""',
  character: "'a'",
};
const STARTS_DECLARATION = /^(?:static|extern|typedef|struct|enum|inline)$/;
const ACCESS = /^(?:public|protected|private)$/;

const isPlainName = (token: Token | undefined): token is Token =>
  token?.kind === 'name' && !KEYWORDS.has(token.text);
const isSign = (token: Token | undefined): boolean => token?.text === '-' || token?.text === '+';

/** For each `{` with only signed numbers and such braces inside, its `}`. Unset if too deep. */
function plainBraces(tokens: readonly Token[]): Map<number, number> | undefined {
  const closings = new Map<number, number>();
  const open: number[] = [];
  let depth = 0;
  let lastOther = -1;
  for (let at = 0; at < tokens.length; at++) {
    const { kind, text } = tokens[at] as Token;
    const before = tokens[at - 1]?.text;
    const startsEntry = before === ',' || before === '{';
    if (text === '(' || text === '[' || text === '{') depth++;
    else if (text === ')' || text === ']' || text === '}') depth--;
    if (depth > LIMITS.nesting) return undefined;
    if (text === '}') {
      const start = open.pop() ?? -1;
      if (start >= lastOther && start >= 0) closings.set(start, at);
      continue;
    }
    if (text === '{') open.push(at);
    const isPlain =
      kind === 'number' || text === '{'
        ? startsEntry || (kind === 'number' && isSign(tokens[at - 1]))
        : text === ',' || (startsEntry && isSign(tokens[at]) && tokens[at + 1]?.kind === 'number');
    if (!isPlain) lastOther = at;
  }
  return closings;
}

/** The index after the plain entries that begin at `start`, without their last comma. */
function endOfRun(tokens: readonly Token[], start: number, closings: Map<number, number>): number {
  let end = start;
  for (let at = start; ; at = end + 1) {
    const number = isSign(tokens[at]) ? at + 1 : at;
    const last = tokens[number]?.kind === 'number' ? number : closings.get(at);
    const after = last === undefined ? undefined : tokens[last + 1]?.text;
    if (last === undefined || (after !== ',' && after !== '}')) return end;
    end = last + 1;
    if (after === '}') return end;
  }
}

/** `class API Body {`, but not the variable `struct POINT origin {0, 0}`. */
function isInClassHead(tokens: readonly Token[], at: number, before: Token | undefined): boolean {
  if (before?.text !== 'class' && before?.text !== 'struct') return false;
  const after = tokens[at + 2]?.text;
  if (after !== '{') return after === ':' || after === 'final';
  return before.text === 'class' || tokens[closingOf(tokens, at + 2) - 1]?.text === ';';
}

/** A name that can only be a macro of a missing header, as in `API float f()` or `int CALL f()`. */
function isStrayMacro(tokens: readonly Token[], at: number, before: Token | undefined): boolean {
  const next = tokens[at + 1];
  if (next?.kind !== 'name' || !isPlainName(tokens[at])) return false;
  if (TYPE_WORDS.has(next.text) || STARTS_DECLARATION.test(next.text)) return true;
  if (next.text === 'const' && !TYPE_WORDS.has(before?.text ?? ''))
    return TYPE_WORDS.has(tokens[at + 2]?.text ?? '');
  if (ACCESS.test(next.text) && tokens[at + 2]?.text === ':')
    return /^[;{}]$/.test(before?.text ?? '');
  if (!isPlainName(next)) return false;
  const followsType = TYPE_WORDS.has(before?.text ?? '') || isPlainName(before);
  return (
    followsType ||
    (isInCapitals(tokens[at]) && (isPlainName(tokens[at + 2]) || isInClassHead(tokens, at, before)))
  );
}

/** The index after what stands at `at` and means nothing to us, or `at`. */
function afterNoise(tokens: readonly Token[], at: number): number {
  const text = tokens[at]?.text ?? '';
  const next = tokens[at + 1]?.text;
  if (text === '[' && next === '[') return closingOf(tokens, at) + 1;
  if (next === '(' && ANNOTATIONS.has(text)) return closingOf(tokens, at + 1) + 1;
  return NOISE.has(text) ? at + 1 : at;
}

/** `undefined` if the brackets nest too deeply. */
export function tidy(
  written: readonly Token[],
  isTypeName: (name: string) => boolean,
): Tidied | undefined {
  const closings = plainBraces(written);
  if (!closings) return undefined;
  const tokens: Token[] = [];
  const runs = new Map<Token, readonly Token[]>();
  // For each open bracket, whether it is the brace of an initialiser.
  const inTable: boolean[] = [];
  for (let at = 0; at < written.length;) {
    const token = written[at] as Token;
    const before = tokens.at(-1);
    const startsEntry = inTable.at(-1) && (before?.text === '{' || before?.text === ',');
    // Tables are most of numeric C, and their plain entries need no grammar.
    const runEnd = startsEntry ? endOfRun(written, at, closings) : at;
    const skipped = Math.max(runEnd, afterNoise(written, at));
    if (runEnd > at) {
      const standIn = copyToken(token, { kind: 'number', text: '0' });
      runs.set(standIn, written.slice(at, runEnd));
      tokens.push(standIn);
    } else if (skipped === at && (!isStrayMacro(written, at, before) || isTypeName(token.text))) {
      tokens.push(token);
      if (token.kind === 'punctuation' && '([{'.includes(token.text)) {
        const opensTable = startsEntry || before?.text === '=' || before?.text === ']';
        inTable.push(token.text === '{' && opensTable);
      } else if (token.kind === 'punctuation' && ')]}'.includes(token.text)) inTable.pop();
    }
    at = Math.max(skipped, at + 1);
  }
  const words = tokens.map(({ kind, text }, at) => {
    // Without this, `(real) -1` would parse as a subtraction.
    const isCast = tokens[at + 1]?.text === ')' && tokens[at - 1]?.text === '(';
    return STAND_INS[kind] ?? (isCast && isTypeName(text) ? 'int' : text);
  });
  return { tokens, runs, text: words.join(' ') };
}
