import { join } from 'node:path';
import { describeFailure, writeAtomically } from '@realbits/files';
import { ACCEPTED_NAME, formatAccepted, parseAccepted, type AcceptedEntry } from './accepted.js';
import { readConfigText } from './config.js';
import { SettingsError } from './settings.js';

/** Reads the file as it is now, so that a damaged or newer one throws and stays as it is. */
export function updateAccepted(
  folder: string,
  change: (entries: AcceptedEntry[]) => AcceptedEntry[],
): void {
  const path = join(folder, ACCEPTED_NAME);
  const earlier = readConfigText(path);
  const entries = change(earlier === undefined ? [] : parseAccepted(path, earlier));
  try {
    writeAtomically(path, formatAccepted(entries, earlier));
  } catch (error) {
    throw new SettingsError(`${path}: ${describeFailure(error)}.`);
  }
}
