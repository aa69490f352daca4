export type LiteralErrorCode =
  | 'missing-digits'
  | 'missing-exponent'
  | 'misplaced-separator'
  | 'unexpected-character'
  | 'too-many-digits';

/** Text that is no numeric literal, or is too long to convert. */
export class LiteralError extends Error {
  override readonly name = 'LiteralError';
  readonly code: LiteralErrorCode;
  /** Index into the text, from 0. */
  readonly position: number;

  constructor(code: LiteralErrorCode, cause: string, position: number) {
    super(`${cause} at position ${position}`);
    this.code = code;
    this.position = position;
  }
}
