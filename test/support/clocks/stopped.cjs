// Time stands still for timers: only those without a delay fire.
const { setTimeout } = globalThis;
const now = Date.now();
Date.now = () => now;
globalThis.setTimeout = (fire, delay) => setTimeout(delay > 0 ? () => undefined : fire, delay);
AbortSignal.timeout = () => new AbortController().signal;
