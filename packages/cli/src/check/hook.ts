// The hook `realbits-c` always runs, since pre-commit passes no deleted file. This says whether it has work.
import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { isCFile } from '@realbits/aligner';
import { ACCEPTED_NAME, CONFIG_NAME } from '@realbits/settings';

/** Whether a change to this file can change the findings of any file of the port. */
export const isInput = (path: string): boolean =>
  isCFile(path) || [CONFIG_NAME, ACCEPTED_NAME, 'compile_commands.json'].includes(basename(path));

/** Whether the commit, or the range that pre-commit was given, takes such a file away. If git cannot say, it may. */
export function deletesInput(): boolean {
  const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = process.env;
  const range = from && to ? ['--end-of-options', `${from}...${to}`] : ['--cached'];
  const args = ['diff', '-z', '--name-only', '--no-renames', '--diff-filter=D', ...range];
  const { status, stdout } = spawnSync('git', args, { encoding: 'utf8', maxBuffer: Infinity });
  return status !== 0 || stdout.split('\0').some(isInput);
}
