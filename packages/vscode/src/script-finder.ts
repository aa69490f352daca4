import { literalAt } from '@realbits/float32/typescript/literal-at';
import { FLOAT32_PLACE } from '@realbits/explain/hover';
import ts from 'typescript';
import type { Finder } from './finder.js';

export function scriptFinder(text: string, extension: string): Finder {
  const file = ts.createSourceFile(
    `document.${extension}`,
    text,
    { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone },
    true,
  );
  return (offset, { float32 }) => {
    const literal = literalAt(ts, file, offset, float32);
    return literal && { ...literal, storage: literal.float32 ? FLOAT32_PLACE : {} };
  };
}
