// Which statements of the port have a certain counterpart, and so can be compared with it.
import type { Description, Statement } from '@realbits/description';
import { groupBy } from '@realbits/utils';
import type { Alignment } from './align/alignment.js';
import { stepsOf, type Step } from './align/steps.js';

export interface StatementCoverage {
  readonly aligned: readonly Statement[];
  readonly unaligned: readonly Statement[];
}

/** Outside a function, that only names a constant or a table, and those are counted as constants. */
const isDefinition = ({ value }: Step): boolean =>
  value.kind === 'constant' || value.kind === 'list';

export function statementCoverageOf(
  portFile: Description,
  alignment: Alignment,
): StatementCoverage {
  const certain = new Set(
    alignment.steps.flatMap(({ port, isCertain }) => (isCertain ? port : [])),
  );
  const steps = portFile.routines.flatMap((routine) =>
    stepsOf(routine).filter((step) => routine.name || certain.has(step) || !isDefinition(step)),
  );
  const [aligned, unaligned]: [Statement[], Statement[]] = [[], []];
  for (const [statement, own] of groupBy(steps, (step) => step.statement))
    (own.every((step) => certain.has(step)) ? aligned : unaligned).push(statement);
  return { aligned, unaligned };
}
