export { CPlaces, excerptOf, placeIn } from './places.js';
export { nodeOf, repairText, textOf } from './repair-text.js';
export {
  emptyResult,
  notChecked,
  type Accepted,
  type Detail,
  type Excerpt,
  type FileResult,
  type Finding,
  type LinedUp,
  type MatchedFunction,
  type Matches,
  type Overrides,
  type Place,
  type Problem,
  type Remark,
  type Spot,
  type TestedFunction,
  type TraceRow,
} from './result.js';
export { sourcesNamedIn } from './source-tag.js';
export type { Build } from './sources/command-line.js';
export { C_EXTENSIONS, cFilesIn, isCFile, isHeader } from './sources/locate.js';
export type { Project, StrayHeader } from './sources/project.js';
export { NOTHING_OPENED, Sources, type NamedSource, type Opened } from './sources/sources.js';
export type { Workspace } from './sources/store.js';
export { isTestOfPort } from './sources/test-files.js';
export { storedFormula, storedValueOf, storedValuesOf } from './stored-values.js';
