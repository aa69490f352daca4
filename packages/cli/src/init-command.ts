import { existsSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { cFilesIn } from '@realbits/c-sources/locate';
import { describeFailure, expandGlob, isFolder, withSlashes } from '@realbits/files';
import { CONFIG_NAME, CONFIG_VERSION } from '@realbits/settings';
import { count } from '@realbits/verdict';
import type { Command } from 'commander';
import { inert, print } from './terminal.js';

const SCHEMA = './node_modules/realbits/realbits.schema.json';

/** Where builds usually put it: in or above the C folder, or in a build folder there. */
function findCompileCommands(folder: string): string | undefined {
  const places = [folder, join(folder, '..'), '.'].flatMap((base) =>
    ['', '{build*,out,cmake-build-*}/{,*/}'].map((inner) => ({ base, inner })),
  );
  return places.flatMap(({ base, inner }) => expandGlob(`${inner}compile_commands.json`, base))[0];
}

function configFor(folder: string): string {
  const found = findCompileCommands(folder);
  const build = found
    ? `\n  "compileCommands": ${JSON.stringify(withSlashes(relative('', found)))},`
    : '';
  const schema = existsSync(SCHEMA) ? `\n  "$schema": "${SCHEMA}",` : '';
  return `{${schema}
  "version": ${CONFIG_VERSION},
  // The C original: folders, files or globs, relative to this file.
  "sources": [${JSON.stringify(folder)}],${build}
  // What not to check, as in .gitignore, which \`realbits check\` also follows.
  "ignore": [],
  // Your functions that round to float, besides Math.fround.
  "float32": [],
  // "double" if the port has doubles for C's floats on purpose.
  "floats": "float"
}
`;
}

function run(folder: string): void {
  if (!isFolder(folder))
    throw new Error(`${folder}: ${existsSync(folder) ? 'it is not a folder' : 'no such folder'}`);
  const found = cFilesIn(folder).length;
  if (found === 0) throw new Error(`${folder}: it holds no C or C++`);
  const source = withSlashes(relative('', folder)) || '.';
  try {
    writeFileSync(CONFIG_NAME, configFor(source), { flag: 'wx' });
  } catch (error) {
    const exists = (error as NodeJS.ErrnoException).code === 'EEXIST';
    const cause = exists ? 'it exists already, and was left as it is' : describeFailure(error);
    throw new Error(`${CONFIG_NAME}: ${cause}`, { cause: error });
  }
  print(
    `Wrote ${CONFIG_NAME}, for ${count(found, 'C file')} in ${inert(source)}. Now run: realbits check`,
  );
}

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description(`write a ${CONFIG_NAME} into the current folder`)
    .argument('<c-folder>', 'the C original')
    .action(run);
}
