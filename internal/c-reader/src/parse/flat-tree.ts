// What crosses between the parser's thread and ours.
import type { MessagePort } from 'node:worker_threads';

export interface Channel {
  readonly port: MessagePort;
  /** Set to 1 when an answer waits on the port. */
  readonly answered: Int32Array;
  /** The request that is being waited for, which goes before the others. */
  readonly wanted: Int32Array;
}

export type Grammar = 'c' | 'cpp';

export interface ParseRequest {
  readonly grammar: Grammar;
  /** Each is tokens with one blank between them. */
  readonly texts: readonly string[];
  readonly withNames: boolean;
}

export interface ParseReply {
  /** The named nodes in preorder, as `CELL` lays them out. Unset where the parser gave up. */
  readonly trees: readonly (Int32Array | undefined)[];
  readonly types: readonly string[];
  readonly fields: readonly (string | null)[];
}

export type ParseAnswer = ParseReply | { readonly failure: string };

export type Numbered<Message> = readonly [id: number, message: Message];

/** `first` and `last` count tokens, and `next` is the cell after the node's descendants. */
export const CELL = { type: 0, field: 1, first: 2, last: 3, next: 4, size: 5 } as const;
