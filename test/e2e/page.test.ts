import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeEach, expect, it } from 'vitest';
import { openPage, screenshot } from '../support/browser.js';
import { need, onPath, scratch, spawnRealbits } from '../support/tools.js';
import { readVectors } from '../support/vectors.js';

beforeEach((context) => need(context, onPath('chromium'), 'chromium'));

async function open(...args) {
  const { stdout } = spawnRealbits(['explain', ...args, '--html']);
  expect(Buffer.byteLength(stdout)).toBeLessThan(150_000);
  const url = pathToFileURL(join(scratch({ 'page.html': stdout }), 'page.html')).href;
  const page = await openPage();
  const events = [];
  page.on('request', (request) => request.url() !== url && events.push(request.url()));
  page.on('pageerror', (error) => events.push(error.message));
  await page.goto(url);
  const values = (id) => page.locator(`#${id} dd`).allInnerTexts();
  return { page, events, values };
}

it('follows what is typed, with the bits that the compilers gave', async () => {
  const { page, events, values } = await open('0.1');
  const sampled = ['binary32', 'binary64', 'x87', 'binary128'].flatMap((format) =>
    readVectors(format)
      .filter((_, at) => at % 150 === 0)
      .map((row) => ({ ...row, format })),
  );
  const twoStep = readVectors('two-step')
    .filter((_, at) => at % 100 === 0)
    .map((row) => ({ ...row, correct: row.direct }));
  for (const row of [...readVectors('published'), ...sampled, ...twoStep]) {
    await page.selectOption('#format', row.format);
    await page.selectOption('#via', row.via ?? '');
    await page.fill('#literal', row.literal);
    const bits = (await values('verdict')).slice(0, 3).map((text) => text.split(' ')[0]);
    expect(bits, row.literal).toEqual(
      [row.correct, row.gcc160, row.gcc192].map((hex) => `0x${hex}`),
    );
  }
  await page.fill('#literal', '1<img src=x onerror=alert(1)>');
  expect(await page.innerText('#error')).toContain('Unexpected character "<" at position 1');
  expect([await page.locator('img, #verdict').count(), events]).toEqual([0, []]);
});

it('flips bits and steps through a division, by keyboard alone', async () => {
  const { page, events, values } = await open('9.1', '--precision', '16');
  await page.getByRole('button', { name: 'Next' }).focus();
  for (const { step, ...row } of readVectors('division-91-10')) {
    expect(await values('division')).toEqual([`${step} of 16`, ...Object.values(row)]);
    await page.keyboard.press('Enter');
  }
  await page.fill('#literal', '1.5');
  await page.focus('#bit-63');
  for (const key of ['Space', 'End', 'Space']) await page.keyboard.press(key);
  expect(await page.inputValue('#literal')).toBe(String(-1.5 - 2 ** -52));
  await page.click('#bit-62');
  expect(await values('stored')).toEqual(['0xfff8000000000001', 'NaN', 'NaN']);
  await page.click('#bit-62');
  expect([(await values('stored'))[0], events]).toEqual(['0xbff8000000000001', []]);
});

it('shows the two values on either side of halfway, in light and dark and at 400 px', async () => {
  const { page } = await open('1216380845887006977929479093563e134');
  const zoomed = page.locator('.line').last();
  const left = (kind) => zoomed.locator(kind).evaluate((point) => parseFloat(point.style.left));
  expect(await left('.gcc')).toBeLessThan(await left('.tick'));
  expect(await left('.exact')).toBeGreaterThan(await left('.tick'));
  expect(await page.innerText('#zoom')).toMatch(/^Zoomed in 2\^10\d times/);
  for (const [colorScheme, width] of [
    ['light', 1000],
    ['dark', 400],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 1080 });
    await screenshot(page, `page-${colorScheme}`);
  }
  const published = readVectors('published').map(({ literal }) => literal);
  for (const example of await page.locator('.examples button').all()) {
    await example.click();
    expect(['9.1', ...published]).toContain(await page.inputValue('#literal'));
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(400);
  }
});
