import { tokenize } from './lexer.js';
import type { Token } from './token.js';

export interface Macro {
  readonly name: Token;
  /** Unset for an object-like macro. */
  readonly parameters: readonly string[] | undefined;
  /** The last parameter takes the remaining arguments. */
  readonly variadic: boolean;
  readonly body: readonly Token[];
}

/** Reads what follows `#define`. */
export function readMacro(tokens: readonly Token[]): Macro | undefined {
  const [name, open] = tokens;
  if (name?.kind !== 'name') return undefined;
  if (open?.text !== '(' || open.gap !== 'none') {
    return { name, parameters: undefined, variadic: false, body: tokens.slice(1) };
  }
  const close = tokens.findIndex(({ text }) => text === ')');
  if (close < 0) return undefined;
  const list = tokens.slice(2, close);
  const parameters = list.filter(({ kind }) => kind === 'name').map(({ text }) => text);
  const variadic = list.at(-1)?.text === '...';
  if (variadic && list.at(-2)?.kind !== 'name') parameters.push('__VA_ARGS__');
  return { name, parameters, variadic, body: tokens.slice(close + 1) };
}

// Each stays one object, since that is how a shared header knows that nothing has changed.
const builtIns = new Map<string, Macro | undefined>();

/** A macro that no file defines. Its tokens have no path, so a report names its use. */
export function builtInMacro(definition: string): Macro | undefined {
  if (!builtIns.has(definition))
    builtIns.set(definition, readMacro(tokenize({ path: '', text: definition })));
  return builtIns.get(definition);
}
