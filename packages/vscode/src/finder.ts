import type { Settings } from '@realbits/settings';
import type { Storage } from '@realbits/explain/hover';

export interface Found {
  /** With its minus sign. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly storage: Storage;
}

/** Finds the number at an offset of one parsed text. */
export type Finder = (offset: number, settings: Settings) => Found | undefined;
