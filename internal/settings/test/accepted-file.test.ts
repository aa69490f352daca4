import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import lockfile from 'proper-lockfile';
import { afterEach, expect, it, vi } from 'vitest';
import { scratch } from '../../../test/support/tools.js';
import { updateAccepted } from '../src/accepted-file.js';

afterEach(() => vi.restoreAllMocks());

it('gives up after one try where no lock can be made', async () => {
  const lock = vi.spyOn(lockfile, 'lock');
  const folder = join(scratch({ file: '' }), 'file');
  await expect(updateAccepted(folder, (entries) => entries)).rejects.toThrow(
    'realbits-accepted.json: no such file or folder.',
  );
  expect(lock.mock.calls).toEqual([[expect.any(String), { realpath: false }]]);
});

it('waits while another writer holds the lock', async () => {
  const folder = scratch({});
  const path = join(folder, 'realbits-accepted.json');
  const release = await lockfile.lock(path, { realpath: false });
  const lock = vi.spyOn(lockfile, 'lock');
  const change = vi.fn((entries) => entries);
  const update = updateAccepted(folder, change);
  await vi.waitUntil(() => lock.mock.calls.length > 1, { timeout: 60_000 });
  expect(change).not.toHaveBeenCalled();
  await release();
  await update;
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({ version: 1 });
});
