import { statSync } from 'node:fs';
import { readC, type CSource } from '@realbits/c-reader';
import { decodeSource, readLimited } from '@realbits/files';

interface Entry {
  readonly stamp: string;
  readonly text: string;
  readonly source: CSource;
  /** Read so soon after a change that a second one could leave the timestamps as they are. */
  readonly racy: boolean;
}

const MAX_MEBIBYTES = 64;
const CACHED_CHARACTERS = MAX_MEBIBYTES * 2 ** 20;
const TIMESTAMP_GRAIN_MS = 2000;

// In order of use, oldest first.
const cache = new Map<string, Entry>();
let cachedCharacters = 0;

function forget(path: string): void {
  cachedCharacters -= cache.get(path)?.text.length ?? 0;
  cache.delete(path);
}

function remember(path: string, entry: Entry): CSource {
  forget(path);
  cachedCharacters += entry.text.length;
  for (const oldest of cache.keys()) {
    if (cachedCharacters <= CACHED_CHARACTERS) break;
    forget(oldest);
  }
  cache.set(path, entry);
  return entry.source;
}

/** Parses a file once, and again when it has changed. Throws if it cannot be read. */
export function loadSource(path: string): CSource {
  const { size, ino, mtimeMs, ctimeMs } = statSync(path);
  const stamp = [size, ino, mtimeMs, ctimeMs].join();
  const known = cache.get(path);
  if (known?.stamp === stamp && !known.racy) return remember(path, known);

  const racy = Date.now() - ctimeMs < TIMESTAMP_GRAIN_MS;
  const text = decodeSource(readLimited(path, MAX_MEBIBYTES));
  if (text.includes('\0')) throw new Error('it is a binary file');
  const source = known?.text === text ? known.source : readC(text);
  return remember(path, { stamp, text, source, racy });
}
