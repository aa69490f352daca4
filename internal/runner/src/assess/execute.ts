// Runs test cases on both sides, and says how each pair of outcomes agrees.
// A difference stands only once each innocent explanation has been tried on it.
import type { Variant } from '../c/units.js';
import {
  agreementOf,
  compareWithDisturbed,
  firstFarOutput,
  isApart,
  overflowsEarlier,
} from '../compare/outcomes.js';
import type { Agreement, COutcome, Execution, PortAnswer, PortOutcome } from '../model/outcome.js';
import {
  areSameValues,
  hasUnnamedValue,
  outputsOfCase,
  type TestCase,
} from '../model/test-case.js';
import type { Harness } from './harness.js';

const NOISE_MODES = [1, 2, 3, 4, 5, 6];
const PORT_NOISE_MODES = [1, 2, 3, 4];
const WIDENING_CHECKS = 100;
const SKIPPED: PortOutcome = { status: 'skipped' };

type Suspect = Execution & { readonly port: PortAnswer };
/** For each suspect, what is to be changed in it, if anything. */
type Excuse = (
  harness: Harness,
  suspects: readonly Suspect[],
  all: readonly Execution[],
) => Promise<(Partial<Execution> | undefined)[]>;

const casesOf = (executions: readonly Execution[]): TestCase[] =>
  executions.map(({ testCase }) => testCase);
const CLOSE = { agreement: 'close' } as const;

/** C itself could give the port's numbers, if it rounded otherwise. */
const roundingOfC =
  (variant: Variant): Excuse =>
  async (harness, suspects) => {
    const testCases = casesOf(suspects);
    const centres =
      variant === 'checked' ? suspects.map(({ c }) => c) : await harness.runC(testCases, variant);
    const runs: COutcome[][] = [];
    for (const noise of NOISE_MODES) runs.push(await harness.runC(testCases, variant, { noise }));
    return suspects.map(({ testCase, port }, at) => {
      const centre = centres[at] as COutcome;
      if (centre.status !== 'answered') return undefined;
      const outputs = outputsOfCase(testCase);
      const disturbed = runs
        .map((run) => run[at] as COutcome)
        .filter(({ status }) => status === 'answered');
      const { isClose, spreads } = compareWithDisturbed(
        outputs,
        port.values,
        centre.values,
        disturbed.map(({ values }) => values),
      );
      const takesOtherWays = disturbed.some(({ signature }) => signature !== centre.signature);
      const isAtStep = isClose && isApart(outputs, port.values, centre.values, takesOtherWays);
      return { ...(isClose && { ...CLOSE, isAtStep }), ...(variant === 'checked' && { spreads }) };
    });
  };

/** C that works on the bits of a float is another program with doubles, and then far from itself on many inputs. */
async function survivesWidening(harness: Harness, all: readonly Execution[]): Promise<boolean> {
  const agreeing = all
    .filter(({ agreement }) => agreement === 'identical' || agreement === 'close')
    .slice(-WIDENING_CHECKS);
  const widened = await harness.runC(casesOf(agreeing), 'widened');
  const far = agreeing.filter(({ testCase, c }, at) => {
    const { status, values } = widened[at] as COutcome;
    const outputs = outputsOfCase(testCase).map((slot) =>
      slot.type.kind === 'floating' ? { ...slot, type: { ...slot.type, bits: 32 } } : slot,
    );
    return status !== 'answered' || isApart(outputs, values, c.values, true);
  });
  return 4 * far.length <= agreeing.length;
}

const doublesForFloats: Excuse = async (harness, suspects, all) => {
  const { hasFloats } = await harness.build((suspects[0] as Suspect).testCase[0].binding);
  const holds = hasFloats && (await survivesWidening(harness, all).catch(() => false));
  const changes = holds ? await roundingOfC('widened')(harness, suspects, all) : [];
  // NaN and the infinities are the same in both types.
  const isFinite = ({ testCase }: Execution): boolean =>
    testCase.every(({ values }) => values.every((value) => Number.isFinite(Number(value))));
  return suspects.map((each, at) => (isFinite(each) ? changes[at] : undefined));
};

const mathsLibrary: Excuse = async (harness, suspects) =>
  (await harness.runWithOneLibrary(suspects, 'checked')).map(({ c, port }, at) => {
    const outputs = outputsOfCase((suspects[at] as Suspect).testCase);
    return port?.status === 'answered' && firstFarOutput(outputs, port.values, c.values) < 0
      ? CLOSE
      : undefined;
  });

/** The port could give C's numbers, if it rounded otherwise. Arithmetic on whole numbers is not excused so. */
const roundingOfPort: Excuse = async (harness, suspects) => {
  const runs: PortOutcome[][] = [];
  for (const noise of PORT_NOISE_MODES)
    runs.push(await harness.runPort(suspects, 'watched', { noise }));
  return suspects.map(({ testCase, port, c }, at) => {
    const outputs = outputsOfCase(testCase);
    const answers = runs.flatMap(({ [at]: each }) => (each?.status === 'answered' ? each : []));
    // A run that ends elsewhere has crossed a step, and says nothing about this side of it.
    const disturbed = answers.filter(({ exit }) => exit === port.exit).map(({ values }) => values);
    const isFloating =
      outputs[firstFarOutput(outputs, port.values, c.values)]?.type.kind === 'floating';
    if (isFloating && compareWithDisturbed(outputs, c.values, port.values, disturbed).isClose)
      return CLOSE;
    const hasFraction = testCase.some(({ values }) =>
      values.some((value) => !Number.isInteger(Number(value))),
    );
    const isAtStep =
      hasFraction && answers.some(({ values }) => firstFarOutput(outputs, values, c.values) < 0);
    return isAtStep ? { ...CLOSE, isAtStep } : undefined;
  });
};

