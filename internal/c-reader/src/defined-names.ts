// The names that a file defines, from its own tokens: no header is read and no macro is expanded.
// That is quick enough for every file of a large tree, and tells which files are worth reading or compiling.
import { memoize } from '@realbits/utils';
import { splitDeclarations } from './parse/split.js';
import { tokenize } from './preprocess/lexer.js';
import { closingOf, type SourceFile, type Token } from './preprocess/token.js';

export interface DefinedNames {
  readonly functions: ReadonlySet<string>;
  /** Those that other files can use. */
  readonly variables: ReadonlySet<string>;
}

const balanceOf = (tokens: readonly Token[]): number =>
  tokens.reduce((sum, { text }) => sum + Number(text === '{') - Number(text === '}'), 0);

/** Every branch of an `#if` stays, but for a later one that opens or closes the same brace as the first. */
function withoutDirectives(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  // For each open `#if`, where its current branch starts, unless that is the first.
  const branches: (number | undefined)[] = [];
  let isInDirective = false;
  tokens.forEach((token, at) => {
    if (token.gap === 'newline') isInDirective = token.text === '#';
    if (!isInDirective) return void kept.push(token);
    const directive = token.gap === 'newline' ? (tokens[at + 1]?.text ?? '') : '';
    if (directive.startsWith('if')) return void branches.push(undefined);
    if (!directive.startsWith('el') && directive !== 'endif') return;
    const start = branches.pop();
    if (start !== undefined && balanceOf(kept.slice(start)) !== 0) kept.length = start;
    if (directive !== 'endif') branches.push(kept.length);
  });
  return kept;
}

/** The names outside all brackets that stand before one of `followers`. */
function namesBefore(tokens: readonly Token[], followers: readonly string[]): string[] {
  const names: string[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const { kind, text } = tokens[at] as Token;
    if (text === '(' || text === '{') at = closingOf(tokens, at);
    else if (kind === 'name' && followers.includes(tokens[at + 1]?.text ?? '')) names.push(text);
  }
  return names;
}

export const definedNamesOf = memoize((file: SourceFile): DefinedNames => {
  const [functions, variables] = [new Set<string>(), new Set<string>()];
  const scopes = [withoutDirectives(tokenize(file))];
  for (const tokens of scopes)
    for (const { start, body, end } of splitDeclarations(tokens)) {
      const head = tokens.slice(start, body);
      const first = head[0]?.text ?? '';
      const brace = head.findIndex(({ text }) => text === '{');
      if (body < end) for (const name of namesBefore(head, ['('])) functions.add(name);
      else if (!['extern', 'typedef', 'static'].includes(first))
        for (const name of namesBefore(head, ['=', ';', ',', '['])) variables.add(name);
      // A class may define its methods inside.
      if (brace >= 0 && (first === 'class' || first === 'struct'))
        scopes.push(head.slice(brace + 1, closingOf(head, brace)));
    }
  return { functions, variables };
});

/** Where each declaration of a file starts and ends in its text. */
export const declarationsOf = memoize((file: SourceFile): [start: number, end: number][] => {
  const tokens = withoutDirectives(tokenize(file));
  return [...splitDeclarations(tokens)].map(({ start, end }) => [
    tokens[start]?.start ?? 0,
    tokens[end - 1]?.end ?? 0,
  ]);
});
