import { parse, printParseErrorCode, type ParseError, type ParseOptions } from 'jsonc-parser';
import { SettingsError } from './settings.js';

/** Throws a `SettingsError` with the line and the column of the first mistake. */
export function parseJson(path: string, text: string, options: ParseOptions = {}): unknown {
  const errors: ParseError[] = [];
  const json: unknown = parse(text, errors, { allowTrailingComma: true, ...options });
  const [first] = errors;
  if (!first) return json;
  const conflict = text.search(/^(?:<{7}|={7}|>{7})(?: |\r?$)/m);
  if (conflict >= 0) {
    const line = text.slice(0, conflict).split('\n').length;
    throw new SettingsError(
      `${path}:${line}: it has a merge conflict. Resolve that, and remove the markers.`,
    );
  }
  const lines = text.slice(0, first.offset).split('\n');
  const cause = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new SettingsError(
    `${path}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}: it is not JSON: ${cause}.`,
  );
}
