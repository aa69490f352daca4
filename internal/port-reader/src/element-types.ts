// What an array does to the values that are stored in it.
import type { Expression } from '@realbits/description';
import { addTo } from '@realbits/utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from './names.js';
import { findVariable, unwrapAll, type SourceCode } from './syntax.js';

type Node = TSESTree.Node;

function elementTypeOf(value: Node): string | undefined {
  const node = unwrapAll(value);
  if (node.type === 'ArrayExpression') return 'double';
  const name = node.type === 'NewExpression' ? (lastName(node.callee) ?? '') : '';
  const [, kind, bits] = /^(Int|Uint)(8|16|32)Array$/.exec(name) ?? [];
  if (kind) return `${kind.toLowerCase()}${bits}_t`;
  return name === 'Float32Array'
    ? 'float'
    : /^(?:Float64)?Array$/.test(name)
      ? 'double'
      : undefined;
}

/** An array may be made further down than it is used, so the types are given at the end. */
export class ElementTypes {
  private readonly values = new Map<unknown, Node[]>();
  private readonly elements: [element: Expression, array: Node][] = [];

  constructor(private readonly sourceCode: SourceCode) {}

  /** A parameter may hold any array, whatever else has its name. */
  private isParameter(array: Node): boolean {
    const variable =
      array.type === 'Identifier' && findVariable(this.sourceCode, array, array.name);
    return !!variable && variable.defs[0]?.type === 'Parameter';
  }

  onValue(place: Node | string, value: Node): void {
    const isPlaceholder = value.type === 'Literal';
    if (!isPlaceholder)
      addTo(this.values, typeof place === 'string' ? place : lastName(place), value);
  }

  onStore(element: Expression, array: Node): void {
    this.elements.push([element, unwrapAll(array)]);
  }

  assign(): void {
    const types = new Map<unknown, string | undefined>();
    for (const [element, array] of this.elements) {
      const name = lastName(array);
      if (!types.has(name)) {
        const all = new Set(this.values.get(name)?.map(elementTypeOf));
        types.set(name, all.size === 1 ? [...all][0] : undefined);
      }
      if (name && types.get(name) && !this.isParameter(array))
        Object.assign(element, { type: types.get(name) });
    }
  }
}
