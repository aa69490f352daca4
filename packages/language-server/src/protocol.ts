// What the server and our own VS Code extension say beyond the protocol. No public API.
import type { Coverage } from '@realbits/compare';

export interface InitializationOptions {
  /** The client shows images in a hover, and findings in the same box. */
  readonly isVsCode?: boolean;
  /** `false` keeps the server from reading outside the workspace's folders. */
  readonly isTrusted?: boolean;
}

export const COVERAGE_NOTIFICATION = 'realbits/coverage';

export interface CoverageParams {
  readonly uri: string;
  /** Unset if there is nothing to show. */
  readonly coverage?: Coverage | undefined;
  readonly hasSource: boolean;
  /** Why the file was not checked. */
  readonly problem?: string | undefined;
}

/** From a document and a position to the `Location` of the nearest counterpart, in the C or in the port, or `null`. */
export const COUNTERPART_REQUEST = 'realbits/counterpart';

/** The extension's command that opens the page for a literal. A hover links to it. */
export const PAGE_COMMAND = 'realbits.openPage';

/** The server's command that records a finding in `realbits-accepted.json`. */
export const ACCEPT_COMMAND = 'realbits.accept';

/** The analysis of a document has begun. `COVERAGE_NOTIFICATION` ends it. */
export const BUSY_NOTIFICATION = 'realbits/busy';
