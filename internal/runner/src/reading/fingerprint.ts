// A digest of a statement, by which an accepted entry knows that the statement has been edited since.
import { createHash } from 'node:crypto';
import { isFunction } from '@realbits/port-reader';
import { firstIndexPast, memoize } from '@realbits/utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { isInside, type PortFile } from './port-file.js';

/** Without its layout, comments, brackets and quotes, which a formatter may change. */
function tokensOf({ sourceCode }: PortFile, { range }: TSESTree.Node): string[] {
  const { tokens } = sourceCode.ast;
  const [first, end] = range.map((offset) =>
    firstIndexPast(tokens, (token) => token.range[0] >= offset),
  );
  return tokens
    .slice(first, end)
    .filter((token) => !'(){};,'.includes(token.value))
    .map(({ value }) =>
      /^[\d.]/.test(value) && Number(value) ? String(Number(value)) : value.replace(/['"]/g, ''),
    );
}

const referencesIn = memoize(({ sourceCode }: PortFile) =>
  (sourceCode.scopeManager?.scopes ?? []).flatMap(({ references }) => references),
);

/** A write, and the conditions under which it runs. */
function withGuards(identifier: TSESTree.Node): TSESTree.Node[] {
  const found = [identifier.parent as TSESTree.Node];
  for (let node = identifier.parent; node && !isFunction(node); node = node.parent)
    if ('test' in node && node.test) found.push(node.test);
  return found;
}

/** What feeds it within its file is part of it: the writes of the variables that it reads, tables, and helpers. */
export function fingerprintOf(file: PortFile, statement: TSESTree.Node): string {
  const nodes = new Set([statement]);
  const seen = new Set<unknown>();
  for (const node of nodes)
    for (const { identifier, resolved: variable } of referencesIn(file)) {
      if (!variable || seen.has(variable) || !isInside(identifier, node)) continue;
      seen.add(variable);
      for (const { type, node: declared } of variable.defs)
        if (type === 'FunctionName') nodes.add(declared);
      for (const write of variable.references.filter((each) => each.isWrite()))
        for (const each of withGuards(write.identifier)) nodes.add(each);
    }
  const tokens = [...nodes].flatMap((each) => tokensOf(file, each));
  return createHash('sha256').update(tokens.join(' ')).digest('hex').slice(0, 12);
}
