import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { cFilesIn } from '@realbits/aligner';
import { CONFIG_NAME, CONFIG_VERSION } from '@realbits/settings';
import { count } from '@realbits/utils';
import { describeFailure, expandGlob, isFolder, withSlashes } from '@realbits/utils/files';
import type { Command } from 'commander';
import { checkPaths } from '../check/check-paths.js';
import { Exclusions } from '../check/exclusions.js';
import { findFiles } from '../check/find-files.js';
import { withCacheFlag } from '../check/flags.js';
import { inert, print } from '../terminal.js';
import type { Script } from './evidence.js';
import { findCopies, ignoreLines, wordsIn, type Copy } from './generated.js';
import type { Rounder } from './rounders.js';

const SCHEMA = './node_modules/realbits/realbits.schema.json';
const EXISTS = 'it exists already, and was left as it is';
const MOST_LISTED = 12;

interface Decisions {
  readonly source: string;
  readonly compileCommands: string | undefined;
  readonly ignore: readonly string[];
  readonly float32: readonly string[];
  readonly floats: 'float' | 'double';
}

/** Where builds usually put it: in or above the C folder, or in a build folder there. */
function findCompileCommands(folder: string): string | undefined {
  const places = [folder, join(folder, '..'), '.'].flatMap((base) =>
    ['', '{build*,out,cmake-build-*}/{,*/}'].map((inner) => ({ base, inner })),
  );
  const [found] = places.flatMap(({ base, inner }) =>
    expandGlob(`${inner}compile_commands.json`, base),
  );
  return found && withSlashes(relative('', found));
}

const listOf = (texts: readonly string[]): string =>
  `[${texts.map((text) => JSON.stringify(text)).join(', ')}]`;

function configFor({ source, compileCommands, ignore, float32, floats }: Decisions): string {
  const build = compileCommands ? `\n  "compileCommands": ${JSON.stringify(compileCommands)},` : '';
  const schema = existsSync(SCHEMA) ? `\n  "$schema": "${SCHEMA}",` : '';
  return `{${schema}
  "version": ${CONFIG_VERSION},
  // The C source: folders, files or globs, relative to this file.
  "sources": [${JSON.stringify(source)}],${build}
  // What not to check, as in .gitignore, which \`realbits check\` also follows.
  "ignore": ${listOf(ignore)},
  // Your functions that round to float, besides Math.fround.
  "float32": ${listOf(float32)},
  // "double" if the port has doubles for C's floats on purpose.
  "floats": "${floats}",
  // Also report statements that compute something else than the C.
  "arithmetic": true
}
`;
}

/** A file that cannot be read decides nothing here, and `check` names it. */
function textOf(path: string): string {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return '';
  }
}

function describeCopies(copies: readonly Copy[], ignore: readonly string[]): string[] {
  const lines = copies.map(({ path, evidence, isIgnored }) =>
    isIgnored
      ? `Ignoring ${path}: ${evidence}, and repeats other files.`
      : `Keeping ${path}: ${evidence}, but no other file has all that it has from the C.`,
  );
  const more =
    lines.length > MOST_LISTED
      ? [`${lines.length - MOST_LISTED} more files were decided likewise.`]
      : [];
  return [
    ...lines.slice(0, MOST_LISTED),
    ...more,
    ...(ignore[0] ? [] : ['Ignoring nothing: no generated file repeats another.']),
  ];
}

function roundersIn(scripts: readonly Script[], copies: readonly Copy[]): Rounder[] {
  const ignored = new Set(copies.flatMap(({ isIgnored, files }) => (isIgnored ? files : [])));
  const { findRounders } = createRequire(__filename)(
    './rounders.cjs',
  ) as typeof import('./rounders.js');
  return findRounders(scripts.filter(({ path }) => !ignored.has(path)));
}

const describeRounder = ({ name, path, clashesIn }: Rounder): string =>
  clashesIn
    ? `Leaving ${name} out of "float32": it rounds to float in ${path}, and may be another function in ${clashesIn}. Give it a name of its own, and add that.`
    : `Adding ${name} to "float32": it rounds to float, as in ${path}.`;

