// Proves the causes of a function's differing inputs, and follows each wrong value back.
import { leavesOf, profileOf } from '@realbits/compare';
import { walk, type Constant, type Routine } from '@realbits/description';
import { groupBy } from '@realbits/utils';
import type { Logged } from '../c/program.js';
import { isNew, Judge, type Sample } from '../judge.js';
import { isInside } from '../plan/port-file.js';
import type { Probed, Site, SiteInC, Sites } from '../plan/sites.js';
import { storedAs, type Value } from '../values.js';
import type { Departure, Log, Script } from './observer.js';
import type { Proof } from './search.js';

export interface Cause {
  /** The same for all statements that one fault reaches. */
  readonly key: string;
  readonly site: Site & { readonly inC: SiteInC };
  readonly departure: Departure;
  /** For a parameter, the statement that makes the call. */
  readonly caller?: Probed | undefined;
  /** The last write of a variable that it reads, where that is not lined up. */
  readonly write?: Site | undefined;
  /** The same in C, where the port has no such write. */
  readonly missing?: SiteInC | undefined;
  /** A named constant of the statement that has another value in C. */
  readonly constant?: Constant | undefined;
}

export interface Explained {
  readonly sample: Sample;
  /** Unset if nothing could be proved. Empty if rounding alone has added up. */
  readonly causes: readonly Cause[] | undefined;
  readonly values: Proof['values'];
  /** The statement with which C has ended, if the port has none like it. */
  readonly unportedExit?: SiteInC | undefined;
}

/** More places than this on one input are code that the port arranges otherwise, and tell a person nothing. */
const MOST_FAULTS = 4;
const MOST_SAMPLES = 200;
const LEAST_SAMPLES = 8;
/** Beyond the least, samples are explained until C has taken so many steps on them. */
const STEP_BUDGET = 300_000;

/**
 * The simplest, those that were the first to reach some code, and then others from all over the list,
 * so that a common fault hides no rare one.
 */
export function chooseSamples(samples: readonly Sample[]): Sample[] {
  const rankOf = (sample: Sample, at: number): number =>
    at < LEAST_SAMPLES / 2 ? -2 : ((at * 0.618034) % 1) - Number(isNew(sample));
  const spread = samples
    .map((sample, at) => ({ sample, rank: rankOf(sample, at) }))
    .sort((a, b) => a.rank - b.rank);
  let steps = 0;
  const isWithinBudget = ({ c, port }: Sample, at: number): boolean =>
    (steps += port.status === 'tooLong' ? STEP_BUDGET / 10 : c.steps) < STEP_BUDGET ||
    at < LEAST_SAMPLES;
  return spread
    .slice(0, MOST_SAMPLES)
    .map(({ sample }) => sample)
    .filter(isWithinBudget);
}

export class Explainer {
  private readonly byC: Map<SiteInC | undefined, number[]>;

  constructor(private readonly sites: Sites) {
    this.byC = groupBy(sites.ofPort.keys(), (id) => sites.ofPort[id]?.inC);
  }

  private scriptOf({ subject }: Judge, { c, spread }: Sample, trace: readonly Logged[]): Script {
    const script = new Map<number, Log>();
    const numbers = new Map<Routine, number>();
    const add = (inC: SiteInC, values: readonly Value[]): void => {
      if (!numbers.has(inC.routine)) numbers.set(inC.routine, numbers.size);
      for (const id of this.byC.get(inC) ?? [])
        script.set(id, {
          type: inC.type,
          kind: inC.range ? inC.kind : 'constant',
          routine: numbers.get(inC.routine) ?? 0,
          values: values.map((value) => storedAs(value, inC.type)),
        });
    };
    const routines = new Set([subject.theirs]);
    for (const [id, events] of groupBy(trace, ({ site }) => site)) {
      const inC = this.sites.ofC[id] as SiteInC;
      routines.add(inC.routine);
      add(
        inC,
        events.map(({ value }) => value),
      );
    }
    for (const inC of this.sites.ofC)
      if (inC.constant !== undefined && routines.has(inC.routine)) add(inC, [inC.constant]);
    return { sites: script, result: { value: c.value, type: subject.entry.returns, spread } };
  }

