// A digest of a statement, by which an accepted entry knows that the statement has been edited since.
import { createHash } from 'node:crypto';
import type { TSESTree } from '@typescript-eslint/utils';
import { isInside, type PortFile } from './port-file.js';

/** Without its layout, comments, brackets and quotes, which a formatter may change. */
function tokensOf({ sourceCode }: PortFile, { range }: TSESTree.Node): string[] {
  return sourceCode.ast.tokens
    .filter(
      (token) =>
        token.range[0] >= range[0] && token.range[1] <= range[1] && !'(){};,'.includes(token.value),
    )
    .map(({ value }) =>
      /^[\d.]/.test(value) && Number(value) ? String(Number(value)) : value.replace(/['"]/g, ''),
    );
}

/** The tables and constants that it reads from outside its function are part of it. */
export function fingerprintOf(file: PortFile, node: TSESTree.Node): string {
  const read = (file.sourceCode.scopeManager?.scopes ?? []).flatMap(({ references }) =>
    references.filter(
      ({ identifier, resolved, from }) =>
        isInside(identifier, node) && resolved?.scope.variableScope !== from.variableScope,
    ),
  );
  const values = read.flatMap(({ resolved }) => {
    const declared = resolved?.defs[0]?.node;
    return declared?.type === 'VariableDeclarator' &&
      declared.init &&
      !declared.init.type.includes('Function')
      ? declared.init
      : [];
  });
  const tokens = [node, ...new Set(values)].flatMap((each) => tokensOf(file, each));
  return createHash('sha256').update(tokens.join(' ')).digest('hex').slice(0, 12);
}