/** Compares the port once, to see what it does with C's floats. */
async function decideFloats(
  source: string,
  ignore: readonly string[],
  scripts: readonly Script[],
  hasFloatsInC: boolean,
  float32: string[],
): Promise<[Decisions['floats'], string]> {
  const flags = {
    cSource: [join(process.cwd(), source)],
    ignorePattern: [...ignore],
    gitignore: true,
    arithmetic: false,
    float32,
  };
  const { results } = scripts[0] ? await checkPaths([], flags, 'constants') : { results: [] };
  const [paired = 0, narrowed = 0] = (['paired', 'narrowed'] as const).map((key) =>
    results.reduce((sum, { floats }) => sum + (floats?.[key] ?? 0), 0),
  );
  if (narrowed > 0) {
    const share = `${narrowed} of C's ${count(paired, 'float constant')} to float (${Math.floor((100 * narrowed) / paired)}%)`;
    return narrowed * 2 >= paired
      ? ['float', `the port rounds ${share}`]
      : ['double', `the port rounds only ${share}`];
  }
  if (paired > 0)
    return [
      'double',
      `the port has ${count(paired, 'float constant')} of the C, and rounds none to float`,
    ];
  if (!hasFloatsInC) return ['float', 'the C has no float constants'];
  const narrows =
    !scripts[0] ||
    float32.length > 0 ||
    scripts.some(({ text }) => /fround|Float32Array/.test(text));
  return narrows
    ? ['float', "none of C's float constants was found in the port"]
    : ['double', 'the C has float constants, and the port never rounds to float'];
}

async function run(folder: string): Promise<void> {
  if (!isFolder(folder))
    throw new Error(`${folder}: ${existsSync(folder) ? 'it is not a folder' : 'no such folder'}`);
  const cFiles = cFilesIn(folder);
  if (!cFiles[0]) throw new Error(`${folder}: it holds no C or C++`);
  if (existsSync(CONFIG_NAME)) throw new Error(`${CONFIG_NAME}: ${EXISTS}`);
  const source = withSlashes(relative('', folder)) || '.';
  const inC = new Set<string>();
  let hasFloatsInC = false;
  for (const text of cFiles.map(textOf)) {
    for (const word of wordsIn(text)) inC.add(word);
    hasFloatsInC ||= /(?<![\w%.])(?:\d+\.\d*|\.\d+|\d+(?=e))(?:e[-+]?\d+)?f\b/i.test(text);
  }
  const scripts = findFiles(['.'], new Exclusions([], true))
    .files.filter((path) => !/\.d\.[cm]?ts$/.test(path))
    .map((path) => ({
      path: withSlashes(relative('', path)),
      text: textOf(path),
    }));
  const copies = findCopies(scripts, inC);
  const ignore = ignoreLines(
    copies,
    scripts.map(({ path }) => path),
  );
  const rounders = roundersIn(scripts, copies);
  const names = rounders.map(({ name }) => name);
  const float32 = rounders.flatMap(({ name, clashesIn }) => (clashesIn ? [] : name)).sort();
  const [floats, why] = await decideFloats(source, ignore, scripts, hasFloatsInC, names);
  const compileCommands = findCompileCommands(folder);
  try {
    writeFileSync(CONFIG_NAME, configFor({ source, compileCommands, ignore, float32, floats }), {
      flag: 'wx',
    });
  } catch (error) {
    const exists = (error as NodeJS.ErrnoException).code === 'EEXIST';
    throw new Error(`${CONFIG_NAME}: ${exists ? EXISTS : describeFailure(error)}`, {
      cause: error,
    });
  }
  const decisions = [
    ...describeCopies(copies, ignore),
    ...(compileCommands ? [`Taking the defines and includes from ${compileCommands}.`] : []),
    ...rounders.map(describeRounder),
    `Setting "floats" to "${floats}": ${why}.`,
    'Setting "arithmetic" to true: statements are compared too.',
  ];
  print(
    [
      `Wrote ${CONFIG_NAME}, for ${count(cFiles.length, 'C file')} in ${source === '.' ? 'this folder' : source}.`,
      ...decisions.map((line) => `  ${line}`),
      'Now run: realbits check',
    ]
      .map(inert)
      .join('\n'),
  );
}

export function addInitCommand(program: Command): void {
  withCacheFlag(program.command('init'))
    .description(`look at the port in the current folder, and write a ${CONFIG_NAME} for it`)
    .argument('<c-folder>', 'the C source')
    .action(run);
}
