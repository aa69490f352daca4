// `realbits check` on the given paths, or on the example port if there are no arguments.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './workspace.js';

const args = process.argv.slice(2);
const { status } = spawnSync(
  process.execPath,
  [join(ROOT, 'packages/cli/dist/realbits.cjs'), 'check', ...(args[0] ? args : ['docs/example'])],
  // npm runs scripts in the root, but the paths are relative to where it was called.
  { cwd: (args[0] && process.env.INIT_CWD) || ROOT, stdio: 'inherit' },
);
process.exitCode = status ?? 2;
