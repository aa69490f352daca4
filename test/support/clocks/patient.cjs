// The server waits for an analysis with `AbortSignal.timeout`. Here that never runs out, so a
// request gets the same answer on a busy machine as on an idle one.
AbortSignal.timeout = () => new AbortController().signal;
