// A difference in words, at its place in the port and in the C.
import { basename, parse } from 'node:path';
import {
  excerptOf,
  placeIn,
  type CPlaces,
  type Excerpt,
  type Finding,
  type TraceRow,
} from '@realbits/aligner';
import { withCommas } from '@realbits/converter/internal';
import type { Routine } from '@realbits/description';
import { isFunction, placesOf } from '@realbits/port-reader';
import { storedPathOf, TEST_RULE, type Difference } from '@realbits/settings';
import { abbreviate, listed } from '@realbits/utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Found } from '../accepted.js';
import type { Assessment } from '../assess/assessment.js';
import type { Closeness } from '../causes/closeness.js';
import type { Cause, Diagnosis } from '../causes/diagnose.js';
import type { CauseGroup } from '../causes/group.js';
import type { CWatchpoint, PortWatchpoint, Watchpoints } from '../causes/watchpoints.js';
import type { Broken } from '../model/broken.js';
import { spell, type Value } from '../model/scalar.js';
import { fingerprintOf } from '../reading/fingerprint.js';
import { isInside, lineOf, type FunctionPair, type PortFile } from '../reading/port-file.js';
import type { Unpaired } from '../reading/unpaired.js';
import { adviceOfReading } from './advice.js';
import type { Shortfall } from './functions.js';
import { REASONS } from './reasons.js';
import { resultsOf, resultsText } from './results.js';
import { closeText, gapText, regionText } from './states.js';

/** What follows the function's name in the place of an accepted entry. */
export const CLOSE_PLACES = {
  library: ': maths library',
  build: ': build',
  zero: ': sign of zero',
  floats: ': doubles for floats',
  integers: ': doubles for integers',
  order: ': order of operations',
} as const;

interface Said extends Pick<Finding, 'origin' | 'expansion' | 'trace' | 'companions'> {
  readonly messageId: string;
  readonly text: string;
  readonly stored: Omit<Difference, 'file' | 'rule'>;
  readonly suggestions?: Finding['message']['suggestions'];
}

function findingAt(
  { file, node }: { file: PortFile; node: TSESTree.Node },
  { messageId, text, stored, suggestions, ...rest }: Said,
): Found {
  const { range } = isFunction(node) && node.id ? node.id : node;
  const [start, end] = [file.lines.positionAt(range[0]), file.lines.positionAt(range[1])];
  const message = {
    ruleId: `realbits/${TEST_RULE}`,
    severity: 2 as const,
    messageId,
    message: text,
    line: start.line,
    column: start.column + 1,
    endLine: end.line,
    endColumn: end.column + 1,
    ...(suggestions?.[0] && { suggestions }),
  };
  const excerpt = excerptOf(file.lines, placeIn(file.lines, file.path, ...range));
  const difference = { file: storedPathOf(file.config, file.path), rule: TEST_RULE, ...stored };
  return { file, finding: { ...rest, message, range, excerpt, difference } };
}

const placeOf = (file: PortFile, node: TSESTree.Node): string =>
  placesOf(node, parse(file.path).name)[0];

const valueText = (value: Value, { kind, type }: CWatchpoint): string =>
  kind === 'test' ? String(Boolean(value)) : spell(value, type);

export class FindingWriter {
  constructor(
    private readonly watchpoints: Watchpoints,
    private readonly places: CPlaces,
  ) {}

  private excerptInC(path: string, range: { start: number; end: number }): Excerpt {
    return excerptOf(this.places.linesOf(path), this.places.placeAt(path, range));
  }

  private statementInC({ path, step, routine }: CWatchpoint): Excerpt {
    return step ? this.excerptInC(path, step.statement) : this.functionInC(path, routine);
  }

  private functionInC(path: string, { start, name }: Routine): Excerpt {
    const at = Math.max(start, this.places.linesOf(path).text.indexOf(name, start));
    return this.excerptInC(path, { start: at, end: at + name.length });
  }

  private where({ path, line }: Excerpt): string {
    return `${basename(path)}:${line}`;
  }

  private quoted(point: CWatchpoint): string {
    const { start = 0, end = 0 } = point.step?.statement ?? {};
    const text = this.places
      .linesOf(point.path)
      .text.slice(start, end)
      .replace(/\s+/g, ' ')
      .replace(/;$/, '');
    return `"${abbreviate(text, 80)}" (${this.where(this.statementInC(point))})`;
  }

  private causeText({ diagnosis, count, total, assessments }: CauseGroup, cause: Cause): string {
    const { point, divergence, write, missing, constant } = cause;
    const { inC, file, step } = point;
    const what = !step
      ? `The argument ${point.name} of ${point.routine.name}`
      : inC.kind === 'test'
        ? 'This condition'
        : step.keyword === 'return'
          ? 'The returned value'
          : step.target?.kind === 'name'
            ? point.name
            : `This element of ${point.name}`;
    const iteration =
      divergence.iteration > 0 ? `, in iteration ${withCommas(divergence.iteration + 1)},` : '';
    const others = new Set(
      diagnosis.causes
        ?.filter(({ key }) => key !== cause.key)
        .map(({ point: each }) => `${basename(each.file.path)}:${lineOf(each.file, each.node)}`),
    );
    const names = [...new Set(assessments.map(({ bound }) => bound.port.name))];
    return [
      `${what}${iteration} is ${valueText(divergence.port, inC)} here and ${valueText(divergence.c, inC)} in C (${this.where(this.statementInC(inC))}).`,
      `${resultsText(diagnosis.execution)}, and with C's value${others.size ? `s here and at ${listed([...others])}` : ''} they agree.`,
      constant && `It uses the constant of line ${constant.line}, which has another value in C.`,
      write && `${write.name} is given its value at line ${lineOf(file, write.node)}.`,
      missing && `Before it, C runs ${this.quoted(missing)}, which the port lacks.`,
      total > 1 &&
        `It explains ${count} of ${total} traced inputs that differ, in ${listed(names)}.`,
    ]
      .filter(Boolean)
      .join(' ');
  }

