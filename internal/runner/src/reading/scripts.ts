// Classic scripts, as for a `<script>` element. They share one scope, so each is loaded after those that it needs.
import { addTo, memoize } from '@realbits/utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { PortFile } from './port-file.js';

const GLOBAL_OBJECTS = ['window', 'self', 'globalThis'];

export const isScript = memoize(
  ({ nodes }: PortFile): boolean =>
    !nodes.some(
      (node) =>
        /^(?:TS)?(?:Export|Import(?!Expression))/.test(node.type) ||
        (node.type === 'Identifier' && node.name === 'exports'),
    ),
);

function globalStoredBy(node: TSESTree.Node): string | undefined {
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression')
    return undefined;
  const { object, property } = node.left;
  return object.type === 'Identifier' &&
    GLOBAL_OBJECTS.includes(object.name) &&
    property.type === 'Identifier'
    ? property.name
    : undefined;
}

const namesOf = memoize(
  ({ sourceCode, nodes }: PortFile): { declared: string[]; used: string[] } => {
    const top = sourceCode.scopeManager?.acquire(sourceCode.ast, true);
    const free = top?.through ?? [];
    const declared = [
      ...(top?.variables ?? []).filter(({ defs }) => defs[0]).map(({ name }) => name),
      ...free
        .filter((each) => each.isWrite() && each.from === top)
        .map(({ identifier }) => identifier.name),
      ...nodes.flatMap((node) => globalStoredBy(node) ?? []),
    ];
    return {
      declared,
      used: [...new Set(free.map(({ identifier }) => identifier.name))].filter(
        (name) => !declared.includes(name),
      ),
    };
  },
);

/** The shortest first, since a bundle declares all that its sources do. */
const declarersIn = memoize((files: readonly PortFile[]): Map<string, PortFile[]> => {
  const declarers = new Map<string, PortFile[]>();
  for (const file of files
    .filter(isScript)
    .sort((a, b) => a.sourceCode.text.length - b.sourceCode.text.length))
    for (const name of namesOf(file).declared) addTo(declarers, name, file);
  return declarers;
});

/** In the order of loading, with the script itself last. */
export function scriptsFor(file: PortFile, files: readonly PortFile[]): PortFile[] {
  const [seen, order] = [new Set<PortFile>(), [] as PortFile[]];
  const visit = (each: PortFile): void => {
    seen.add(each);
    for (const name of namesOf(each).used) {
      const declarers = name in globalThis ? [] : (declarersIn(files).get(name) ?? []);
      if (declarers[0] && !declarers.some((declarer) => seen.has(declarer))) visit(declarers[0]);
    }
    order.push(each);
  };
  visit(file);
  return order;
}
