// A difference in words, at its place in the port and in the C.
import { basename, parse } from 'node:path';
import {
  CPlaces,
  excerptOf,
  placeIn,
  repairText,
  storedValueOf,
  type Excerpt,
  type Finding,
  type TraceRow,
} from '@realbits/aligner';
import { leavesOf, profileOf } from '@realbits/compare';
import { withCommas } from '@realbits/converter/internal';
import type { Routine } from '@realbits/description';
import { isFunction, placesOf } from '@realbits/port-reader';
import { storedPathOf, TEST_RULE, type Difference } from '@realbits/settings';
import { abbreviate } from '@realbits/utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { callText } from './calls.js';
import type { Cause } from './causes/explain.js';
import type { Group, Witness } from './causes/group.js';
import type { Sample } from './judge.js';
import type { PortFile } from './plan/port-file.js';
import type { Site, SiteInC, Sites } from './plan/sites.js';
import type { Trial } from './trial.js';
import { spell, type Value } from './values.js';

const MOST_NAMED = 5;

function listed(names: readonly string[]): string {
  const shown =
    names.length > MOST_NAMED + 1
      ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} more`]
      : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join();
}

/** The call and both results. They are stored in an accepted entry, so their form is fixed. */
export function resultsOf(
  { judge }: Pick<Trial, 'judge'>,
  { input, c, port }: Sample,
): { call: string; port: string; c: string } {
  const { subject, hasBigInts } = judge;
  const { returns } = subject.entry;
  const call = callText(subject, input, hasBigInts);
  const said =
    port.status === 'answered'
      ? `is ${spell(port.value, returns)}`
      : port.status === 'noNumber'
        ? `is ${port.text}`
        : port.status === 'threw'
          ? `throws ${port.text}`
          : port.status === 'tooLong'
            ? 'does not end'
            : 'crashes';
  return {
    call,
    port: `${call} ${said}`,
    c: spell(
      hasBigInts || typeof c.value === 'number' || !Number.isSafeInteger(Number(c.value))
        ? c.value
        : Number(c.value),
      returns,
    ),
  };
}

export function resultsText(trial: Pick<Trial, 'judge'>, sample: Sample): string {
  const { port, c } = resultsOf(trial, sample);
  return `${port} here and ${sample.port.status === 'answered' ? '' : 'is '}${c} in C`;
}

const valueText = (value: Value, { kind, type }: SiteInC): string =>
  kind === 'test' ? String(Boolean(value)) : spell(value, type);
const lineOf = (file: PortFile, offset: number): number => file.lines.positionAt(offset).line;

export class Findings {
  constructor(
    private readonly sites: Sites,
    private readonly places: CPlaces,
  ) {}

  private excerptInC(path: string, range: { start: number; end: number }): Excerpt {
    return excerptOf(this.places.linesOf(path), this.places.placeAt(path, range));
  }

  private statementInC({ path, step, routine }: SiteInC): Excerpt {
    return step ? this.excerptInC(path, step.statement) : this.functionInC(path, routine);
  }

  private functionInC(path: string, { start, name }: Routine): Excerpt {
    const at = Math.max(start, this.places.linesOf(path).text.indexOf(name, start));
    return this.excerptInC(path, { start: at, end: at + name.length });
  }

  private where({ path, line }: Excerpt): string {
    return `${basename(path)}:${line}`;
  }

  private quoted(site: SiteInC): string {
    const { start = 0, end = 0 } = site.step?.statement ?? {};
    const text = this.places
      .linesOf(site.path)
      .text.slice(start, end)
      .replace(/\s+/g, ' ')
      .replace(/;$/, '');
    return `"${abbreviate(text, 80)}" (${this.where(this.statementInC(site))})`;
  }

  /** What reading has said about the statement. */
  private ofReading({ site: { file, step } }: Cause): {
    text: string;
    suggestions: NonNullable<Finding['message']['suggestions']>;
  } {
    const { comparison, arithmetic } = file.compared;
    const constants = step
      ? profileOf(step).constants.flatMap((each) => [each, each.definition, ...leavesOf(each)])
      : [];
    const doubt = arithmetic?.doubts.find(({ match }) => match.ours === step);
    const fault = arithmetic?.faults.find(({ match }) => match.ours === step) ?? doubt;
    const doubted = comparison.doubts.find(({ port }) => constants.includes(port));
    const pair =
      constants
        .map((each) => each && comparison.pairs.get(each))
        .find((each) => each?.difference) ?? doubted;
    const repair = fault && repairText(fault, file.sourceCode);
    const literal = pair?.port.literal &&
      !pair.port.name &&
      !pair.port.rounding && {
        range: [pair.port.start, pair.port.end] as [number, number],
        text: storedValueOf(pair.original),
      };
    const fix = repair
      ? { range: repair.node.range, text: repair.text }
      : literal &&
        pair.port.text === pair.port.literal &&
        pair.original.value >= 0 &&
        !pair.port.integer &&
        literal;
    return {
      text: doubt || doubted ? ' That confirms a possible difference of realbits check.' : '',
      suggestions: fix
        ? [
            {
              messageId: 'repair',
              desc: `Write ${abbreviate(fix.text.replace(/\s+/g, ' '), 80)}, as C has it.`,
              fix,
            },
          ]
        : [],
    };
  }

  private causeText({ witness, count, total, trials }: Group, cause: Cause): string {
    const { site, departure, write, missing, constant } = cause;
    const { inC, file, step } = site;
    const what = !step
      ? `The argument ${site.name} of ${site.routine.name}`
      : inC.kind === 'test'
        ? 'This condition'
        : step.keyword === 'return'
          ? 'The returned value'
          : step.target?.kind === 'name'
            ? site.name
            : `This element of ${site.name}`;
    const turn = departure.turn > 0 ? `, on turn ${withCommas(departure.turn + 1)},` : '';
    const others = new Set(
      witness.causes
        ?.filter(({ key }) => key !== cause.key)
        .map(
          ({ site: each }) =>
            `${basename(each.file.path)}:${lineOf(each.file, each.node.range[0])}`,
        ),
    );
    const names = [...new Set(trials.map(({ judge }) => judge.subject.ours.name))];
    return [
      `${what}${turn} is ${valueText(departure.ours, inC)} here and ${valueText(departure.theirs, inC)} in C (${this.where(this.statementInC(inC))}).`,
      `${resultsText(witness.trial, witness.sample)}, and with C's value${others.size ? `s here and at ${listed([...others])}` : ''} they agree.`,
      constant && `It uses the constant of line ${constant.line}, which has another value in C.`,
      write && `${write.name} is given its value at line ${lineOf(file, write.node.range[0])}.`,
      missing && `Before it, C runs ${this.quoted(missing)}, which the port lacks.`,
      total > 1 &&
        `It explains ${count} of ${total} traced inputs that differ, in ${listed(names)}.`,
    ]
      .filter(Boolean)
      .join(' ');
  }

  private functionText({ witness, count, total, trials }: Group, origin: Excerpt): string {
    const { trial, sample, unportedExit } = witness;
    const callers = trials.slice(1).map(({ judge }) => judge.subject.ours.name);
    return [
      `${resultsText(trial, sample)} (${this.where(origin)}).`,
      total > 1 &&
        `${withCommas(count)} of ${withCommas(total)} inputs ${count === 1 ? 'differs' : 'differ'}${trial.state === 'close' ? ', by no more than rounding' : ''}.`,
      trial.state === 'different' && 'No statement could be proved to be the cause.',
      unportedExit && `C ends with ${this.quoted(unportedExit)}, which is lined up with nothing.`,
      callers[0] &&
        `Its ${callers[1] ? 'callers' : 'caller'} ${listed(callers)} ${callers[1] ? 'differ' : 'differs'} too.`,
    ]
      .filter(Boolean)
      .join(' ');
  }

  private traceOf({ values, causes = [] }: Witness): TraceRow[] {
    return [...values].map(([id, [ours, theirs]]) => {
      const site = this.sites.ofPort[id] as Site & Cause['site'];
      const { file, node, inC, step, name } = site;
      const port = excerptOf(file.lines, placeIn(file.lines, file.path, ...node.range));
      return {
        port,
        c: this.statementInC(inC),
        name: step ? undefined : name,
        ours: valueText(ours, inC),
        theirs: valueText(theirs, inC),
        isCause: causes.some((each) => each.site === site),
      };
    });
  }

  findingOf(group: Group): { file: PortFile; finding: Finding } {
    const { cause, witness } = group;
    const { subject } = witness.trial.judge;
    const at: { file: PortFile; node: TSESTree.Node } = cause?.caller ?? cause?.site ?? subject;
    const { file, node } = at;
    const range = (isFunction(node) && node.id ? node.id : node).range;
    const origin = cause
      ? this.statementInC(cause.site.inC)
      : this.functionInC(subject.original.path, subject.theirs);
    const reading = cause && this.ofReading(cause);
    const [start, end] = range.map((offset) => file.lines.positionAt(offset)) as [
      { line: number; column: number },
      { line: number; column: number },
    ];
    const { port, c } = resultsOf(witness.trial, witness.sample);
    const place = cause ? placesOf(node, parse(file.path).name)[0] : subject.ours.name;
    const difference: Difference = {
      file: storedPathOf(file.config, file.path),
      rule: TEST_RULE,
      place,
      port,
      c,
    };
    const message = {
      ruleId: `realbits/${TEST_RULE}`,
      severity: 2 as const,
      messageId: cause ? 'cause' : witness.trial.state,
      message: cause
        ? this.causeText(group, cause) + reading?.text
        : this.functionText(group, origin),
      line: start.line,
      column: start.column + 1,
      endLine: end.line,
      endColumn: end.column + 1,
      ...(reading?.suggestions[0] && { suggestions: reading.suggestions }),
    };
    const excerpt = excerptOf(file.lines, placeIn(file.lines, file.path, ...range));
    const expansion = cause?.missing && this.statementInC(cause.missing);
    return {
      file,
      finding: {
        message,
        range,
        excerpt,
        origin,
        expansion,
        difference,
        trace: this.traceOf(witness),
      },
    };
  }
}