  private functionText(
    { diagnosis, count, total, assessments }: CauseGroup,
    origin: Excerpt,
  ): string {
    const { execution, unportedExit } = diagnosis;
    const callers = assessments.slice(1).map(({ bound }) => bound.port.name);
    return [
      `${resultsText(execution)} (${this.where(origin)}).`,
      total > 1 &&
        `${withCommas(count)} of ${withCommas(total)} inputs ${count === 1 ? 'differs' : 'differ'}.`,
      'No statement was found to be the cause.',
      unportedExit && `C ends with ${this.quoted(unportedExit)}, which is aligned with nothing.`,
      callers[0] &&
        `Its ${callers[1] ? 'callers' : 'caller'} ${listed(callers)} ${callers[1] ? 'differ' : 'differs'} too.`,
    ]
      .filter(Boolean)
      .join(' ');
  }

  private traceOf({ values, causes = [] }: Diagnosis): TraceRow[] {
    return [...values].map(([id, [portValue, cValue]]) => {
      const point = this.watchpoints.ofPort[id] as PortWatchpoint & Cause['point'];
      const { file, node, inC, step, name } = point;
      const port = excerptOf(file.lines, placeIn(file.lines, file.path, ...node.range));
      return {
        port,
        c: this.statementInC(inC),
        name: step ? undefined : name,
        portValue: valueText(portValue, inC),
        cValue: valueText(cValue, inC),
        isCause: causes.some((each) => each.point === point),
      };
    });
  }

  private counterpartOf({ cFile, c }: FunctionPair): Excerpt {
    return this.functionInC(cFile.description.path, c);
  }

  ofGroup(group: CauseGroup): Found {
    const { cause, diagnosis } = group;
    const { assessment, execution } = diagnosis;
    const { bound, region, conditions, gaps } = assessment;
    const at = cause?.caller ?? cause?.point ?? bound;
    const origin = cause ? this.statementInC(cause.point.inC) : this.counterpartOf(bound);
    const blamed = cause ? at : (this.watchpoints.statements[execution.port.exit ?? 0] ?? bound);
    const advice = cause && adviceOfReading(cause);
    const sentences = [
      cause ? this.causeText(group, cause) + advice?.text : this.functionText(group, origin),
      conditions.wraps && 'C overflows on most inputs, so it was run with integers that wrap.',
      region && regionText(assessment, region),
      ...gaps.map((gap) => gap.kind === 'unfollowed' && `${gapText(gap, [])}.`),
    ];
    return findingAt(at, {
      messageId: cause ? 'cause' : 'different',
      text: sentences.filter(Boolean).join(' '),
      stored: {
        place: cause ? placeOf(at.file, at.node) : bound.port.name,
        ...resultsOf(execution),
        code: fingerprintOf(blamed.file, blamed.node),
      },
      suggestions: advice?.suggestions,
      origin,
      expansion: cause?.missing && this.statementInC(cause.missing),
      trace: this.traceOf(diagnosis),
      companions: group.companions.map((each) => this.ofGroup(each).finding),
    });
  }

  ofCloseness({ bound }: Assessment, { reason, execution }: Closeness): Found {
    const point = reason.kind === 'order' ? reason.point : undefined;
    const origin = point?.inC ? this.statementInC(point.inC) : this.counterpartOf(bound);
    const { name } = bound.port;
    const place = `${name}${CLOSE_PLACES[reason.kind]}${point ? ` in ${placeOf(point.file, point.node)}` : ''}`;
    return findingAt(
      point?.file === bound.file && isInside(point.node, bound.node) ? point : bound,
      {
        messageId: 'close',
        text: `${resultsText(execution)} (${this.where(origin)}). They are close, and the reason is ${closeText(reason)}.`,
        stored: {
          place,
          shortPlace: name,
          ...resultsOf(execution),
          code: point && fingerprintOf(point.file, point.node),
        },
        origin,
      },
    );
  }

  ofBroken(pair: FunctionPair, { kind, message }: Broken): Found {
    const { name } = pair.port;
    return findingAt(pair, {
      messageId: kind,
      text: kind === 'load' ? `${name} cannot be called, since ${message}.` : `${message}.`,
      stored: {
        place: name,
        ...(kind === 'load'
          ? { port: `${name} does not load`, c: 'loads' }
          : { port: `${name} keeps state`, c: 'keeps none' }),
      },
      origin: this.counterpartOf(pair),
    });
  }

  ofShortfall(pair: FunctionPair, { state, reason, kinds }: Shortfall): Found {
    const { name } = pair.port;
    return findingAt(pair, {
      messageId: state,
      text:
        state === 'partial'
          ? `${name} was compared only in part. ${reason}.`
          : `${name} was not run: ${reason}.`,
      stored: {
        place: name,
        port: state === 'partial' ? `${name} is partial: ${kinds}` : `${name} is not run`,
        c: 'run',
      },
      origin: this.counterpartOf(pair),
    });
  }

  ofUnpaired(unpaired: Unpaired): Found {
    const { name } = unpaired;
    return findingAt(unpaired, {
      messageId: 'notRun',
      text: `${name} was not run: ${REASONS.noCounterpart(name)}.`,
      stored: { place: name, port: `${name} has no counterpart`, c: 'run' },
    });
  }
}
