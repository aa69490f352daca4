/** A seeded source of choices, for generators that carry state from one choice to the next. */
export function randomFrom(seed: number) {
  let state = seed;
  const below = (count: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  return {
    below,
    chance: (percent: number) => below(100) < percent,
    pick: (list) => list[below(list.length)],
  };
}
