export { addAccepted, updateAccepted } from './accepted-file.js';
export type { AcceptedEntry, Difference } from './accepted.js';
export { ACCEPTED_NAME, Allowance, TEST_RULE, keyOfDifference } from './accepted.js';
export type { Config } from './config.js';
export {
  CONFIG_KEYS,
  CONFIG_NAME,
  CONFIG_VERSION,
  findConfig,
  ignoreTest,
  parseConfig,
  readConfigText,
} from './config.js';
export { HANDOVER, PLUGIN_NAMES } from './handover.js';
export { configFor, entriesByFile, entriesOf, storedPathOf } from './port-file.js';
export type { Settings } from './settings.js';
export {
  DEFAULT_SETTINGS,
  FLOATS_CHOICES,
  HOVER_SETTINGS,
  LEGACY_CHOICES,
  RULE_SETTINGS,
  SettingsError,
  VIA_CHOICES,
  choose,
  isFunctionName,
  isRecord,
  readSettings,
} from './settings.js';
export type { FunctionSettings } from './test-settings.js';
