// C builds rows with a macro, as in `V(1, 0, 3)`, which may reorder, pack or scale its arguments.
// A port calls a function in its place, so what it has to get right is the arguments as written.
import {
  constantPartsOf,
  walk,
  type Constant,
  type Expression,
  type List,
} from '@realbits/description';

/** The arguments of the macro use that gave an entry, in order. None if it is no such entry. */
function argumentsOf(entry: Expression): Constant[] {
  if (!('start' in entry)) return [];
  // What a macro's body brings has the range of the whole use.
  const isWhole = ({ start, end }: Constant): boolean => start === entry.start && end === entry.end;
  const byStart = new Map<number, Constant>();
  let isChanged = false;
  let last = -1;
  const visit = (constant: Constant): void => {
    const isOfBody = constant.start === entry.start || constant.end === entry.end;
    if (!isOfBody) {
      isChanged ||= constant.start <= last;
      byStart.set((last = constant.start), constant);
    } else if (constant.parts && !constant.name) constantPartsOf(constant).forEach(visit);
    else isChanged ||= isWhole(constant);
  };
  walk(entry, (each) => {
    if (each.kind === 'constant') visit(each);
  });
  return isChanged ? [...byStart.values()].sort((a, b) => a.start - b.start) : [];
}

/** The table with each such entry as its arguments. None for a table without any. */
export function asWritten(list: List): List[] {
  const entries = list.entries.map((entry): Expression => {
    const written = argumentsOf(entry);
    if (!('start' in entry) || written.length === 0) return entry;
    return { kind: 'list', entries: written, keyed: false, start: entry.start, end: entry.end };
  });
  return entries.some((entry, at) => entry !== list.entries[at]) ? [{ ...list, entries }] : [];
}
