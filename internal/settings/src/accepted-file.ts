// Changes realbits-accepted.json. It is no part of the index, so that the rules never load the lock.
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describeFailure, realPathOf, writeAtomically } from '@realbits/utils/files';
import {
  ACCEPTED_NAME,
  Allowance,
  formatAccepted,
  parseAccepted,
  type AcceptedEntry,
  type Difference,
} from './accepted.js';
import { readConfigText } from './config.js';
import { entriesByFile } from './port-file.js';
import { SettingsError } from './settings.js';

/** A lock that a killed process left counts as stale after ten seconds, so this waits for longer. */
const [MOST_TRIES, LONGEST_PAUSE_MS] = [600, 100];

/** Waits only for another writer. The library's own retries also wait in a read-only folder. */
async function acquireLock(path: string): Promise<() => Promise<void>> {
  const { lock } = (await import('proper-lockfile')).default;
  for (let tries = 1; ; tries++) {
    try {
      return await lock(realPathOf(path), { realpath: false });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ELOCKED' || tries === MOST_TRIES) throw error;
      await setTimeout(Math.random() * LONGEST_PAUSE_MS);
    }
  }
}

/** Reads the file under a lock, so that no other writer's change is lost. A damaged or newer one throws. */
export async function updateAccepted(
  folder: string,
  change: (entries: AcceptedEntry[]) => AcceptedEntry[],
): Promise<void> {
  const path = join(folder, ACCEPTED_NAME);
  try {
    const release = await acquireLock(path);
    try {
      const earlier = readConfigText(path);
      const entries = change(earlier === undefined ? [] : parseAccepted(path, earlier));
      writeAtomically(path, formatAccepted(entries, earlier));
    } finally {
      await release();
    }
  } catch (error) {
    throw error instanceof SettingsError
      ? error
      : new SettingsError(`${path}: ${describeFailure(error)}.`);
  }
}

/** What a check has found in one file. */
export interface Acceptance {
  readonly path: string;
  /** The differences that had an entry then. */
  readonly accepted: readonly { readonly difference: Difference }[];
  readonly chosen: readonly Difference[];
}

/** Adds those of the chosen differences that nobody has accepted since the check. Gives their number. */
export async function addAccepted(
  folder: string,
  files: readonly Acceptance[],
  reason: string | undefined,
): Promise<number> {
  let added: Difference[] = [];
  await updateAccepted(folder, (entries) => {
    const byFile = entriesByFile(folder, entries);
    added = files.flatMap(({ path, accepted, chosen }) => {
      const allowance = new Allowance(byFile.get(realPathOf(path)) ?? []);
      for (const { difference } of accepted) allowance.take(difference);
      return chosen.filter((difference) => !allowance.take(difference));
    });
    return [...entries, ...added.map((difference) => ({ ...difference, count: 1, reason }))];
  });
  return added.length;
}
