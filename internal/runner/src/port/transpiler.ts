// Turns TypeScript, JSX and ES modules into CommonJS.
import { basename } from 'node:path';
import { createJiti } from 'jiti/static';

/** With `isAsync`, each import is awaited. Throws a `SyntaxError`. */
export type Transpiler = (path: string, text: string, isAsync: boolean) => string;

/** jiti throws no error, but gives this line in place of the code. */
const FAILURE = 'exports.__JITI_ERROR__ = ';

export function transpilerWith(cache: string): Transpiler {
  const jiti = createJiti(__filename, { fsCache: cache });
  return (path, text, isAsync) => {
    const code = jiti.transform({
      source: text,
      filename: path,
      ts: /\.[cm]?tsx?$/.test(path),
      jsx: !/\.[cm]?ts$/.test(path),
      async: isAsync,
    });
    if (!code.startsWith(FAILURE)) return code;
    const { line, message } = JSON.parse(code.slice(FAILURE.length)) as {
      line: number;
      message: string;
    };
    throw new SyntaxError(`${message.trim()} (${basename(path)}:${line})`);
  };
}
