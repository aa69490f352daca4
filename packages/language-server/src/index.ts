export {
  ACCEPT_COMMAND,
  BUSY_NOTIFICATION,
  COUNTERPART_REQUEST,
  COVERAGE_NOTIFICATION,
  PAGE_COMMAND,
  type CoverageParams,
  type InitializationOptions,
} from './protocol.js';
