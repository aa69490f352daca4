// Runs a port beside its C. Nothing but `realbits test` loads this package.
import {
  CPlaces,
  emptyResult,
  type FileResult,
  type Finding,
  type TestedFunction,
} from '@realbits/aligner';
import { Allowance, entriesOf, TEST_RULE, type AcceptedEntry } from '@realbits/settings';
import { groupBy } from '@realbits/utils';
import { Findings, resultsText } from './findings.js';
import type { Subject, Unfit } from './plan/subjects.js';
import { Scratch } from './scratch.js';
import { Session, type TestRequest } from './session.js';
import { NotRun, type Trial } from './trial.js';

export interface Tested {
  readonly results: readonly FileResult[];
  /** All of them, the one that explains most first. */
  readonly findings: readonly Finding[];
  /** Of the functions that ran, and of those that they called. */
  readonly statements: { readonly reached: number; readonly total: number };
}

function functionOf(
  { file, ours, theirs, original }: Subject | Unfit,
  outcome: Trial | NotRun,
  session: Session,
): TestedFunction {
  const c = {
    name: theirs.name,
    filePath: original.path,
    line: session.reader.sources.lineAt(original.path, theirs.start),
  };
  const known = { name: ours.name, line: file.lines.positionAt(ours.start).line, c };
  if (outcome instanceof NotRun) return { ...known, state: 'notRun', reason: outcome.message };
  const { state, count, samples, ulps } = outcome;
  return {
    ...known,
    state,
    inputCount: count,
    ...(state === 'close' && { ulps }),
    ...(state === 'different' && { differingCount: samples.length }),
    ...(samples[0] && { example: resultsText(outcome, samples[0]) }),
  };
}

/** An entry is stale only if the function of its witness has run. */
function withAccepted(
  result: FileResult,
  { configOf, call, exact }: TestRequest,
  session: Session,
): FileResult {
  const config = configOf(result.path);
  const allowance = new Allowance(
    config ? entriesOf(config, result.path).filter(({ rule }) => rule === TEST_RULE) : [],
  );
  const taken = result.findings.map(({ difference }) => difference && allowance.take(difference));
  const wasLookedFor = ({ port }: AcceptedEntry): boolean =>
    !call &&
    [...session.outcomes].some(
      ([{ ours }, outcome]) =>
        !(outcome instanceof NotRun) &&
        (exact || outcome.state !== 'close') &&
        port.startsWith(`${ours.name}(`),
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
  const session = new Session(request, scratch);
  const groups = await session.run().finally(scratch.close);
  const { sites, outcomes, reader } = session;
  const reached = new Set(
    [...outcomes.values()].flatMap((each) =>
      each instanceof NotRun ? [] : [...each.judge.reached],
    ),
  );
  const owners = new Set([...reached].map((id) => sites.statements[id]?.owner));
  const wording = new Findings(sites, new CPlaces(reader.sources));
  const found = groups.map((group) => wording.findingOf(group));
  const byFile = groupBy(found, ({ file }) => file.path);
  const shown = [...outcomes].filter(
    ([{ node }, outcome]) => !(outcome instanceof NotRun && outcome.isHelper && owners.has(node)),
  );
  const functions = groupBy(shown, ([{ file }]) => file.path);
  const results = [...new Set([...session.results.keys(), ...byFile.keys()])].map((path) =>
    withAccepted(
      {
        ...(session.results.get(path) ?? emptyResult(path)),
        findings: byFile.get(path)?.map(({ finding }) => finding) ?? [],
        functions:
          functions.get(path)?.map(([subject, outcome]) => functionOf(subject, outcome, session)) ??
          [],
      },
      request,
      session,
    ),
  );
  const reported = new Set(results.flatMap(({ findings }) => findings));
  return {
    results,
    findings: found.map(({ finding }) => finding).filter((finding) => reported.has(finding)),
    statements: {
      reached: reached.size,
      total: sites.statements.filter((each) => each && owners.has(each.owner)).length,
    },
  };
}
