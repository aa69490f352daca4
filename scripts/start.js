// `realbits check` on the given paths. With none, a demonstration on the examples in docs/.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './workspace.js';

const LITERAL = '1216380845887006977929479093563e134';
const [CLEAN, FINDINGS, FAILED] = [0, 1, 2];

/**
 * @param {string[]} args
 * @param {string} cwd
 */
const realbits = (args, cwd) =>
  spawnSync(process.execPath, [join(ROOT, 'packages/cli/dist/realbits.cjs'), ...args], {
    cwd,
    stdio: 'inherit',
  }).status ?? FAILED;

/** Each with the exit code that shows it to work: the examples have faults on purpose. */
const STEPS = /** @type {const} */ ([
  ['The rule finds a literal that GCC before 4.9 converted wrongly.', 'check docs/demo', FINDINGS],
  ['The hover, and this command, show how that came about.', `explain ${LITERAL}`, CLEAN],
  [
    'With the C source, the common relatives are found too.',
    'check docs/example --arithmetic --format compact',
    FINDINGS,
  ],
]);

function demonstrate() {
  const works = STEPS.every(([title, command, expected]) => {
    console.log(`${title}\n$ realbits ${command}\n`);
    const status = realbits(command.split(' '), ROOT);
    console.log();
    return status === expected;
  });
  console.log(works ? 'To check your own files: npm start -- <path>' : 'The demonstration failed.');
  return works ? CLEAN : FAILED;
}

const args = process.argv.slice(2);
// npm runs scripts in the root, but the paths are relative to where it was called.
process.exitCode = args[0]
  ? realbits(['check', ...args], process.env.INIT_CWD ?? ROOT)
  : demonstrate();
