import { walk, type Expression, type Routine } from '@realbits/description';
import { memoize } from '@realbits/utils';
import { distinctiveDigits } from '../../numbers.js';
import { DIGITS } from '../../thresholds.js';

const isSmall = (entry: Expression): boolean =>
  entry.kind === 'constant' &&
  Number.isInteger(entry.value) &&
  distinctiveDigits(entry.written) < DIGITS.inFunction;

/** Any two arrays share small whole numbers, so such an entry is only ever paired by its place. */
export const smallEntriesOf = memoize(({ statements }: Routine): ReadonlySet<Expression> => {
  const entries = new Set<Expression>();
  for (const { expression } of statements)
    walk(expression, (each) => {
      if (each.kind === 'list' && !each.keyed)
        for (const entry of each.entries) if (isSmall(entry)) entries.add(entry);
    });
  return entries;
});
