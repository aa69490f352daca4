// The entry point for our own front ends. Only the default export is published, from plugin.ts.
export { doubtText, faultDoubtText, noteText } from './arithmetic/notes.js';
export { HOST_KEY, type Host } from './host.js';
export { outcomeOf, type Compared, type Outcome, type Reported } from './outcome.js';
export { default } from './plugin.js';

export { placesOf } from './place-name.js';
export { storedValueOf } from './c-source/stored-values.js';

export { repairText } from './arithmetic/print.js';
