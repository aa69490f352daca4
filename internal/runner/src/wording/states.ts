// Why a function has its state, in words.
import { withCommas } from '@realbits/converter/internal';
import { count, groupBy, listed } from '@realbits/utils';
import { pathShownFrom } from '@realbits/utils/files';
import type { Assessment } from '../assess/assessment.js';
import type { Gap } from '../assess/gaps.js';
import type { CloseReason } from '../causes/closeness.js';
import type { PortWatchpoint, ProbedStatement } from '../causes/watchpoints.js';
import type { Region } from '../compare/region.js';
import type { DropReason } from '../model/outcome.js';
import { spell } from '../model/scalar.js';
import { lineOf } from '../reading/port-file.js';

const RANGES = 'Set "ranges" that leave them out';

/** Each follows "inputs", and then says what would help. */
const DROPS: Readonly<Record<DropReason, readonly [what: string, help: string]>> = {
  rejected: ['that C rejects', RANGES],
  refused: ['that both sides refuse', RANGES],
  undefined: ["for which C's behaviour is undefined", RANGES],
  crashed: ['on which C crashes', `${RANGES}, or a "setUp"`],
  tooLong: ['on which C takes too long', RANGES],
  unlinked: [
    'on which C needs a function that is not linked',
    'If the sources can have it, name its file. Otherwise set "ranges"',
  ],
  warned: [
    'on which C prints a warning and the two differ',
    `Make the port do as C does there, or set "ranges"`,
  ],
  overflowed: ['on which a number overflows to infinity and the two differ', RANGES],
  unnamed: [
    'on which the two differ and a flag or a mode has an unusual value',
    'Set "ranges" to say which values it may have',
  ],
  skipped: ['on which the port takes too long', RANGES],
};

/** As in "tone.c:4, 7 and 8". */
function linesText(lines: readonly { path: string; line: number }[]): string {
  const byFile = [...groupBy(lines, ({ path }) => pathShownFrom(path, process.cwd()))].map(
    ([name, own]) =>
      `${name}:${listed([...new Set(own.map(({ line }) => line))].sort((a, b) => a - b).map(String))}`,
  );
  return byFile.join(', and at ');
}

export function gapText(gap: Gap, statements: readonly (ProbedStatement | undefined)[]): string {
  if (gap.kind === 'unfollowed')
    return `The build has ${listed(gap.flags)}, which cannot be followed here, so its results may be others`;
  const [what, help] = DROPS[gap.reason];
  if (gap.kind === 'few')
    return `Only ${withCommas(gap.count)} of ${count(gap.total, 'input')} counted. Most of the others are inputs ${what}. ${help}`;
  const exits = gap.exits
    .flatMap((id) => statements[id] ?? [])
    .map(({ file, node }) => ({ path: file.path, line: lineOf(file, node) }));
  const where = linesText([...gap.lines, ...exits]);
  const inputs = gap.symbols[0]
    ? `inputs on which C needs ${listed(gap.symbols)}, which is not linked`
    : `inputs ${what}`;
  return `${where ? `Code at ${where} is reached only by` : 'There are'} ${inputs}. ${help}`;
}

export function closeText(reason: CloseReason): string {
  if (reason.kind === 'library')
    return `the maths library: with C's ${listed(reason.names)} the port is identical`;
  if (reason.kind === 'build') return `the build: without ${listed(reason.names)}, C is identical`;
  if (reason.kind !== 'order')
    return {
      zero: 'the sign of zero',
      floats: "doubles for C's floats",
      integers: "doubles for C's 64-bit integers",
    }[reason.kind];
  return reason.point
    ? orderText([reason.point])
    : 'rounding, in a statement that is not aligned with C';
}

const orderText = (points: readonly PortWatchpoint[]): string =>
  `another order of operations or another last digit, at ${linesText(points.map(({ file, node }) => ({ path: file.path, line: lineOf(file, node) })))}`;

/** All the statements are named together. */
export function closeTextOfAll(reasons: readonly CloseReason[]): string {
  const pointOf = (reason: CloseReason): PortWatchpoint | undefined =>
    reason.kind === 'order' ? reason.point : undefined;
  const points = reasons.flatMap((reason) => pointOf(reason) ?? []);
  return [
    ...(points[0] ? [orderText(points)] : []),
    ...reasons.filter((reason) => !pointOf(reason)).map(closeText),
  ].join('; ');
}

const operatorText = (operator: string): string => operator.replace('<=', '≤').replace('>=', '≥');

export function regionText({ bound }: Assessment, { slot, bounds, rest }: Region): string {
  const where = bounds
    .map(
      ({ operator, value }) => `${slot.path} ${operatorText(operator)} ${spell(value, slot.type)}`,
    )
    .join(' or ');
  const entry = `"ranges": { "${slot.path}": [${rest.map((each) => spell(each + 0)).join(', ')}] }`;
  return `It differs only for ${where}. If no caller passes that, set ${entry} under "test.functions.${bound.port.name}".`;
}
