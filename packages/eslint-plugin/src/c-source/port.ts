import { groupBy } from '@realbits/collections';
import type { Settings } from '@realbits/settings';
import type { Literal } from '@realbits/converter/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import { placeOf, type Place } from '../place.js';
import type { SourceCode } from '../syntax.js';
import { isRoundedLater, isStoredInArray } from './later-rounding.js';
import type { Named } from './names.js';
import { bindingAt, entriesOf, scopeNameOf, type Binding } from './port-bindings.js';

type Node = TSESTree.Node;

/** A number of the port. */
export interface PortNumber {
  readonly place: Place;
  readonly literal: Literal;
  /** With its sign and any float rounding. */
  readonly value: number;
  readonly isBigInt: boolean;
  /** Its uses round it to float, or it is stored in what may be a `Float32Array`. */
  mayRound: boolean;
}

export interface Port {
  readonly numbers: readonly PortNumber[];
  /** Outer ones first. */
  readonly definitions: readonly Named<PortNumber>[];
}

function* descendants(root: Node, childrenOf: (node: Node) => (Node | null)[]): Generator<Node> {
  const pending: (Node | null)[] = [root];
  while (pending.length > 0) {
    const node = pending.pop();
    if (!node) continue;
    yield node;
    const children = childrenOf(node);
    for (let index = children.length - 1; index >= 0; index--)
      pending.push(children[index] ?? null);
  }
}

const keyOf = ({ scope, name }: Named<PortNumber>): string => `${scope} ${name}`;

export function readPort(
  sourceCode: SourceCode,
  settings: Settings,
  parse: (node: TSESTree.Literal) => Literal | undefined,
): Port {
  const childrenOf = (node: Node): (Node | null)[] =>
    (sourceCode.visitorKeys[node.type] ?? []).flatMap(
      (key) => node[key as keyof Node] as Node | null | (Node | null)[],
    );
  const byOuter = new Map<Node, PortNumber>();
  const bindings: [Node, Binding][] = [];
  for (const node of descendants(sourceCode.ast, childrenOf)) {
    const binding = bindingAt(node, sourceCode);
    if (binding) bindings.push([node, binding]);
    if (node.type !== 'Literal') continue;
    const isBigInt = typeof node.value === 'bigint';
    const literal = (isBigInt || typeof node.value === 'number') && parse(node);
    if (!literal) continue;
    const place = placeOf(node, sourceCode, settings);
    const size = place.float32 ? Math.fround(Number(node.value)) : Number(node.value);
    const value = place.negative ? -size : size;
    const mayRound = isStoredInArray(place.outer);
    byOuter.set(place.outer, { place, literal, value, isBigInt, mayRound });
  }

  const definitions: Named<PortNumber>[] = [];
  for (const [node, { name, value, fixed, isVariable }] of bindings) {
    if (name === undefined || !value) continue;
    const parts = [...descendants(value, (part) => entriesOf(part) ?? [])];
    const entries = parts.filter((part) => !entriesOf(part)).map((leaf) => byOuter.get(leaf));
    if (!entries.some(Boolean)) continue;
    if (isVariable && isRoundedLater(node, name, sourceCode, settings)) {
      for (const entry of entries) if (entry) entry.mayRound = true;
    }
    const keyed = parts.some((part) => part.type === 'ObjectExpression');
    const scope = scopeNameOf(node, sourceCode);
    definitions.push({ name, scope, fixed, isTable: parts.length > 1, keyed, entries });
  }
  // A property that every row of a table has is no constant.
  const namesakes = groupBy(definitions, keyOf);
  return {
    numbers: [...byOuter.values()],
    definitions: definitions.map((definition) => ({
      ...definition,
      fixed: definition.fixed && namesakes.get(keyOf(definition))?.length === 1,
    })),
  };
}
