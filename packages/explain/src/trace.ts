import { trace, type DivisionRow, type Step } from '@realbits/converter';
import { binaryReal, binarySignificand, describeStep } from './real-notation.js';
import { PLAIN } from './render.js';

export interface TraceTable {
  readonly precision: number;
  readonly steps: readonly { operation: string; result: string; lostBits: boolean }[];
  readonly division: readonly {
    step: number;
    divisor: string;
    dividend: string;
    quotient: string;
    operations: string;
  }[];
  readonly result: string;
  readonly inexact: boolean;
}

function describeOperations({ step, shifted, subtracted }: DivisionRow): string {
  if (step === 0) return 'initial';
  return [shifted && 'shift', subtracted && 'sub'].filter(Boolean).join(', ') || 'compare';
}

export function divisionTable(steps: readonly Step[], precision: number): TraceTable['division'] {
  const bits = (value: bigint): string => binarySignificand(value, precision);
  const rows = steps.flatMap((step) => (step.kind === 'divide' ? step.rows : []));
  return rows.map((row) => ({
    step: row.step,
    divisor: bits(row.divisor),
    dividend: bits(row.dividend),
    quotient: bits(row.quotient),
    operations: describeOperations(row),
  }));
}

/** Every operation of the legacy conversion, in binary. */
export function traceTable(text: string, precision: number): TraceTable {
  const { real, steps } = trace(text, precision);

  const magnitude = real.kind === 'finite' ? binaryReal(real, precision) : real.kind;
  return {
    precision,
    steps: steps.map((step) => ({
      operation: describeStep(step),
      result: binaryReal(step.result, precision),
      lostBits: step.result.lostBits,
    })),
    division: divisionTable(steps, precision),
    result: (real.negative ? '-' : '') + magnitude,
    inexact: real.inexact,
  };
}

function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  return rows.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')}`.trimEnd(),
  );
}

export function traceToText(table: TraceTable, palette = PLAIN): string {
  const steps = table.steps.map(({ operation, result, lostBits }) => [
    operation,
    result,
    lostBits ? 'lost bits' : '',
  ]);
  const columns = ['step', 'divisor', 'dividend', 'quotient', 'operations'] as const;
  const division = table.division.map((row) => columns.map((column) => String(row[column])));
  return [
    `${palette.bold(`Steps at ${table.precision} bits`)} (in binary; n starts at 0, d at 1)`,
    ...aligned(steps),
    ...(division.length > 0
      ? ['', palette.bold('The division'), ...aligned([columns, ...division])]
      : []),
    '',
    `${palette.bold('Result')} ${table.result}, ${table.inexact ? 'inexact' : 'exact'}`,
  ].join('\n');
}