/** C reads outside an object, or gives other numbers when its memory is laid out otherwise. */
async function undefinedInC(
  harness: Harness,
  differing: readonly Execution[],
): Promise<(Partial<Execution> | undefined)[]> {
  const testCases = casesOf(differing);
  const [plain, bounded] = await Promise.all([
    harness.runC(testCases, 'plain'),
    // Not every compiler can build it.
    harness.runC(testCases, 'bounded').catch((): COutcome[] => []),
  ]);
  return differing.map(({ c }, at) => {
    const isOther = ({ status, values }: COutcome): boolean =>
      status !== 'answered' || !areSameValues(values, c.values);
    const checked = bounded[at];
    const isOutside =
      checked?.status === 'undefined' || (checked?.status === 'answered' && isOther(checked));
    return isOutside || isOther(plain[at] as COutcome) ? { agreement: 'undefined' } : undefined;
  });
}

const EXCUSES = [roundingOfC('checked'), doublesForFloats, mathsLibrary, roundingOfPort];

async function revised<Chosen extends Execution>(
  executions: Execution[],
  isChosen: (execution: Execution) => execution is Chosen,
  changesOf: (chosen: Chosen[]) => ReturnType<Excuse>,
): Promise<Execution[]> {
  const chosen = executions.filter(isChosen);
  if (!chosen[0]) return executions;
  const changes = await changesOf(chosen);
  let next = 0;
  return executions.map((each) => (isChosen(each) ? { ...each, ...changes[next++] } : each));
}

const isDifferent = (each: Execution): each is Execution => each.agreement === 'different';
const isSuspect = (each: Execution): each is Suspect =>
  each.agreement === 'different' && each.port.status === 'answered';

/** What a difference counts as, if C or the input gives cause to doubt it. */
function doubtOf({ testCase, c, port }: Execution, isWarning: boolean): Agreement {
  const givesUp = port.status === 'threw' || port.status === 'noNumber';
  if (givesUp && (isWarning || c.values.some((value) => Number.isNaN(value)))) return 'refused';
  if (isWarning) return 'warned';
  if (hasUnnamedValue(testCase)) return givesUp ? 'refused' : 'unnamed';
  // What follows an overflow depends on the order of operations, which a port may change.
  return c.hasOverflowed ||
    (port.status === 'answered' && overflowsEarlier(outputsOfCase(testCase), port.values, c.values))
    ? 'overflowed'
    : 'different';
}

async function runBuilds(harness: Harness, testCases: readonly TestCase[]): Promise<COutcome[]> {
  const outcomes = await harness.runC(testCases);
  const first = testCases[0]?.[0].binding;
  if (!first || !(await harness.build(first)).optimising[0]) return outcomes;
  const answered = testCases.filter((_, at) => outcomes[at]?.status === 'answered');
  const asBuilt = (await harness.runC(answered, 'asBuilt').catch((): COutcome[] => [])).values();
  return outcomes.map((c) => {
    const built = c.status === 'answered' ? asBuilt.next().value : undefined;
    return built?.status === 'answered' ? { ...c, valuesAsBuilt: built.values } : c;
  });
}

export async function execute(
  harness: Harness,
  testCases: readonly TestCase[],
): Promise<Execution[]> {
  const inC = (await runBuilds(harness, testCases)).map((c, at) => ({
    testCase: testCases[at] as TestCase,
    c,
  }));
  const answers = await harness.runPort(inC.filter(({ c }) => c.status === 'answered'));
  let next = 0;
  let executions = inC.map(({ testCase, c }): Execution => {
    const port = c.status === 'answered' ? (answers[next++] as PortOutcome) : SKIPPED;
    const execution = {
      testCase,
      c,
      port,
      agreement: agreementOf(outputsOfCase(testCase), port, c),
    };
    if (execution.agreement !== 'different') return execution;
    return {
      ...execution,
      agreement: doubtOf(execution, c.hasPrinted && !harness.conditions.ignoresPrinting),
    };
  });
  for (const excuse of EXCUSES)
    executions = await revised(executions, isSuspect, (suspects) =>
      excuse(harness, suspects, executions),
    );
  return revised(executions, isDifferent, (differing) => undefinedInC(harness, differing));
}

/** Whether the port, without its probes, does the same again. */
export async function isRepeatable(harness: Harness, execution: Execution): Promise<boolean> {
  const { port } = execution;
  const [again] = await harness.runPort([execution], 'plain');
  return again?.status === 'answered' && port.status === 'answered'
    ? areSameValues(again.values, port.values)
    : again?.status === port.status;
}
