import type { Palette } from '@realbits/explain';
import picocolors from 'picocolors';
import { EXIT } from './exit-codes.js';

// Controls, line separators, and the marks that reorder text.
const ACTIVE = /[\p{Cc}\u2028\u2029\p{Bidi_Control}]/gu;

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const forced = Boolean(FORCE_COLOR) && FORCE_COLOR !== '0';

// picocolors' own guess colours pipes under CI and on Windows.
export const colours = picocolors.createColors(
  !NO_COLOR && (forced || (process.stdout.isTTY === true && TERM !== 'dumb')),
);

// On a bright ground, black reads in light and dark terminals alike.
const onBright = (ground: (text: string) => string) => (text: string) =>
  ground(colours.black(text));

export const palette: Palette = {
  ...colours,
  bits: colours.isColorSupported
    ? {
        sign: onBright(colours.bgRedBright),
        exponent: onBright(colours.bgGreenBright),
        fraction: onBright(colours.bgCyanBright),
        kept: onBright(colours.bgCyanBright),
        round: onBright(colours.bgYellowBright),
        rest: onBright(colours.bgMagentaBright),
      }
    : undefined,
};

/** Text from a file or its name, with everything that a terminal would act on escaped. */
export function inert(text: string): string {
  return text.replace(ACTIVE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A CI runner takes a line for a command if it starts with `::`, or has `##[` or `##vso[` anywhere. */
export const withoutCommands = (text: string): string =>
  text.replace(/^(\s*):(?=:)/gm, '$1\\u003a').replace(/(?<=##(?:vso)?)\[/g, '\\u005b');

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, undefined, 2).split('\n').map(inert).join('\n'));
}

export function complain(text: string): void {
  process.stderr.write(withoutCommands(`realbits: ${inert(text)}\n`));
}

/** A reader that leaves early, as `head` does, changes neither the result nor the exit code. */
export function endQuietlyOnClosedPipes(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    complain(`could not write the output: ${error.message}`);
    process.exit(EXIT.couldNotRun);
  });
}
