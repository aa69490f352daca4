export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

/** One use of a macro. */
export interface Expansion {
  /** The macro's name at the use. It may itself come from a macro. */
  readonly use: Token;
  /** The name again, or the bracket that closes the arguments. */
  readonly last: Token;
}

export interface Token {
  readonly kind: 'number' | 'name' | 'string' | 'character' | 'punctuation';
  readonly text: string;
  /** Where it was written. */
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  /** What stands before it. */
  readonly gap: 'none' | 'blank' | 'newline';
  /** The expansion whose macro had it in its body. */
  readonly from: Expansion | undefined;
}

/** A changed copy. Every token has one shape, which keeps the loops over them fast. */
export function copyToken(token: Token, changes: Partial<Token>): Token {
  const { kind = token.kind, text = token.text, gap = token.gap, from = token.from } = changes;
  const { file, start, end, line } = token;
  return { kind, text, file, start, end, line, gap, from };
}

/** The token of the source text that gave rise to this one: an end of the outermost macro use. */
export function siteOf(token: Token, side: keyof Expansion = 'use'): Token {
  let site = token;
  while (site.from) site = site.from[side];
  return site;
}

/** A name without small letters, as macros have by custom. */
export const isInCapitals = (token: Token | undefined): boolean =>
  token?.kind === 'name' && !/[a-z]/.test(token.text);

export const spell = (tokens: readonly Token[]): string =>
  tokens.map(({ text, gap }, index) => (index > 0 && gap !== 'none' ? ` ${text}` : text)).join('');

/** The index of the bracket that closes the one at `open`, or the length. */
export function closingOf(tokens: readonly Token[], open: number): number {
  const opener = tokens[open]?.text ?? '';
  const closer = { '(': ')', '[': ']', '{': '}', '<': '>' }[opener];
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    const text = tokens[index]?.text;
    if (text === opener) depth++;
    else if (text === closer && --depth === 0) return index;
  }
  return tokens.length;
}
