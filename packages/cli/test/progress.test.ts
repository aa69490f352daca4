import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { showProgress } from '../src/check/progress.js';

const CLEAR = '\r\x1b[K';
beforeEach(() => void vi.useFakeTimers().stubEnv('TERM', 'xterm'));
afterEach(() => void vi.useRealTimers().unstubAllEnvs());

function start(properties = {}) {
  const written = [];
  const stream = { isTTY: true, columns: 12, write: (text) => written.push(text), ...properties };
  return { written, ...showProgress(stream) };
}

it('draws the latest line every half second, cut to the width, and clears it at the end', () => {
  const { written, update, stop } = start();
  update('first');
  vi.advanceTimersByTime(499);
  expect(written).toEqual([]);
  update('second');
  vi.advanceTimersByTime(1);
  update('the third is long');
  vi.advanceTimersByTime(500);
  stop();
  vi.advanceTimersByTime(5000);
  expect(written).toEqual([`${CLEAR}second`, `${CLEAR}the third i`, CLEAR]);
});

it.each([
  ['in a short run', {}, 'xterm', 499],
  ['into a pipe', { isTTY: false }, 'xterm', 5000],
  ['on a dumb terminal', {}, 'dumb', 5000],
])('writes nothing %s', (_, properties, terminal, milliseconds) => {
  vi.stubEnv('TERM', terminal);
  const { written, update, stop } = start(properties);
  update('a.js');
  vi.advanceTimersByTime(milliseconds);
  stop();
  expect(written).toEqual([]);
});
