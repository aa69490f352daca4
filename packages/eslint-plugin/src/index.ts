// The entry point for our own front ends. Only the default export is published, from plugin.ts.
export { doubtText, faultDoubtText, noteText } from './arithmetic/notes.js';
export { DESCRIPTIONS } from './descriptions.js';
export { HOST_KEY, type Host } from './host.js';
export { lintRecordOf } from './lint-record.js';
export { isSuspectComment, literalSuspicion, speaksToRules } from './suspects.js';
export { default } from './plugin.js';
