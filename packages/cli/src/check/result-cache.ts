// The result of each port file, kept for as long as all that it was made from stays the same.
import type { FileResult } from '@realbits/aligner';
import type { Config } from '@realbits/settings';
import { memoize } from '@realbits/utils';
import { digestOf, DiskState, load, store, type Dependencies } from '@realbits/utils/cache';
import { realPathOf } from '@realbits/utils/files';
import { configOf, type Job } from './job.js';

interface Stored {
  readonly result: FileResult;
  readonly dependencies: Dependencies;
}

const digestOfConfig = memoize(({ path, sources, settings, accepted }: Config): string =>
  digestOf(
    JSON.stringify([path, sources, settings, accepted], (_, value: unknown) =>
      value instanceof Map || value instanceof Set ? [...value] : value,
    ),
  ),
);

export class ResultCache {
  private readonly disk = new DiskState();

  constructor(private readonly job: Job) {}

  private keyOf(path: string): unknown[] {
    const config = configOf(path);
    return [
      'result',
      path,
      realPathOf(path),
      this.job.overrides,
      this.job.detail,
      config && digestOfConfig(config),
    ];
  }

  find(path: string): FileResult | undefined {
    const stored = load<Stored>(this.keyOf(path));
    return stored && this.disk.holds(stored.dependencies) ? stored.result : undefined;
  }

  keep(result: FileResult, paths: readonly string[]): void {
    const dependencies = !result.problem && this.disk.record([result.path, ...paths]);
    if (dependencies) store(this.keyOf(result.path), { result, dependencies } satisfies Stored);
  }
}
