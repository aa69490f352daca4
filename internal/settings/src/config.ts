// realbits.json. Users store it, so every later release must read what this one does.
import { statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import {
  basesFor,
  decodeSource,
  describeFailure,
  readLimited,
  withSlashes,
} from '@realbits/utils/files';
import ignore from 'ignore';
import { ACCEPTED_NAME, parseAccepted, type AcceptedEntry } from './accepted.js';
import { parseJson } from './json.js';
import { storedPathOf } from './port-file.js';
import {
  HOVER_SETTINGS,
  isRecord,
  mustBe,
  readPaths,
  readSettings,
  RULE_SETTINGS,
  SettingsError,
  type Settings,
} from './settings.js';
import { readTestSettings, type TestSettings } from './test-settings.js';

export const CONFIG_NAME = 'realbits.json';
/** A release that changes what a key means raises this, and goes on reading the earlier ones. */
export const CONFIG_VERSION = 1;
export const CONFIG_KEYS = [
  '$schema',
  'version',
  'sources',
  'ignore',
  'test',
  ...new Set([...RULE_SETTINGS, ...HOVER_SETTINGS]),
];

export interface Config {
  readonly path: string;
  readonly folder: string;
  readonly settings: Settings;
  /** As written, each with the folders that it may start from. */
  readonly sources: readonly { readonly pattern: string; readonly bases: readonly string[] }[];
  readonly test: TestSettings;
  /** From the `realbits-accepted.json` beside it. */
  readonly accepted: readonly AcceptedEntry[];
  ignores(path: string, isFolder?: boolean): boolean;
}

/** Tests paths against lines in the syntax of `.gitignore`, which are relative to `folder`. */
export function ignoreTest(
  folder: string,
  lines: readonly string[],
): (path: string, isFolder?: boolean) => boolean | undefined {
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(
    lines.map((line) => line.replace(/^(!?)\.\//, '$1/')),
  );
  return (path, isFolder) => {
    const inner = withSlashes(relative(folder, path));
    if (!inner || inner === '..' || inner.startsWith('../') || isAbsolute(inner)) return undefined;
    const { ignored, unignored } = rules.test(isFolder ? `${inner}/` : inner);
    return ignored || (unignored ? false : undefined);
  };
}

/** A backslash that escapes nothing is Windows' separator. */
const withSeparators = (line: string): string => line.replace(/\\(?![#!?[\] \\])/g, '/');

/** Throws a `SettingsError` that names the file, the key and the choices. */
export function parseConfig(path: string, text: string): Config {
  const json = parseJson(path, text);
  if (!isRecord(json)) throw mustBe(path, 'an object', json);
  const { version = CONFIG_VERSION, sources = [], ignore: lines = [] } = json;
  if (version !== CONFIG_VERSION) {
    throw mustBe(`${path}: "version"`, `${CONFIG_VERSION} for this release of realbits`, version);
  }
  const folder = dirname(path);
  const settings = readSettings(json, { origin: path, keys: CONFIG_KEYS, folder });
  const patterns = readPaths(lines, `${path}: "ignore"`).map(withSeparators);
  const test = ignoreTest(folder, patterns);
  // What is ignored stays so when a link leads to it.
  const ignores = (file: string, isFolder?: boolean): boolean =>
    test(file, isFolder) ??
    (patterns.length > 0 && test(join(folder, storedPathOf({ folder }, file)), isFolder)) ??
    false;
  return {
    path,
    folder,
    settings,
    sources: readPaths(sources, `${path}: "sources"`).map((pattern) => ({
      pattern,
      bases: basesFor(folder, pattern),
    })),
    test: readTestSettings(json.test === undefined ? {} : json.test, `${path}: "test"`),
    accepted: [],
    ignores,
  };
}

const [MAX_MEBIBYTES, MAX_ACCEPTED_MEBIBYTES] = [1, 64];
const parsed = new Map<
  string,
  { text: string; acceptedText: string | undefined; config: Config }
>();

/** The text of a config on disk, or `undefined` if there is none. */
export function readConfigText(path: string): string | undefined {
  try {
    return (
      statSync(path, { throwIfNoEntry: false }) &&
      decodeSource(
        readLimited(path, path.endsWith(ACCEPTED_NAME) ? MAX_ACCEPTED_MEBIBYTES : MAX_MEBIBYTES),
      )
    );
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    // A folder on the way that is a file, or closed to us, holds no config of ours.
    if (syscall === 'stat' && code !== 'ELOOP') return undefined;
    throw new SettingsError(`${path}: ${describeFailure(error)}.`);
  }
}

/** The nearest config in or above a folder, as it is now. Those further up do not count. */
export function findConfig(start: string, read = readConfigText): Config | undefined {
  for (
    let folder = resolve(start), below = '';
    folder !== below;
    below = folder, folder = dirname(folder)
  ) {
    const path = join(folder, CONFIG_NAME);
    const text = read(path);
    if (text === undefined) continue;
    const acceptedPath = join(folder, ACCEPTED_NAME);
    const acceptedText = read(acceptedPath);
    const known = parsed.get(path);
    if (known?.text !== text || known.acceptedText !== acceptedText) {
      const config = parseConfig(path, text);
      const accepted = acceptedText === undefined ? [] : parseAccepted(acceptedPath, acceptedText);
      parsed.set(path, { text, acceptedText, config: { ...config, accepted } });
    }
    return parsed.get(path)?.config;
  }
  return undefined;
}
