import { createRequire } from 'node:module';
import {
  emptyResult,
  failureOf,
  type Detail,
  type FileResult,
  type Overrides,
  type Sources,
} from '@realbits/aligner';
import { MAX_MEBIBYTES, scriptOf } from '@realbits/port-reader/parse';
import { entriesOf, readSettings, RULE_SETTINGS, type Config } from '@realbits/settings';
import { decodeSource, readLimited } from '@realbits/utils/files';
import { triage } from './triage.js';

let engine: typeof import('./engine.js') | undefined;
let sources: Sources | undefined;

/** Loaded on first use: it holds ESLint, the C reader and the comparison. */
const loadEngine = (): NonNullable<typeof engine> =>
  (engine ??= createRequire(__filename)('./engine.cjs') as NonNullable<typeof engine>);

export function lintFile(
  path: string,
  config: Config | undefined,
  overrides: Overrides,
  detail: Detail,
  /** Is told what else than the file and its settings the result depends on, if it was compared with C. */
  onDependencies?: (paths: string[]) => void,
): FileResult {
  try {
    const text = decodeSource(readLimited(path, MAX_MEBIBYTES));
    const script = scriptOf(path, text);
    const settings = readSettings(
      overrides.settings,
      { origin: 'flags', keys: RULE_SETTINGS },
      config?.settings,
    );
    const hasSource = overrides.sources.length > 0 || !!config?.sources.length;
    const counts =
      !hasSource &&
      detail !== 'constants' &&
      !(config && entriesOf(config, path)[0]) &&
      triage(script, settings, detail === 'counts');
    if (!counts) {
      const { result, aligned } = loadEngine().lint({
        path,
        text,
        script,
        config,
        overrides,
        detail,
        settings,
        sources: (sources ??= new (loadEngine().Sources)()),
      });
      if (aligned && result.hasSource)
        onDependencies?.([...aligned.dependencies(), ...settings.includes]);
      return result;
    }
    const coverage = { equal: 0, different: 0, unpaired: counts.telling };
    return { ...emptyResult(path), literalCount: counts.literals, coverage };
  } catch (error) {
    return failureOf(path, error);
  }
}
