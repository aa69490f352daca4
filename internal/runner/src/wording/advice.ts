// What reading the port adds to a cause that running has found.
import { repairText, storedValueOf, type Finding } from '@realbits/aligner';
import { leavesOf, profileOf } from '@realbits/compare';
import { abbreviate } from '@realbits/utils';
import type { Cause } from '../causes/diagnose.js';

export function adviceOfReading({ point: { file, step } }: Cause): {
  text: string;
  suggestions: NonNullable<Finding['message']['suggestions']>;
} {
  const { comparison, arithmetic } = file.aligned;
  const constants = step
    ? profileOf(step).constants.flatMap((each) => [each, each.definition, ...leavesOf(each)])
    : [];
  const doubt = arithmetic?.doubts.find(({ match }) => match.port === step);
  const fault = arithmetic?.faults.find(({ match }) => match.port === step) ?? doubt;
  const doubted = comparison.doubts.find(({ port }) => constants.includes(port));
  const pair =
    constants.map((each) => each && comparison.pairs.get(each)).find((each) => each?.difference) ??
    doubted;
  const repair = fault && repairText(fault, file.sourceCode);
  const literal = pair?.port.literal &&
    !pair.port.name &&
    !pair.port.rounding && {
      range: [pair.port.start, pair.port.end] as [number, number],
      text: storedValueOf(pair.c),
    };
  const fix = repair
    ? { range: repair.node.range, text: repair.text }
    : literal &&
      pair.port.text === pair.port.literal &&
      pair.c.value >= 0 &&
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
