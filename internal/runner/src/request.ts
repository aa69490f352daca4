import type { Overrides } from '@realbits/aligner';
import type { Config } from '@realbits/settings';

export interface TestRequest {
  readonly files: readonly string[];
  readonly overrides: Overrides;
  readonly configOf: (path: string) => Config | undefined;
  /** All the files that a config holds for. */
  readonly filesOf: (config: Config) => readonly string[];
  readonly seed: string;
  readonly runs: number;
  /** For a function that is quick, and shows no difference. */
  readonly mostRuns: number;
  readonly exact: boolean;
  readonly strict: boolean;
  /** The one call to try, as the user wrote it. */
  readonly call: string | undefined;
  readonly onProgress: (text: string) => void;
}
