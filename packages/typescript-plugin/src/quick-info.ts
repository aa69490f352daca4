import { hoverMarkdown, storageIn } from '@realbits/explain/internal';
import { literalAt } from '@realbits/port-reader';
import type { Settings } from '@realbits/settings';
import type * as TypeScript from 'typescript';

/** TypeScript's own answer, with ours added if there is a number at the position. */
export function withLiteralInfo(
  ts: typeof TypeScript,
  file: TypeScript.SourceFile,
  position: number,
  settings: Settings,
  builtIn: TypeScript.QuickInfo | undefined,
): TypeScript.QuickInfo | undefined {
  const literal = literalAt(ts, file, position, settings.float32);
  const markdown = literal && hoverMarkdown(literal.text, storageIn(literal.format), settings);
  if (!markdown) return builtIn;

  const own = builtIn?.documentation ?? [];
  return {
    kind: ts.ScriptElementKind.unknown,
    kindModifiers: '',
    textSpan: { start: literal.start, length: literal.end - literal.start },
    displayParts: [],
    ...builtIn,
    documentation: [...own, { kind: 'text', text: (own.length > 0 ? '\n\n' : '') + markdown }],
  };
}
