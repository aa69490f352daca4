export { C_EXTENSIONS, isCFile, type SourcePattern } from './locate.js';
export {
  NOTHING_OPENED,
  Sources,
  type NamedSource,
  type Opened,
  type SourceProblem,
} from './sources.js';
export type { Workspace } from './store.js';

export { isTestOfPort } from './test-files.js';

export type { Build } from './command-line.js';
export { isHeader } from './locate.js';
export type { Project, StrayHeader } from './project.js';
