// Tries the parsers that a script may need, the quickest and likeliest first.
import { createRequire } from 'node:module';
import type { Linter } from 'eslint';
import { acornParser } from './estree.js';
import type { Script } from './script.js';

export class ParseFailure {
  constructor(
    readonly cause: string,
    readonly line?: number,
    readonly column?: number,
  ) {}

  static of(message: string, line?: number, column?: number): ParseFailure {
    const cause = `it does not parse: ${message.trim().replace(/\s*\n\s*/g, ' ')}`;
    return new ParseFailure(cause, line, column);
  }
}

// Only TypeScript's parser gives a namespace its own scope.
const NAMESPACE = /^[ \t]*(?:export\s+)?(?:declare\s+)?(?:namespace|module)\s+[\w$]/m;

function* parsersFor({ text, dialects }: Script): Generator<Linter.LanguageOptions> {
  const [{ language }] = dialects;
  if (language === 'js' || !NAMESPACE.test(text)) {
    yield* dialects.map((dialect) => ({
      sourceType: dialect.sourceType,
      parser: acornParser(dialect),
    }));
  }
  // The last resort, loaded on first use. It holds the whole of TypeScript, and knows all syntax.
  const parser = createRequire(__filename)('./typescript-parser.cjs') as Linter.Parser;
  yield { parser, parserOptions: { ecmaFeatures: { jsx: language === 'tsx' } } };
}

/** What `attempt` gives with the first parser that takes the script. */
export function withFirstParser<Result>(
  script: Script,
  attempt: (options: Linter.LanguageOptions) => Result | ParseFailure,
): Result | ParseFailure {
  let furthest = new ParseFailure('it does not parse');
  for (const options of parsersFor(script)) {
    const result = attempt(options);
    if (!(result instanceof ParseFailure)) return result;
    if (script.text.includes('\0')) return new ParseFailure('it is a binary file');
    // The dialect that got furthest is most likely the file's own.
    if ((result.line ?? 0) > (furthest.line ?? -1) || script.dialects[0].language !== 'js')
      furthest = result;
  }
  return furthest;
}
