import { basename } from 'node:path';
import type { Detail, FileResult, Overrides } from '@realbits/aligner';
import type { Skipped } from '../report/run.js';
import { withoutDeclarationCopies } from './declaration-copies.js';
import { Exclusions } from './exclusions.js';
import { findFiles } from './find-files.js';
import { settingsOf, type SettingFlags } from './flags.js';
import { showProgress } from './progress.js';
import { runJob } from './run-job.js';

export function filesToCheck(
  paths: readonly string[],
  flags: SettingFlags,
): ReturnType<typeof findFiles> & { overrides: Overrides } {
  const overrides = {
    settings: settingsOf(flags),
    sources: flags.cSource ?? [],
    cwd: process.cwd(),
  };
  const exclusions = new Exclusions(flags.ignorePattern ?? [], flags.gitignore);
  return { ...findFiles(paths.length > 0 ? paths : ['.'], exclusions), overrides };
}

export async function checkPaths(
  paths: readonly string[],
  flags: SettingFlags,
  detail: Detail,
): Promise<{ results: FileResult[]; skipped: Skipped }> {
  const { files, failures, skipped, overrides } = filesToCheck(paths, flags);
  const progress = showProgress();
  const onProgress = (done: number): void =>
    progress.update(
      files[done] && `Checking ${done + 1} of ${files.length}: ${basename(files[done])}`,
    );
  onProgress(0);
  const checked = await runJob({ files, overrides, detail }, onProgress).finally(progress.stop);
  return { results: [...withoutDeclarationCopies(checked), ...failures], skipped };
}
