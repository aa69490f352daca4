// Lays one reading of a file over the earlier ones.
import {
  childrenOf,
  isInteger,
  walk,
  type Constant,
  type Definition,
  type Description,
  type Expression,
  type Operation,
  type Routine,
  type Statement,
  type Word,
} from '@realbits/description';
import { groupBy } from '@realbits/utils';

function sameShape(a: Expression, b: Expression): boolean {
  if (a.kind !== b.kind) return false;
  if (a.kind === 'constant') return a.start === (b as Constant).start;
  if ('operator' in a && 'operator' in b && a.operator !== b.operator) return false;
  if ('text' in a && 'text' in b && a.text !== b.text) return false;
  const [first, second] = [childrenOf(a), childrenOf(b)];
  return (
    first.length === second.length &&
    first.every((each, at) => sameShape(each, second[at] as Expression))
  );
}

/** A value that is an integer under one reading and a float under another has no known type. */
function forgetOpenTypes(kept: Expression, other: Expression): void {
  if (kept.kind === 'list' || other.kind === 'list' || kept.kind === 'constant') return;
  if (kept.type === other.type && !kept.casts && !(other as Word).casts) return;
  const kindsOf = (each: Word | Operation): string =>
    [each.type, ...(each.casts ?? [])]
      .map(isInteger)
      .filter((is, at, all) => is !== all[at - 1])
      .join();
  if (kindsOf(kept) !== kindsOf(other as Word))
    Object.assign(kept, { type: undefined, casts: undefined });
}

function addValues(kept: Expression, other: Expression): void {
  if (kept.kind !== 'constant' || other.kind !== 'constant') {
    forgetOpenTypes(kept, other);
    const second = childrenOf(other);
    childrenOf(kept).forEach((each, at) => addValues(each, second[at] as Expression));
    return;
  }
  kept.mayRound ||= other.mayRound;
  if (other.isUnsure) kept.isUnsure = true;
  for (const { value, integer, width } of [other, ...(other.others ?? [])]) {
    const isKnown = [kept, ...(kept.others ?? [])].some(
      (each) => Object.is(each.value, value) && each.integer === integer && each.width === width,
    );
    if (!isKnown) (kept.others ??= []).push({ value, integer, width });
  }
  if (kept.parts && other.parts && sameShape(kept.parts, other.parts))
    addValues(kept.parts, other.parts);
}

/** Where its first constant or list stands, which the two heads of one table have in common. */
function anchorOf({ start, expression }: Statement): number {
  let anchor: number | undefined;
  walk(expression, (each) => {
    if ('start' in each) anchor ??= each.start;
    return anchor === undefined;
  });
  return anchor ?? start;
}

function loosen({ expression }: Statement): void {
  walk(expression, (each) => {
    if (each.kind === 'list') each.loose = true;
  });
}

/** Adds to `added` the expressions that `routine` did not have yet. */
function mergeRoutine(routine: Routine, other: Routine, added: Set<Expression>): void {
  const byAnchor = groupBy(routine.statements, anchorOf);
  for (const statement of other.statements) {
    const rivals = byAnchor.get(anchorOf(statement)) ?? [];
    const twin = rivals.find(({ expression }) => sameShape(expression, statement.expression));
    if (twin) addValues(twin.expression, statement.expression);
    else {
      if (rivals.length > 0) [statement, ...rivals].forEach(loosen);
      routine.statements.push(statement);
      for (const child of childrenOf(statement.expression)) added.add(child);
    }
  }
  routine.statements.sort((a, b) => a.start - b.start);
}

/** A constant gains the values of the other reading. What only that reading has is added. */
export function mergeReadings(first: Description, second: Description): Description {
  const routines = [...first.routines];
  const byName = groupBy(routines, ({ name }) => name);
  const added = new Set<Expression>();
  for (const routine of second.routines) {
    const anchors = new Set(routine.statements.map(anchorOf));
    const isSame = ({ start, statements }: Routine): boolean =>
      start === routine.start || statements.some((statement) => anchors.has(anchorOf(statement)));
    const known = byName.get(routine.name)?.find(isSame);
    const merged = known ?? { ...routine, statements: [] };
    if (!known) routines.push(merged);
    mergeRoutine(merged, routine, added);
  }
  const isNew = ({ value }: Definition): boolean => added.has(value);
  return {
    ...first,
    routines,
    definitions: [...first.definitions, ...second.definitions.filter(isNew)],
  };
}
