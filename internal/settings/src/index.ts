export { addAccepted, updateAccepted } from './accepted-file.js';
export {
  ACCEPTED_NAME,
  Allowance,
  keyOfDifference,
  TEST_RULE,
  type AcceptedEntry,
  type Difference,
} from './accepted.js';
export {
  CONFIG_KEYS,
  CONFIG_NAME,
  CONFIG_VERSION,
  findConfig,
  ignoreTest,
  parseConfig,
  readConfigText,
  type Config,
} from './config.js';
export { HANDOVER, PLUGIN_NAMES } from './handover.js';
export { configFor, entriesByFile, entriesOf, storedPathOf } from './port-file.js';
export {
  choose,
  DEFAULT_SETTINGS,
  FLOATS_CHOICES,
  HOVER_SETTINGS,
  isFunctionName,
  isRecord,
  LEGACY_CHOICES,
  readSettings,
  RULE_SETTINGS,
  SettingsError,
  VIA_CHOICES,
  type Settings,
} from './settings.js';
