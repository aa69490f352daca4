// realbits-accepted.json: the differences that a team means. Users store it, so every later release
// must read what this one does, and must go on making the same keys.
import { parseJson } from './json.js';
import { choose, isRecord, mustBe } from './settings.js';

export const ACCEPTED_NAME = 'realbits-accepted.json';
export const ACCEPTED_VERSION = 1;
/** The `rule` of what `realbits test` finds. Only that command can tell whether such an entry is stale. */
export const TEST_RULE = 'test';

/** What identifies a finding. It has no line, so it survives moved code. */
export interface Difference {
  /** Relative to the folder of `realbits.json`, with forward slashes. */
  readonly file: string;
  readonly rule: string;
  /** The function and the variable that it stands in. */
  readonly place: string;
  readonly port: string;
  readonly c: string;
  /** For what `realbits test` has found: a digest of the statement. The entry does not hold for an edited one. */
  readonly code?: string | undefined;
  /** The place without its class and outer functions, under which a stored entry may have it. */
  readonly shortPlace?: string;
}

export interface AcceptedEntry extends Difference {
  /** How many findings it stands for. */
  readonly count: number;
  readonly reason?: string | undefined;
}

const KEY_FIELDS = ['file', 'rule', 'place', 'port', 'c'] as const;

export const keyOfDifference = (difference: Difference): string =>
  [
    ...KEY_FIELDS.map((field) => difference[field]),
    ...(difference.code ? [difference.code] : []),
  ].join('\0');

function readEntry(entry: unknown, name: string): AcceptedEntry {
  if (!isRecord(entry)) throw mustBe(name, 'an object', entry);
  for (const key of Object.keys(entry))
    choose([...KEY_FIELDS, 'code', 'count', 'reason'], key, `${name}: a key`);
  const { count = 1, reason = '', code = '' } = entry;
  for (const field of KEY_FIELDS)
    if (typeof entry[field] !== 'string')
      throw mustBe(`${name}: "${field}"`, 'a string', entry[field]);
  if (typeof code !== 'string') throw mustBe(`${name}: "code"`, 'a string', code);
  if (typeof reason !== 'string') throw mustBe(`${name}: "reason"`, 'a string', reason);
  if (typeof count !== 'number' || !Number.isInteger(count) || count < 1)
    throw mustBe(`${name}: "count"`, 'a whole number from 1 up', count);
  return { ...(entry as unknown as AcceptedEntry), count };
}

/** Throws a `SettingsError` that names the file and what is wrong with it. */
export function parseAccepted(path: string, text: string): AcceptedEntry[] {
  // Comments would be lost when the file is written again.
  const json = parseJson(path, text, { disallowComments: true });
  if (!isRecord(json)) throw mustBe(path, 'an object', json);
  if (json.version !== ACCEPTED_VERSION)
    throw mustBe(
      `${path}: "version"`,
      `${ACCEPTED_VERSION} for this release of realbits`,
      json.version,
    );
  for (const key of Object.keys(json))
    choose(['$schema', 'version', 'accepted'], key, `A key of ${path}`);
  if (!Array.isArray(json.accepted)) throw mustBe(`${path}: "accepted"`, 'an array', json.accepted);
  return json.accepted.map((entry, at) => readEntry(entry, `${path}: entry ${at + 1}`));
}

/** Sorted, and laid out as prettier leaves it, so that two branches seldom conflict. `earlier` is the text that it replaces. */
export function formatAccepted(entries: readonly AcceptedEntry[], earlier?: string): string {
  const merged = new Map<string, AcceptedEntry>();
  for (const entry of entries) {
    const key = `${keyOfDifference(entry)}\0${entry.reason ?? ''}`;
    merged.set(key, { ...entry, count: entry.count + (merged.get(key)?.count ?? 0) });
  }
  const accepted = [...merged]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, { file, rule, place, port, c, code, count, reason }]) => ({
      file,
      rule,
      place,
      port,
      c,
      code,
      count: count > 1 ? count : undefined,
      reason: reason || undefined,
    }));
  const json = earlier === undefined ? undefined : parseJson(ACCEPTED_NAME, earlier);
  const $schema = isRecord(json) ? json.$schema : undefined;
  // The project's formatter may have chosen another indent and line ending.
  const [, end = '\n', indent = '  '] = /^\{(\r?\n)([ \t]+)/.exec(earlier ?? '') ?? [];
  return `${JSON.stringify({ $schema, version: ACCEPTED_VERSION, accepted }, undefined, indent)}\n`.replaceAll(
    '\n',
    end,
  );
}

/** The file is left out, since a link gives one file several paths. */
const keyInFile = (difference: Difference): string => keyOfDifference({ ...difference, file: '' });

/** Hands out each entry of one file as often as its count says, so that a second typo like it is not hidden. */
export class Allowance {
  private readonly left = new Map<string, { entry: AcceptedEntry; count: number }[]>();

  constructor(entries: readonly AcceptedEntry[]) {
    for (const entry of entries) {
      const key = keyInFile(entry);
      this.left.set(key, [...(this.left.get(key) ?? []), { entry, count: entry.count }]);
    }
  }

  take(difference: Difference): AcceptedEntry | undefined {
    const found = [difference.place, difference.shortPlace ?? difference.place]
      .flatMap((place) => this.left.get(keyInFile({ ...difference, place })) ?? [])
      .find(({ count }) => count > 0);
    if (found) found.count--;
    return found?.entry;
  }

  /** For each entry, how many of its findings have not come. */
  unused(): Map<AcceptedEntry, number> {
    return new Map(
      [...this.left.values()]
        .flat()
        .filter(({ count }) => count > 0)
        .map(({ entry, count }) => [entry, count]),
    );
  }
}
