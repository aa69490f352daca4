/** Why a function was not run. */
export class NotRun extends Error {
  /** A helper is no more than a part of its callers, and is not listed if one of those has reached it. */
  constructor(
    reason: string,
    readonly isHelper = false,
  ) {
    super(reason);
  }

  static asHelper(reason: string): NotRun {
    return new NotRun(reason, true);
  }
}
