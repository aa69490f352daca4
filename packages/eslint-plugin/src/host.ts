import { Sources } from '@realbits/aligner';
import { configFor, type Config } from '@realbits/settings';

/** What the command and the language server give the rules. No public API. */
export interface Host {
  readonly sources: Sources;
  /** What a relative path means where nothing is there beside the file. ESLint's own by default. */
  readonly cwd?: string;
  /** In place of the rule's option `sources`. */
  readonly patterns?: readonly string[] | undefined;
  configOf(path: string): Config | undefined;
}

/** The key in ESLint's `settings`. Its value is a function, which ESLint does not copy. */
export const HOST_KEY = 'realbits/host';

const plainHost: Host = { sources: new Sources(), configOf: (path) => configFor(path) };

export function hostOf(settings: Record<string, unknown>): Host {
  const provide = settings[HOST_KEY];
  return typeof provide === 'function' ? (provide as () => Host)() : plainHost;
}