  /** The last writes in C of what a site reads, before its turn. */
  private unportedWrite(inC: SiteInC, turn: number, trace: readonly Logged[]): SiteInC | undefined {
    let turns = 0;
    const at = trace.findIndex(({ site }) => site === inC.id && turns++ === turn);
    const earlier = trace
      .slice(0, Math.max(at, 0))
      .reverse()
      .map(({ site }) => this.sites.ofC[site] as SiteInC)
      .filter(({ routine }) => routine === inC.routine);
    return lastWrites(inC.step, earlier).find(({ step, isLinedUp }) => step && !isLinedUp);
  }

  private causeOf(id: number, departure: Departure, trace: readonly Logged[]): Cause {
    const { ofPort, statements } = this.sites;
    const site = ofPort[id] as Cause['site'];
    const { file, step, node, inC } = site;
    if (!step) {
      const isOutside = (each: Probed | undefined): boolean =>
        !!each && (each.file !== file || !isInside(each.node, node));
      const name = site.routine.name;
      const callers = departure.earlierStatements.map((each) => statements[each]).filter(isOutside);
      const caller = callers.find((each) =>
        each?.file.sourceCode.getText(each.node).includes(name),
      );
      return {
        key: caller ? `call ${caller.file.path} ${caller.node.range[0]}` : `site ${id}`,
        site,
        departure,
        caller,
      };
    }
    const { pairs, doubts } = file.compared.comparison;
    const differs = (each: Constant): boolean =>
      !!pairs.get(each)?.difference || doubts.some(({ port }) => port === each);
    const constant = profileOf(step)
      .constants.flatMap((each) => [each, ...leavesOf(each)])
      .map(({ definition }) => definition)
      .find(
        (definition) =>
          definition?.path === file.path && [definition, ...leavesOf(definition)].some(differs),
      );
    const earlier = departure.earlierSites
      .map((each) => ofPort[each] as Site)
      .filter(({ routine }) => routine === site.routine);
    const write = lastWrites(step, earlier).find((each) => !each.inC);
    const missing = write ? undefined : this.unportedWrite(inC, departure.turn, trace);
    const key = constant
      ? `constant ${file.path} ${constant.start}`
      : write
        ? `variable ${file.path} ${site.routine.start} ${write.name}`
        : missing
          ? `missing ${missing.id}`
          : `site ${id}`;
    return { key, site, departure, write, missing, constant };
  }

  async explain(judge: Judge, sample: Sample): Promise<Explained> {
    const unproved = { sample, causes: undefined, values: new Map() };
    const [traced] = await judge.runC([sample.input], 'traced').catch(() => []);
    // Logging must not have changed the result.
    if (traced?.status !== 'answered' || !Object.is(traced.value, sample.c.value)) return unproved;
    const { trace } = traced;
    const script = this.scriptOf(judge, sample, trace);
    const proof = await judge.lane.probed.ask('explain', {
      callee: judge.subject.callee,
      call: judge.callOf(sample.input, sample.c),
      script,
    });
    const last = this.sites.ofC[trace.at(-1)?.site ?? -1];
    if (!proof)
      return {
        ...unproved,
        unportedExit: last?.step?.keyword === 'return' && !last.isLinedUp ? last : undefined,
      };
    const causes = [...proof.causes].map(([id, departure]) => this.causeOf(id, departure, trace));
    return new Set(causes.map(({ key }) => key)).size > MOST_FAULTS
      ? unproved
      : { sample, values: proof.values, causes };
  }
}

/** `earlier` has the latest first. */
function lastWrites<Each extends { name: string | undefined }>(
  step: Site['step'],
  earlier: readonly Each[],
): Each[] {
  const read = new Set<string>();
  if (step)
    walk(
      step.value,
      (each) =>
        void read.add(
          each.kind === 'name' ? each.text : each.kind === 'constant' ? (each.name ?? '') : '',
        ),
    );
  return earlier.filter(({ name }) => name && read.delete(name));
}
