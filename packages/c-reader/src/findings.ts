import type { Constant, Definition } from './model.js';
import { TypeTable } from './types.js';

/** What the code and the macro bodies of one file learn together. */
export class Findings {
  readonly constants: Constant[] = [];
  readonly definitions: Definition[] = [];
  readonly aliases = new TypeTable();
  readonly variables = new TypeTable();
  readonly assigned = new Set<string>();
  /** Names that are somewhere cast to float or stored in one. */
  readonly narrowed = new Set<string>();
}
