import { createRequire } from 'node:module';
import { LiteralError, type Format, type LegacyPrecision } from '@realbits/converter';
import {
  formatOfSuffix,
  FORMATS,
  layoutOf,
  MIN_PRECISION,
  parseLiteral,
} from '@realbits/converter/internal';
import { explain, toText, type ExplainOptions, type Explanation } from '@realbits/explain';
import {
  explainValue,
  readBitPattern,
  traceTable,
  traceToText,
  type TraceTable,
} from '@realbits/explain/internal';
import { pageFor } from '@realbits/explain/page';
import { LEGACY_CHOICES } from '@realbits/settings';
import { abbreviate } from '@realbits/utils';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { EXIT } from '../exit-codes.js';
import { colours, complain, inert, palette, print, printJson } from '../terminal.js';

interface Flags {
  format?: Format;
  via?: Format | 'none';
  legacy: string;
  precision?: number;
  bits?: boolean;
  trace?: boolean;
  json?: boolean;
  html?: boolean;
}

type Result = Explanation & { trace?: TraceTable };

// The division table grows with the square of the precision.
const MAX_PRECISION = 2048;
// No argument can hold a NUL, so it cannot be mistaken for one.
const SHIELD = '\0';
const unshield = (argument: string): string => argument.replace(SHIELD, '');

/** commander takes `-1.5` for a number, but `-1.5f`, `-0x1p3` and `-1E3` for options. */
export function shieldNegativeNumbers(args: readonly string[]): string[] {
  const isValueOfOption = (index: number): boolean =>
    /^--(?:format|via|legacy|precision)$/.test(args[index - 1] ?? '');
  return args.map((argument, index) =>
    /^-(?!h$)[\w.(]/.test(argument) && !isValueOfOption(index) ? SHIELD + argument : argument,
  );
}

function parsePrecision(text: string): number {
  const precision = /^\d+$/.test(text) ? Number(text) : 0;
  if (precision >= MIN_PRECISION && precision <= MAX_PRECISION) return precision;
  throw new InvalidArgumentError(
    `It must be a whole number from ${MIN_PRECISION} to ${MAX_PRECISION}.`,
  );
}

function explainText(text: string, options: ExplainOptions): Explanation {
  try {
    return explain(text, options);
  } catch (error) {
    // One word that starts with a digit is a literal with a fault, and the error says which.
    if (!(error instanceof LiteralError) || /^[-+]?(?:[\d.](?:[\w.']|[eEpP][-+])*)?$/.test(text))
      throw error;
    const expressions = createRequire(__filename)(
      './expression.cjs',
    ) as typeof import('./expression.js');
    const explanation = expressions.explainExpression(text, options);
    if (explanation) return explanation;
    throw new RangeError('it is no literal, and no constant expression of C or JavaScript', {
      cause: error,
    });
  }
}

function resultFor(text: string, flags: Flags): Result {
  const { format, precision } = flags;
  if (flags.bits) return explainValue(text, readBitPattern(text, format), 'bits');
  const via = flags.via === 'none' ? undefined : flags.via;
  const legacy = flags.legacy === 'both' ? undefined : (Number(flags.legacy) as LegacyPrecision);
  const explanation = explainText(text, { format, via, legacy, precision });
  if (via && layoutOf(via).precision < layoutOf(explanation.format).precision) {
    throw new RangeError(`--via ${via} is narrower than the format, ${explanation.format}`);
  }
  if (!flags.trace || !explanation.real) return explanation;
  return { ...explanation, trace: traceTable(explanation.literal, explanation.real.precision) };
}

function describe([text, result]: readonly [string, Result]): string {
  const trace = result.trace ? [traceToText(result.trace, colours)] : [];
  const heading = colours.bold(inert(abbreviate(text, 70)));
  return [`${heading}\n${toText(result, palette)}`, ...trace].join('\n\n');
}

/** Two words are the halves of a double, unless the format says that each is a float. */
function joinWords(args: readonly string[], { bits, format = 'binary64' }: Flags): string[] {
  const areWords = args.every((argument) => /^(?:0x)?[\da-f]{8},?$/i.test(argument));
  const fills = args.length * 32 === layoutOf(format).width;
  return bits && areWords && fills ? [args.join(' ')] : args.map(unshield);
}

function toPage({ literal, given, format, via, stored, correct }: Result, flags: Flags): string {
  // The page reads only literals, and rounds them once. Of anything else it gets the bits.
  if (given || stored.bits !== correct.bits)
    return pageFor({ literal: stored.value, format, bits: stored.bits });
  const precision = flags.precision ?? (Number(flags.legacy) || undefined);
  const isImplied = format === (formatOfSuffix(parseLiteral(literal)) ?? 'binary64');
  return pageFor({
    literal,
    format: isImplied ? flags.format : format,
    via: via ?? undefined,
    precision,
  });
}

function run(literals: readonly string[], flags: Flags): void {
  const results: [text: string, Result][] = [];
  const texts = joinWords(literals, flags);
  if (flags.html && texts.length > 1) throw new Error('--html takes one literal');
  for (const text of texts) {
    try {
      results.push([text, resultFor(text, flags)]);
    } catch (error) {
      if (!(error instanceof LiteralError || error instanceof RangeError)) throw error;
      complain(`cannot explain "${abbreviate(text)}": ${error.message}`);
      process.exitCode = EXIT.couldNotRun;
    }
  }
  if (flags.json) printJson(results.map(([, result]) => result));
  else if (flags.html) results.forEach(([, result]) => print(toPage(result, flags)));
  else if (results.length > 0) print(results.map(describe).join('\n\n'));
}

export function addExplainCommand(program: Command): void {
  program
    .command('explain')
    .description('show what a literal becomes, and whether GCC before 4.9 agreed')
    .argument(
      '<literal...>',
      'such as 0.1, -1.5f or 0x1.8p-3, or an expression such as Math.fround(0.1), Number.EPSILON or 1.0f/3',
    )
    .addOption(
      new Option('--format <format>', 'the format to round to (default: by suffix)').choices(
        FORMATS,
      ),
    )
    .addOption(new Option('--via <format>', 'round to this first').choices([...FORMATS, 'none']))
    .addOption(
      new Option('--legacy <bits>', "the width of the old compiler's real")
        .choices(LEGACY_CHOICES.map(String))
        .default('both'),
    )
    .option(
      '--precision <bits>',
      'the width of the real in the breakdown and trace',
      parsePrecision,
    )
    .option('--bits', 'read hex digits as the bits of a value')
    .option('--trace', 'print every multiplication and the division table')
    .option('--json', 'print JSON')
    .addOption(
      new Option('--html', 'print an interactive page, to be saved as a file').conflicts('json'),
    )
    .action(run);
}
