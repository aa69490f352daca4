// JavaScript has no pointers, so C's `p[3]` becomes `table[p + 3]` or `table[tablePos + 3]`.
import { perObject } from '@realbits/collections';
import { walk, type Expression, type Operation, type Routine } from '../description.js';
import { looseName } from '../names.js';

const operandsOf = (expression: Expression | undefined, operator: string): readonly Expression[] =>
  expression?.kind === 'operator' && expression.operator === operator ? expression.operands : [];

/** The names that are an index by themselves somewhere, as `i` is in `a[i]`. */
const countersOf = perObject(({ statements }: Routine): Set<string> => {
  const names = new Set<string>();
  for (const { expression } of statements) {
    walk(expression, (each) => {
      const [, index] = operandsOf(each, '[]');
      if (index?.kind === 'name') names.add(index.text);
    });
  }
  return names;
});

/** The access as C would have it, where a name in the index stands for a pointer. */
export function asPointerAccess(access: Operation, routine: Routine): Operation | undefined {
  if (access.operator !== '[]') return undefined;
  const [table, index] = access.operands;
  const [base, offset] = operandsOf(index, '+');
  if (table?.kind !== 'name' || base?.kind !== 'name' || !offset) return undefined;
  const isOwn =
    base.text.length > table.text.length && looseName(base.text).startsWith(looseName(table.text));
  if (isOwn) return { ...access, operands: [table, offset] };
  const isPointer =
    offset.kind === 'constant' && base.text.length > 1 && !countersOf(routine).has(base.text);
  return isPointer ? { ...access, operands: [base, offset] } : undefined;
}
