import type { Detail, FileResult } from '@realbits/linter/result';
import type { Skipped } from '../report/run.js';
import { withoutDeclarationCopies } from './declaration-copies.js';
import { Exclusions } from './exclusions.js';
import { findFiles } from './find-files.js';
import { settingsOf, type SettingFlags } from './flags.js';
import { showProgress } from './progress.js';
import { runJob } from './run-job.js';

export async function checkPaths(
  paths: readonly string[],
  flags: SettingFlags,
  detail: Detail,
): Promise<{ results: FileResult[]; skipped: Skipped }> {
  const overrides = {
    settings: settingsOf(flags),
    sources: flags.cSource ?? [],
    cwd: process.cwd(),
  };
  const exclusions = new Exclusions(flags.ignorePattern ?? [], flags.gitignore);
  const { files, failures, skipped } = findFiles(paths.length > 0 ? paths : ['.'], exclusions);
  const progress = showProgress(files);
  const checked = await runJob({ files, overrides, detail }, progress.update).finally(
    progress.stop,
  );
  return { results: [...withoutDeclarationCopies(checked), ...failures], skipped };
}
