// At a step of a function, or after an overflow, a last bit may change the whole result. That excuses a port
// which arranges its arithmetic otherwise. It does not excuse `<` for `<=`, or another rule for a tie.
import type { Expression } from '@realbits/description';
import { groupBy } from '@realbits/utils';
import { isGiven, type Assessment } from '../assess/assessment.js';
import { isRepeatable } from '../assess/execute.js';
import type { Harness } from '../assess/harness.js';
import { routeOf, type Execution } from '../model/outcome.js';
import type { Cause, Diagnoser } from './diagnose.js';

const MOST_EXAMINED = 24;

/** The operations that round, without their operands' names. A sum or a product may have its two turned round. */
function roundingsOf(expression: Expression): string[] {
  if (!('operands' in expression)) return [];
  const { operands } = expression;
  const operator = expression.operator.replace(/(?<=[-+*/])=$/, '');
  if (!/^[-+*/]$/.test(operator) || operands.length < 2) return operands.flatMap(roundingsOf);
  // `floor(x + 0.5)` is a way to write `round(x)`.
  const isHalf = (each: Expression): boolean =>
    each.kind === 'constant' && Math.abs(each.value) === 0.5;
  if ('+-'.includes(operator) && operands.some(isHalf)) return operands.flatMap(roundingsOf);
  const parts = operands.map((each) =>
    each.kind === 'constant' ? String(each.value) : roundingsOf(each).join(),
  );
  return [`(${('+*'.includes(operator) ? parts.sort() : parts).join(operator)})`];
}

function roundsAlike({ point: { step, inC } }: Cause): boolean {
  const [port, c] = [step, inC.step].map((each) =>
    [...new Set(each ? roundingsOf(each.origin) : [])].sort().join(),
  );
  return port === c;
}

/** Those of the doubtful test cases that differ by a statement which rounds as C's does. */
export async function inexcusableIn(
  harness: Harness,
  diagnoser: Diagnoser,
  assessment: Assessment,
): Promise<Execution[]> {
  const { doubtful } = assessment;
  const firsts = [...groupBy(doubtful, routeOf).values()].flatMap((each) => each.slice(0, 2));
  const found: Execution[] = [];
  for (const doubted of new Set([
    ...doubtful.filter((each) => isGiven(assessment, each)),
    ...firsts.slice(0, MOST_EXAMINED),
  ])) {
    const execution: Execution = { ...doubted, agreement: 'different', spreads: undefined };
    const { causes = [] } = await diagnoser.diagnose(harness, assessment, execution);
    if (causes.some(roundsAlike) && (await isRepeatable(harness, execution))) found.push(execution);
  }
  return found;
}
