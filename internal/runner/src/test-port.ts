// Runs a port beside its C. Nothing but `realbits test` loads this package.
import {
  CPlaces,
  emptyResult,
  type FileResult,
  type Finding,
  type Sources,
  type TestedFunction,
} from '@realbits/aligner';
import { Allowance, entriesOf, TEST_RULE, type AcceptedEntry } from '@realbits/settings';
import { groupBy } from '@realbits/utils';
import type { Assessment } from './assess/assessment.js';
import { NotRun } from './model/not-run.js';
import type { FunctionPair } from './reading/port-file.js';
import type { TestRequest } from './request.js';
import { run, type Run } from './run.js';
import { Scratch } from './scratch.js';
import { FindingWriter } from './wording/findings.js';
import { resultsText } from './wording/results.js';

export interface Tested {
  readonly results: readonly FileResult[];
  /** All of them, the one that explains most first. */
  readonly findings: readonly Finding[];
  /** Of the functions that ran, and of those that they called. */
  readonly statements: { readonly reached: number; readonly total: number };
}

function functionOf(
  { file, port, c, cFile }: FunctionPair,
  assessment: Assessment | NotRun,
  sources: Sources,
): TestedFunction {
  const filePath = cFile.description.path;
  const known = {
    name: port.name,
    line: file.lines.positionAt(port.start).line,
    c: { name: c.name, filePath, line: sources.lineAt(filePath, c.start) },
  };
  if (assessment instanceof NotRun)
    return { ...known, state: 'notRun', reason: assessment.message };
  const { state, count, executions, ulps } = assessment;
  return {
    ...known,
    state,
    inputCount: count,
    ...(state === 'close' && { ulps }),
    ...(state === 'different' && { differingCount: executions.length }),
    ...(executions[0] && { example: resultsText(executions[0]) }),
  };
}

/** An entry is stale only if the function of its counterexample has run. */
function withAccepted(
  result: FileResult,
  { configOf, call, exact }: TestRequest,
  assessments: Run['assessments'],
): FileResult {
  const config = configOf(result.path);
  const allowance = new Allowance(
    config ? entriesOf(config, result.path).filter(({ rule }) => rule === TEST_RULE) : [],
  );
  const taken = result.findings.map(({ difference }) => difference && allowance.take(difference));
  const wasLookedFor = ({ port }: AcceptedEntry): boolean =>
    !call &&
    [...assessments].some(
      ([pair, each]) =>
        !(each instanceof NotRun) &&
        (exact || each.state !== 'close') &&
        port.startsWith(`${pair.port.name}(`),
    );
  return {
    ...result,
    findings: result.findings.filter((_, at) => !taken[at]),
    accepted: result.findings.flatMap(({ range, difference, message }, at) =>
      taken[at] && difference
        ? { range, difference, line: message.line, reason: taken[at].reason }
        : [],
    ),
    stale: [...allowance.unused()].flatMap(([entry, count]) =>
      wasLookedFor(entry) ? { entry, count } : [],
    ),
  };
}

export async function testPort(request: TestRequest): Promise<Tested> {
  const scratch = new Scratch();
  const {
    port,
    results: read,
    watchpoints,
    assessments,
    groups,
  } = await run(request, scratch).finally(scratch.close);
  const { statements } = watchpoints;
  const reached = new Set(
    [...assessments.values()].flatMap((each) => (each instanceof NotRun ? [] : [...each.reached])),
  );
  const owners = new Set([...reached].map((id) => statements[id]?.owner));
  const writer = new FindingWriter(watchpoints, new CPlaces(port.sources));
  const found = groups.map((group) => writer.findingOf(group));
  const byFile = groupBy(found, ({ file }) => file.path);
  const shown = [...assessments].filter(
    ([{ node }, each]) => !(each instanceof NotRun && each.isHelper && owners.has(node)),
  );
  const functions = groupBy(shown, ([{ file }]) => file.path);
  const results = [...new Set([...read.keys(), ...byFile.keys()])].map((path) =>
    withAccepted(
      {
        ...(read.get(path) ?? emptyResult(path)),
        findings: byFile.get(path)?.map(({ finding }) => finding) ?? [],
        functions:
          functions.get(path)?.map(([pair, each]) => functionOf(pair, each, port.sources)) ?? [],
      },
      request,
      assessments,
    ),
  );
  const reported = new Set(results.flatMap(({ findings }) => findings));
  return {
    results,
    findings: found.map(({ finding }) => finding).filter((finding) => reported.has(finding)),
    statements: {
      reached: reached.size,
      total: statements.filter((each) => each && owners.has(each.owner)).length,
    },
  };
}
