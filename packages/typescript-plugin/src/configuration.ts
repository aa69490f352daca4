import { dirname } from 'node:path';
import {
  findConfig,
  HANDOVER,
  HOVER_SETTINGS,
  readSettings,
  type Settings,
} from '@realbits/settings';

// tsserver puts these into the same object.
const TSSERVER_KEYS = new Set(['name', 'global']);

/** The plugin's own entry over the file's realbits.json. `undefined` while it must stay silent. */
export function settingsFor(
  fileName: string,
  entry: Record<string, unknown>,
): Settings | undefined {
  if (entry.handledByExtension === HANDOVER.handledByExtension) return undefined;
  const own = Object.fromEntries(Object.entries(entry).filter(([key]) => !TSSERVER_KEYS.has(key)));
  const layer = { origin: 'plugins.realbits', keys: HOVER_SETTINGS };
  return readSettings(own, layer, findConfig(dirname(fileName))?.settings);
}
