import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'packages/cli/dist/realbits.cjs');

/** The environment of a user's shell: without what `npm run` and the test runner add. */
export const userEnvironment = () => ({
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_|INIT_CWD$|NODE_(ENV|PATH)$|VITEST|(NO|FORCE)_COLOR$|COLUMNS$)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.endsWith('node_modules/.bin'))
    .join(':'),
});

export function run(command, args, options = {}) {
  const result = spawnSync(command, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    ...options,
    env: { ...userEnvironment(), ...options.env },
  });
  if (result.error) throw result.error;
  return { status: result.status, stdout: result.stdout, stderr: result.stderr };
}

export function mustRun(command, args, options = {}) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')}: ${status}\n${stdout}${stderr}`);
  return stdout;
}

/** Starts the command as a user does. `realbits` in command.ts is far quicker. */
export const spawnRealbits = (args, options = {}) => run(process.execPath, [CLI, ...args], options);

export const onPath = (command) => run('sh', ['-c', `command -v ${command}`]).stdout.trim();

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const scratchFolders = [];

/** A new folder outside the checkout, holding the given files. */
export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'realbits-')));
  scratchFolders.push(folder);
  return writeFiles(folder, files);
}

export function removeScratchFolders() {
  for (const folder of scratchFolders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** Skips the test visibly when a tool is missing. Under CI that is a failure. */
export function need(context, found, name) {
  if (found) return;
  if (process.env.CI) throw new Error(`${name} is not installed, and CI may not skip its tests.`);
  console.warn(`Skipped "${context.task.name}": ${name} is not installed.`);
  context.skip();
}
