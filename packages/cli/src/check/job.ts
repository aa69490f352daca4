import type { Detail, Overrides } from '@realbits/aligner';
import { configFor, findConfig, type Config } from '@realbits/settings';

export interface Job {
  readonly files: readonly string[];
  readonly overrides: Overrides;
  readonly detail: Detail;
}

/** What the workers of one job share. */
export interface Shift {
  readonly job: Job;
  /** The index of the next file, and after it the one that each worker is on. */
  readonly progress: Int32Array;
  readonly slot: number;
}

const configs = new Map<string, Config | undefined>();

/** A run looks at each folder once. */
export function configIn(folder: string): Config | undefined {
  if (!configs.has(folder)) configs.set(folder, findConfig(folder));
  return configs.get(folder);
}

export const configOf = (file: string): Config | undefined => configFor(file, configIn);

export const hasSources = ({ files, overrides }: Job): boolean =>
  overrides.sources.length > 0 || files.some((path) => configOf(path)?.sources.length);
