// Runs a port beside its C. Nothing but `realbits test` loads this package.
import { CPlaces, emptyResult, type FileResult, type Finding } from '@realbits/aligner';
import { storedPathOf, type AcceptedEntry } from '@realbits/settings';
import { groupBy } from '@realbits/utils';
import { entriesOfTest, isOfLibrary, matchAccepted, type Found } from './accepted.js';
import { isGiven } from './assess/assessment.js';
import { isAssessed } from './assess/schedule.js';
import { STRICT } from './c/units.js';
import { Broken } from './model/broken.js';
import { NotRun } from './model/not-run.js';
import { lineOf } from './reading/port-file.js';
import type { TestRequest } from './request.js';
import { requireSupportedSystem, run, type Run } from './run.js';
import { Scratch } from './scratch.js';
import { FindingWriter } from './wording/findings.js';
import { functionOf, shortfallOf } from './wording/functions.js';
import { callsText } from './wording/results.js';

export interface Tested {
  readonly results: readonly FileResult[];
  /** All of them, the one that explains most first. */
  readonly findings: readonly Finding[];
  /** Of all the functions that are listed, and of those that they called. */
  readonly statements: { readonly reached: number; readonly total: number };
  /** What was assumed to build the C, in sentences. */
  readonly assumptions: readonly string[];
  readonly compiler: {
    readonly command: string;
    readonly version: string;
    readonly flags: readonly string[];
  };
}

/** An entry is stale only if this run would have found its difference. */
function wasLookedFor(
  entry: AcceptedEntry,
  { verdicts }: Run,
  { call, exact, strict }: TestRequest,
): boolean {
  const [name] = entry.port.split(/[( ]/, 1);
  const own = [...verdicts]
    .filter(([{ port }]) => port.name === name)
    .map(([, verdict]) => verdict);
  if (call || isOfLibrary(entry)) return false;
  if (!entry.port.includes('(')) return strict || (entry.c !== 'run' && own.some(isAssessed));
  return own
    .filter(isAssessed)
    .some(
      (each) =>
        exact ||
        !each.close.some(
          (execution) =>
            isGiven(each, execution) && entry.port.startsWith(callsText(execution.testCase)),
        ),
    );
}

function findingsOf(done: Run, listed: Run['verdicts'], { exact, strict }: TestRequest): Found[] {
  const writer = new FindingWriter(done.watchpoints, new CPlaces(done.port.sources));
  const broken = [...listed].flatMap(([pair, verdict]) =>
    verdict instanceof Broken ? { pair, verdict } : [],
  );
  // A file that does not load is one finding.
  const byFault = groupBy(broken, ({ pair, verdict }) =>
    verdict.kind === 'load' ? pair.file : pair,
  );
  const shortfalls = [...listed].flatMap(([pair, verdict]) => {
    const shortfall = shortfallOf(verdict, done);
    return shortfall ? writer.ofShortfall(pair, shortfall) : [];
  });
  return [
    ...[...byFault.values()].flatMap(([first]) =>
      first ? writer.ofBroken(first.pair, first.verdict) : [],
    ),
    ...done.groups.map((group) => writer.ofGroup(group)),
    ...(exact
      ? [...done.closeness].flatMap(([assessment, own]) =>
          own.map((each) => writer.ofCloseness(assessment, each)),
        )
      : []),
    ...(strict
      ? [
          ...shortfalls,
          ...done.unpaired
            .filter(({ computes }) => computes)
            .map((each) => writer.ofUnpaired(each)),
        ]
      : []),
  ];
}

/** A faulty statement is close to C's on some inputs. That is no second finding, but it needs its own accepted entry. */
function withoutEchoes(all: readonly Found[], accepted: ReadonlyMap<Found, unknown>): Found[] {
  const open = all.filter((each) => !accepted.has(each));
  const faultAt = ({ file, finding }: Found): Found | undefined =>
    finding.message.messageId === 'close'
      ? open.find(
          (each) =>
            each.file === file &&
            each.finding.message.messageId === 'cause' &&
            String(each.finding.range) === String(finding.range),
        )
      : undefined;
  const echoes = groupBy(open.filter(faultAt), faultAt);
  return all.flatMap((each) => {
    if (!accepted.has(each) && faultAt(each)) return [];
    const { file, finding } = each;
    const more = echoes.get(each)?.map((echo) => echo.finding);
    return more
      ? { file, finding: { ...finding, companions: [...(finding.companions ?? []), ...more] } }
      : each;
  });
}

export async function testPort(request: TestRequest): Promise<Tested> {
  requireSupportedSystem();
  const scratch = new Scratch();
  const done = await run(request, scratch).finally(scratch.close);
  const { statements } = done.watchpoints;
  const reached = new Set(
    [...done.verdicts.values()].filter(isAssessed).flatMap((each) => [...each.reached]),
  );
  const owners = new Set([...reached].map((id) => statements[id]?.owner));
  const listed = new Map(
    [...done.verdicts].filter(
      ([{ node }, each]) => !(each instanceof NotRun && each.isHelper && owners.has(node)),
    ),
  );
  for (const { node } of listed.keys()) owners.add(node);
  const unreached = groupBy(
    statements.flatMap((each, id) => (each && !reached.has(id) ? each : [])),
    ({ owner }) => owner,
  );

  const all = findingsOf(done, listed, request);
  const accepted = matchAccepted(all);
  const found = withoutEchoes(all, accepted);
  const used = new Set(accepted.values());
  const byFile = groupBy(found, ({ file }) => file.path);
  const functions = groupBy(listed, ([{ file }]) => file.path);
  const unpaired = groupBy(done.unpaired, ({ file }) => file.path);
  const results = [...new Set([...done.results.keys(), ...byFile.keys()])].map(
    (path): FileResult => {
      const config = request.configOf(path);
      const own = byFile.get(path) ?? [];
      return {
        ...(done.results.get(path) ?? emptyResult(path)),
        findings: own.filter((each) => !accepted.has(each)).map(({ finding }) => finding),
        accepted: own.flatMap((each) => {
          const [entry, { range, message }] = [accepted.get(each), each.finding];
          return entry
            ? { range, difference: entry, line: message.line, reason: entry.reason }
            : [];
        }),
        stale: entriesOfTest(config)
          .filter(
            (entry) =>
              entry.file === storedPathOf(config, path) &&
              !used.has(entry) &&
              wasLookedFor(entry, done, request),
          )
          .map((entry) => ({ entry, count: entry.count })),
        functions: (functions.get(path) ?? []).map(([pair, verdict]) => {
          const lines = request.call
            ? []
            : (unreached.get(pair.node) ?? []).map(({ file, node }) => lineOf(file, node));
          return functionOf(pair, verdict, done, [...new Set(lines)]);
        }),
        withoutCounterpart: (unpaired.get(path) ?? []).map(({ file, name, node }) => ({
          name,
          line: lineOf(file, node),
        })),
      };
    },
  );
  const { words, version } = done.compiler;
  return {
    results,
    findings: found.filter((each) => !accepted.has(each)).map(({ finding }) => finding),
    statements: {
      reached: reached.size,
      total: statements.filter((each) => each && owners.has(each.owner)).length,
    },
    assumptions: [
      ...new Set(
        [...done.verdicts.values()].filter(isAssessed).flatMap((each) => each.assumptions),
      ),
    ],
    compiler: { command: words.join(' '), version, flags: [...STRICT, ...done.flags] },
  };
}
