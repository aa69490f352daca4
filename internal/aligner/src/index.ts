export type { AlignedFile } from './align-port.js';
export { alignPort } from './align-port.js';
export type { Counterpart } from './counterparts.js';
export { counterpartsIn } from './counterparts.js';
export type { SourceOfFile } from './named-sources.js';
export { sourcesOfFile } from './named-sources.js';
export { CPlaces, excerptOf, placeIn } from './places.js';
export { nodeOf, repairText, textOf } from './repair-text.js';
export type {
  Accepted,
  AlignedStatement,
  Detail,
  Excerpt,
  FileResult,
  Finding,
  MatchedFunction,
  Matches,
  Overrides,
  Place,
  Problem,
  Remark,
  Spot,
  TestedFunction,
  TraceRow,
} from './result.js';
export { emptyResult, failureOf, notChecked } from './result.js';
export type { Build } from './sources/command-line.js';
export { C_EXTENSIONS, cFilesIn, isCFile, isHeader } from './sources/locate.js';
export type { Project, StrayHeader } from './sources/project.js';
export { Sources } from './sources/sources.js';
export type { Workspace } from './sources/store.js';
export { storedFormula, storedValueOf, storedValuesOf } from './stored-values.js';
export { alignedFunctionsIn, candidatesFor, type AlignedFunction } from './counterparts.js';
