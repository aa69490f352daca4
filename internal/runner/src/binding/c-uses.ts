// What a function of C does with an integer parameter. That says which values it is meant for.
import type { Constant, Description, Expression, Routine } from '@realbits/description';
import { roleOfAll, type Role } from './role.js';

const isName = (each: Expression | undefined, name: string): boolean =>
  each?.kind === 'name' && each.text === name;
const operandsOf = (each: Expression): readonly Expression[] =>
  each.kind === 'list' ? each.entries : 'operands' in each ? each.operands : [];

interface Use {
  readonly parent: Expression;
  readonly index: number;
  /** Of its statement. */
  readonly at: number;
}

function usesOf({ statements }: Routine, name: string): Use[] {
  const visit = (parent: Expression, at: number): Use[] =>
    operandsOf(parent).flatMap((each, index) =>
      isName(each, name) ? { parent, index, at } : visit(each, at),
    );
  return statements.flatMap(({ expression }, at) => visit(expression, at));
}

export function roleInC(
  routine: Routine,
  name: string,
  files: readonly Description[],
  seen = new Set<string>(),
): Role | undefined {
  if (seen.size === seen.add(`${routine.name} ${name}`).size) return undefined;
  const roleOf = ({ parent, index }: Use): Role | undefined => {
    if (parent.kind === 'call') {
      const callee = files
        .flatMap(({ routines }) => routines)
        .find((each) => each.name === parent.operator);
      return callee ? roleInC(callee, callee.parameters[index] ?? '', files, seen) : 'open';
    }
    if (parent.kind !== 'operator') return 'number';
    const { operator, operands } = parent;
    if (/^(?:if|while|!|&&|\|\|)$/.test(operator) || (operator[0] === '?' && index === 0))
      return 'flag';
    const other = operands[1 - index];
    const isWithMore = other?.kind === 'constant' && other.value !== 0 && other.value !== 1;
    return (/^[!=]=$/.test(operator) && !isWithMore) || (operator === '=' && index === 0)
      ? undefined
      : 'number';
  };
  return roleOfAll(usesOf(routine, name).map(roleOf));
}

/** What a use compares the parameter with, or nothing if it does more. */
function comparedWith(
  { statements }: Routine,
  { parent, index, at }: Use,
): readonly Expression[] | undefined {
  if (parent.kind !== 'operator') return undefined;
  if (/^[!=]=$/.test(parent.operator)) return parent.operands.toSpliced(index, 1);
  if (parent.operator !== 'switch') return undefined;
  const later = statements.slice(at + 1).map(({ expression }) => expression);
  const next = later.findIndex((each) => each.kind === 'operator' && each.operator === 'switch');
  return later
    .slice(0, next < 0 ? undefined : next)
    .flatMap((each) => (each.kind === 'operator' && each.operator === 'case' ? each.operands : []));
}

const familyOf = (name: string, { path, enumeration }: Constant): string =>
  enumeration === undefined ? name.slice(0, name.lastIndexOf('_') + 1) : `${path} ${enumeration}`;

/** If C only compares it with named constants: their values, and those of their siblings, which an `else` may stand for. */
export function namedValuesOf(
  routine: Routine,
  name: string,
  files: readonly Description[],
): number[] | undefined {
  const compared = usesOf(routine, name).flatMap(
    (use): readonly (Expression | undefined)[] => comparedWith(routine, use) ?? [undefined],
  );
  const constants = compared.flatMap((each) =>
    each?.kind === 'constant' && each.name && Number.isInteger(each.value) ? each : [],
  );
  if (constants.length < compared.length) return undefined;
  const families = new Set(
    constants.map((each) => familyOf(each.name ?? '', each.definition ?? each)).filter(Boolean),
  );
  const siblings = files
    .flatMap(({ definitions }) => definitions)
    .flatMap(({ name: each, value }) =>
      value.kind === 'constant' &&
      Number.isInteger(value.value) &&
      families.has(familyOf(each, value))
        ? value
        : [],
    );
  const values = [...new Set([...constants, ...siblings].map(({ value }) => value))];
  // One name marks a special value among many.
  return values.length > 1 ? values : undefined;
}
