// One run: reads the port, tries each function on every core, and looks for the causes of what differs.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import type { FileResult, Overrides } from '@realbits/aligner';
import { TEST_RULE, type Config } from '@realbits/settings';
import { groupBy } from '@realbits/utils';
import { realPathOf } from '@realbits/utils/files';
import { Builder } from './c/builder.js';
import { Compiler } from './c/compiler.js';
import { BuildError } from './c/units.js';
import { inputOf, parseCall } from './calls.js';
import { Explainer } from './causes/explain.js';
import { groupsOf, settled, witnessesOf, type Group } from './causes/group.js';
import { Judge, type Lane, type Sample } from './judge.js';
import { importsOf, PortReader, type PortFile } from './plan/port-file.js';
import { Sites } from './plan/sites.js';
import { Subjects, type Subject, type Unfit } from './plan/subjects.js';
import { PortProcess } from './port/process.js';
import { Scratch } from './scratch.js';
import { largestGap, NotRun, runTrial, type Trial } from './trial.js';
import type { Input } from './values.js';

export interface TestRequest {
  readonly files: readonly string[];
  readonly overrides: Overrides;
  readonly configOf: (path: string) => Config | undefined;
  readonly seed: string;
  readonly runs: number;
  readonly exact: boolean;
  /** The one call to try, as the user wrote it. */
  readonly call: string | undefined;
  readonly onProgress: (text: string) => void;
}

const MOST_IMPORTS = 300;

export class Session {
  readonly results = new Map<string, FileResult>();
  readonly sites = new Sites();
  readonly reader: PortReader;
  readonly files: PortFile[] = [];
  readonly outcomes = new Map<Subject | Unfit, Trial | NotRun>();
  private lanes: Lane[] = [];

  constructor(
    private readonly request: TestRequest,
    private readonly scratch: Scratch,
  ) {
    this.reader = new PortReader(request.overrides, request.configOf);
  }

  private async read(path: string): Promise<FileResult> {
    this.request.onProgress(`Reading ${basename(path)}`);
    // Lets the progress line and Ctrl-C through.
    await new Promise(setImmediate);
    const { result, file } = this.reader.read(path);
    if (file) this.sites.add(file);
    if (file) this.files.push(file);
    return result;
  }

  private startLanes(builder: Builder): void {
    const { scratch, sites } = this;
    for (const { probed } of this.lanes) probed.stop();
    this.lanes = Array.from({ length: availableParallelism() }, (_, at) => ({
      scratch,
      builder,
      probed: new PortProcess(scratch, sites.texts, scratch.newFolder()),
      plain: this.lanes[at]?.plain ?? new PortProcess(scratch, new Map(), scratch.newFolder()),
    }));
  }

  private async onLanes<Item, Result>(
    items: readonly Item[],
    work: (item: Item, lane: Lane, at: number) => Promise<Result>,
  ): Promise<Result[]> {
    const queue = items.entries();
    const results: Result[] = [];
    await Promise.all(
      this.lanes.map(async (lane) => {
        for (const [at, item] of queue) results[at] = await work(item, lane, at);
      }),
    );
    return results;
  }

  /** An accepted witness is tried again, whatever the seed, and is the one to show while it holds. */
  private givenFor(subject: Subject): Input[] {
    const { call } = this.request;
    if (call) return [inputOf(subject, parseCall(call))];
    const entries =
      subject.file.config?.accepted.filter(
        ({ rule, port }) => rule === TEST_RULE && port.startsWith(`${subject.ours.name}(`),
      ) ?? [];
    return entries.flatMap(({ port }) => {
      try {
        return [inputOf(subject, parseCall(port.slice(0, port.indexOf(')') + 1)))];
      } catch {
        // The function has other parameters now, so the entry is stale.
        return [];
      }
    });
  }

  private readonly isKept = (trial: Trial, sample: Sample): boolean =>
    !!this.request.call ||
    this.givenFor(trial.judge.subject).some((input) =>
      input.every((value, at) => Object.is(value, sample.input[at])),
    );

  private async trialOf(subject: Subject, lane: Lane): Promise<Trial | NotRun> {
    const { seed, runs, call } = this.request;
    const judge = new Judge(subject, lane);
    try {
      return await runTrial(judge, { seed, runs: call ? 0 : runs, given: this.givenFor(subject) });
    } catch (error) {
      if (error instanceof NotRun) return error;
      if (error instanceof BuildError)
        return new NotRun(
          `${error.message}. It may need "defines", "includes" or "compileCommands"`,
        );
      throw error;
    } finally {
      judge.stop();
    }
  }

