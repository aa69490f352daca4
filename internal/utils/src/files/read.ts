import { readFileSync, statSync } from 'node:fs';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ELOOP: 'the link leads back to itself',
  ENAMETOOLONG: 'the name is too long',
};

/** Why reading a file failed, in words that can follow its name. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message;
}

export function readLimited(path: string, maxMebibytes: number): Buffer {
  const stats = statSync(path);
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a file');
  if (stats.size > maxMebibytes * 2 ** 20) {
    throw new Error(`it is larger than the limit of ${maxMebibytes} MiB`);
  }
  return readFileSync(path);
}
