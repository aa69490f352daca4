/** The first index whose item passes `isPast`, or the length. All later items must pass too. */
export function firstIndexPast<Item>(
  items: ArrayLike<Item>,
  isPast: (item: Item) => boolean,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A group that has `most` items takes no more. */
export function addTo<Key, Item>(
  groups: Map<Key, Item[]>,
  key: Key,
  item: Item,
  most = Infinity,
): void {
  const group = groups.get(key);
  if (!group) groups.set(key, [item]);
  else if (group.length < most) group.push(item);
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** Remembers what `compute` gives for each object, as long as that lives. */
export function memoize<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined && !results.has(key)) results.set(key, (result = compute(key)));
    return result as Result;
  };
}

const MAX_REMEMBERED = 100_000;

/** The same for names and numbers. It starts afresh when it has grown large. */
export function memoizeByValue<
  Key extends string | number,
  Result extends object | string | number,
>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result !== undefined) return result;
    if (results.size === MAX_REMEMBERED) results.clear();
    results.set(key, (result = compute(key)));
    return result;
  };
}