  /** A cause may lie in a file that was not named. */
  private async readImports(trials: readonly Trial[]): Promise<void> {
    const paths = new Set(trials.map(({ judge }) => judge.subject.file.path));
    for (const path of paths) {
      if (paths.size > MOST_IMPORTS) break;
      if (!this.results.has(path) && !this.sites.texts.has(realPathOf(path))) await this.read(path);
      for (const each of importsOf(path, readFileSync(path, 'utf8'))) paths.add(each);
    }
  }

  private async explain(trials: readonly Trial[], builder: Builder): Promise<Group[]> {
    const known = this.sites.texts.size;
    await this.readImports(trials);
    if (this.sites.texts.size > known) this.startLanes(builder);
    const explainer = new Explainer(this.sites);
    const withJudge = async <Result>(
      { judge }: Trial,
      lane: Lane,
      work: () => Promise<Result>,
    ): Promise<Result> => {
      this.request.onProgress(`Looking for the cause in ${judge.subject.ours.name}`);
      judge.lane = lane;
      return work().finally(() => judge.stop());
    };
    const witnesses = await this.onLanes(trials, (trial, lane) =>
      withJudge(trial, lane, () => witnessesOf(trial, explainer, this.isKept)),
    );
    const groups = groupsOf(witnesses.flat(), this.isKept);
    const done = new Map<Group, Group | undefined>();
    await this.onLanes([...groupBy(groups, ({ witness }) => witness.trial)], ([trial, own], lane) =>
      withJudge(trial, lane, async () => {
        for (const group of own)
          done.set(
            group,
            await settled(group, explainer, this.isKept(trial, group.witness.sample)),
          );
      }),
    );
    const found = groups.flatMap((group) => done.get(group) ?? []);
    const isRounding = (at: number): boolean =>
      !!witnesses[at]?.every(({ causes }) => causes?.length === 0);
    return [
      ...found,
      ...trials.flatMap((trial, at) => {
        if (found.some((group) => group.trials.includes(trial))) return [];
        // With C's roundings at each statement it agrees, so it is only rounding that has added up.
        if (isRounding(at))
          this.outcomes.set(trial.judge.subject, {
            ...trial,
            state: 'close',
            ulps: Math.max(
              trial.ulps,
              largestGap(trial.samples, trial.judge.subject.entry.returns),
            ),
          });
        return isRounding(at) ? [] : this.wholeOf(trial);
      }),
    ];
  }

  private wholeOf(trial: Trial): Group {
    const sample =
      trial.samples.find((each) => this.isKept(trial, each)) ?? (trial.samples[0] as Sample);
    return {
      witness: { trial, sample, causes: undefined, values: new Map() },
      cause: undefined,
      count: trial.samples.length,
      total: trial.count,
      trials: [trial],
    };
  }

  private trialsIn(state: Trial['state']): Trial[] {
    return [...this.outcomes.values()].filter(
      (each): each is Trial => !(each instanceof NotRun) && each.state === state,
    );
  }

  async run(): Promise<Group[]> {
    const { request, scratch, sites } = this;
    const wanted = request.call === undefined ? undefined : parseCall(request.call).name;
    const compiler = await Compiler.find(scratch);
    for (const path of request.files) this.results.set(path, await this.read(path));
    const subjects = new Subjects(this.files);
    const chosen = subjects.all.filter(({ ours }) => !wanted || ours.name === wanted);
    if (wanted && !chosen[0])
      throw new Error(`no function ${wanted} of these files has a counterpart in the C.`);
    const builder = new Builder(compiler, scratch, subjects.entriesIn, sites.sitesIn);
    this.startLanes(builder);
    const outcomes = await this.onLanes(chosen, async (subject, lane, at) => {
      request.onProgress(`Running ${at + 1} of ${chosen.length}: ${subject.ours.name}`);
      return 'reason' in subject
        ? new NotRun(subject.reason, subject.isHelper)
        : this.trialOf(subject, lane);
    });
    chosen.forEach((subject, at) => this.outcomes.set(subject, outcomes[at] as Trial));
    const groups = await this.explain(this.trialsIn('different'), builder);
    return [
      ...groups,
      ...(request.exact ? this.trialsIn('close').map((trial) => this.wholeOf(trial)) : []),
    ];
  }
}
