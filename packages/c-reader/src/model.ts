import type { CType } from './types.js';

export interface Constant {
  /** As written, without a sign. It may be malformed. */
  readonly text: string;
  /** Under an odd number of unary minus signs. */
  readonly negative: boolean;
  readonly line: number;
  /** The range in the source, with a minus sign that stands directly before. */
  readonly start: number;
  readonly end: number;
  /** The casts around it, innermost first, then the type it is stored in. */
  readonly conversions: CType[];
}

/** A name with the constant or the table it is given. */
export interface Definition {
  readonly name: string;
  /** The function it stands in. */
  readonly scope: string | undefined;
  /** A declaration, enumerator or macro whose name is never assigned to. */
  fixed: boolean;
  readonly isTable: boolean;
  /** Has designators or members of unknown type, so a port may order it differently. */
  keyed: boolean;
  /** Nested braces are flattened. An entry that is no plain constant leaves a gap. */
  readonly entries: (Constant | undefined)[];
}

export interface CSource {
  /** In source order. */
  readonly constants: readonly Constant[];
  readonly definitions: readonly Definition[];
}
