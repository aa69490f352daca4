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
import { abbreviate } from '@realbits/utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Cause, Diagnosis } from '../causes/diagnose.js';
import type { CauseGroup } from '../causes/group.js';
import type { CWatchpoint, PortWatchpoint, Watchpoints } from '../causes/watchpoints.js';
import { spell, type Value } from '../model/scalar.js';
import type { PortFile } from '../reading/port-file.js';
import { adviceOfReading } from './advice.js';
import { resultsOf, resultsText } from './results.js';

const MOST_NAMED = 5;

function listed(names: readonly string[]): string {
  const shown =
    names.length > MOST_NAMED + 1
      ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} more`]
      : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join();
}

const valueText = (value: Value, { kind, type }: CWatchpoint): string =>
  kind === 'test' ? String(Boolean(value)) : spell(value, type);
const lineOf = (file: PortFile, offset: number): number => file.lines.positionAt(offset).line;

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
        .map(
          ({ point: each }) =>
            `${basename(each.file.path)}:${lineOf(each.file, each.node.range[0])}`,
        ),
    );
    const names = [...new Set(assessments.map(({ bound }) => bound.port.name))];
    return [
      `${what}${iteration} is ${valueText(divergence.port, inC)} here and ${valueText(divergence.c, inC)} in C (${this.where(this.statementInC(inC))}).`,
      `${resultsText(diagnosis.execution)}, and with C's value${others.size ? `s here and at ${listed([...others])}` : ''} they agree.`,
      constant && `It uses the constant of line ${constant.line}, which has another value in C.`,
      write && `${write.name} is given its value at line ${lineOf(file, write.node.range[0])}.`,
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
    const { assessment, execution, unportedExit } = diagnosis;
    const callers = assessments.slice(1).map(({ bound }) => bound.port.name);
    return [
      `${resultsText(execution)} (${this.where(origin)}).`,
      total > 1 &&
        `${withCommas(count)} of ${withCommas(total)} inputs ${count === 1 ? 'differs' : 'differ'}${assessment.state === 'close' ? ', by no more than rounding' : ''}.`,
      assessment.state === 'different' && 'No statement could be proved to be the cause.',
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

  findingOf(group: CauseGroup): { file: PortFile; finding: Finding } {
    const { cause, diagnosis } = group;
    const { bound } = diagnosis.assessment;
    const at: { file: PortFile; node: TSESTree.Node } = cause?.caller ?? cause?.point ?? bound;
    const { file, node } = at;
    const range = (isFunction(node) && node.id ? node.id : node).range;
    const origin = cause
      ? this.statementInC(cause.point.inC)
      : this.functionInC(bound.cFile.description.path, bound.c);
    const reading = cause && adviceOfReading(cause);
    const [start, end] = range.map((offset) => file.lines.positionAt(offset)) as [
      { line: number; column: number },
      { line: number; column: number },
    ];
    const { port, c } = resultsOf(diagnosis.execution);
    const place = cause ? placesOf(node, parse(file.path).name)[0] : bound.port.name;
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
      messageId: cause ? 'cause' : diagnosis.assessment.state,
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
        trace: this.traceOf(diagnosis),
      },
    };
  }
}
