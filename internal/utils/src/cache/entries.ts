// Each entry is one file: a checksum, and data in V8's format for structured clones, which holds no code.
// Whatever goes wrong with one, it counts as absent.
import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { readLimited } from '../files/read.js';
import { cacheFolderFor, MAX_BYTES, trim } from './folder.js';

/** A digest of our sources, which the bundler puts in. Unbundled code has none, and keeps nothing. */
declare const REALBITS_BUILD: string | undefined;
const BUILD = typeof REALBITS_BUILD === 'string' ? REALBITS_BUILD : undefined;

const CHECKSUM_LENGTH = 64;
const MAX_ENTRY_MEBIBYTES = 32;
/** On average, the folder is trimmed once for so many bytes written. That needs no shared counter. */
const BYTES_PER_TRIM = 8 * 2 ** 20;

let known: string | undefined;
const folder = (): string => (known ??= cacheFolderFor(process.cwd()));

export const isCaching = (): boolean => BUILD !== undefined && !process.env.REALBITS_NO_CACHE;

/** Also for the threads that are started later. */
export function turnOffCache(): void {
  process.env.REALBITS_NO_CACHE = '1';
}

export const digestOf = (...parts: readonly (string | Uint8Array)[]): string =>
  parts
    .reduce((hash, part) => hash.update(`${part.length} `).update(part), createHash('sha256'))
    .digest('hex');

const nameOf = (key: readonly unknown[]): string =>
  digestOf(JSON.stringify([BUILD, process.version, key]));

export function load<Data>(key: readonly unknown[]): Data | undefined {
  if (!isCaching()) return undefined;
  try {
    const name = nameOf(key);
    const bytes = readLimited(join(folder(), name), MAX_ENTRY_MEBIBYTES);
    const data = bytes.subarray(CHECKSUM_LENGTH);
    return bytes.toString('latin1', 0, CHECKSUM_LENGTH) === digestOf(name, data)
      ? (deserialize(data) as Data)
      : undefined;
  } catch {
    return undefined;
  }
}

export function store(key: readonly unknown[], value: unknown): void {
  if (!isCaching()) return;
  try {
    const [name, data] = [nameOf(key), serialize(value)];
    if (data.length > MAX_ENTRY_MEBIBYTES * 2 ** 20) return;
    const temporary = join(folder(), `${name}.${randomUUID()}`);
    mkdirSync(folder(), { recursive: true });
    try {
      writeFileSync(temporary, Buffer.concat([Buffer.from(digestOf(name, data)), data]));
      renameSync(temporary, join(folder(), name));
    } finally {
      rmSync(temporary, { force: true });
    }
    if (Math.random() * BYTES_PER_TRIM < data.length) trim(folder(), MAX_BYTES);
  } catch {
    // A folder that is full or read-only, or data that is nested too deeply.
  }
}

/** For what depends on its key alone. */
export function cached<Data>(key: () => readonly unknown[], make: () => Data): Data {
  if (!isCaching()) return make();
  const own = key();
  const found = load<Data>(own);
  if (found !== undefined) return found;
  const made = make();
  store(own, made);
  return made;
}
