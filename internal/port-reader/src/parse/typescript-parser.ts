// A bundle of its own, with its own TypeScript, whichever version the user's project has.
import ts from 'typescript';
import { literalAt, type ScriptLiteral } from '../float32/typescript/literal-at.js';

export { meta, parseForESLint } from '@typescript-eslint/parser';

/** The numbers of a text that need not parse. */
export function literalsIn(
  text: string,
  extension: string,
  float32: readonly string[],
): ScriptLiteral[] {
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  const file = ts.createSourceFile(`document.${extension}`, text, options, true);
  const literals: ScriptLiteral[] = [];
  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const isNumber = ts.isNumericLiteral(node) || ts.isBigIntLiteral(node);
    const literal = isNumber && literalAt(ts, file, node.end - 1, float32);
    if (literal) literals.push(literal);
    node.forEachChild((child) => void pending.push(child));
  }
  return literals;
}
