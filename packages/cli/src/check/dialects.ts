import { createRequire } from 'node:module';
import type { Linter } from 'eslint';
import { javascriptParser } from './javascript-parser.js';

/** Loaded on first use: it holds the whole of TypeScript. */
function typescript(): Linter.LanguageOptions {
  return { parser: createRequire(__filename)('./typescript-parser.cjs') as Linter.Parser };
}

function javascript(sourceType: 'module' | 'commonjs'): Linter.LanguageOptions {
  return { sourceType, parser: javascriptParser, parserOptions: { sourceType } };
}

/** The ways to parse a file, most likely first. Its name does not say if it is a module. */
export function* dialectsOf(path: string): Generator<Linter.LanguageOptions> {
  if (!/\.[cm]?tsx?$/i.test(path)) {
    const order = /\.cjs$/i.test(path)
      ? (['commonjs', 'module'] as const)
      : (['module', 'commonjs'] as const);
    yield* order.map(javascript);
  }
  // For JavaScript this is the last resort, which knows decorators.
  yield typescript();
}
