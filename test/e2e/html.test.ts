import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { openPage, screenshot } from '../support/browser.js';
import { need, onPath, scratch, spawnRealbits, writeFiles } from '../support/tools.js';

const MARKUP = '</table><script>document.title = "run"</script><img src=x onerror=alert(1)>&amp;';

it('shows the port beside its C in a browser, with source text as text', async (context) => {
  need(context, onPath('chromium'), 'chromium');
  const cwd = scratch({
    '<b>"a.js': `const luma = (r, g, b) => 0.2126 * r + 0.7125 * g + b * 77; // ${MARKUP}`,
    'broken.js': 'const = ;',
    'c/"<i>.c': `double luma(double r, double g, double b) { return 0.2126 * r + 0.7152 * g + 0.0722 * b; } // ${MARKUP}`,
  });
  const { stdout } = spawnRealbits(['check', '--c-source', 'c', '--format', 'html'], { cwd });
  writeFiles(cwd, { 'report.html': stdout });
  const page = await openPage();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const url = pathToFileURL(join(cwd, 'report.html')).href;
  await page.goto(url);

  expect(await page.locator('summary').allInnerTexts()).toEqual([
    expect.stringMatching(/^broken\.js not checked/),
    expect.stringMatching(/^<b>"a\.js\s+1\s+66%\s+1\s+1\s+1$/),
  ]);
  await page.locator('summary').last().click();
  const cells = page.locator('tr').first().locator('td');
  for (const [column, marks] of [
    [1, ['equal 0.2126', 'different 0.7125', 'unpaired 77']],
    [3, ['equal 0.2126', 'different 0.7152', 'unpaired 0.0722']],
  ]) {
    const cell = cells.nth(column);
    expect(await cell.innerText()).toContain(MARKUP);
    expect(
      await cell
        .locator('mark')
        .evaluateAll((all) => all.map((mark) => `${mark.className} ${mark.textContent}`)),
    ).toEqual(marks);
  }
  const colours = await cells
    .nth(1)
    .locator('mark')
    .evaluateAll((all) => all.map((mark) => getComputedStyle(mark).backgroundColor));
  expect(new Set(colours).size).toBe(3);
  expect([await page.locator('td script, img, b, i').count(), requests]).toEqual([0, [url]]);
  await screenshot(page, 'report');
});

it('sets aligned statements level, sorts, filters and steps through the findings', async (context) => {
  need(context, onPath('chromium'), 'chromium');
  const body = (middle) =>
    `{\n  prepare(level, count);\n${middle}\n  count = count / 2;\n  return level * 0.7152 + count;\n}`;
  const cwd = scratch({
    'a.js': 'export const SCALE = 0.04045;',
    'b.js': `export function dim(level, count) ${body('  // one\n  // two\n  // three')}`,
    'c.js': 'export const GAMMA = 2.42;',
    'c/a.c': `#define SCALE 0.04045\n#define GAMMA 2.24\ndouble dim(double level, int count) ${body('  /* one */')}`,
  });
  writeFiles(cwd, {
    'report.html': spawnRealbits(['check', '--c-source', 'c', '--arithmetic', '--format', 'html'], {
      cwd,
    }).stdout,
  });
  const page = await openPage();
  await page.goto(pathToFileURL(join(cwd, 'report.html')).href);
  const names = () => page.locator('details:visible summary > :first-child').allInnerTexts();

  await page.keyboard.press('n');
  expect(await page.locator('tr.current td').allInnerTexts()).toEqual([
    '6',
    expect.stringMatching(/count = count \/ 2;\s+C truncates count \/ 2/),
    'a.c:6',
    '  count = count / 2;',
  ]);
  await page.keyboard.press('n');
  expect([
    await page.locator('tr.current').innerText(),
    await page.locator('#status').innerText(),
  ]).toEqual([expect.stringContaining('GAMMA'), '2 of 2']);

  expect(await names()).toEqual(['b.js', 'c.js', 'a.js']);
  await page.getByRole('button', { name: 'File' }).click();
  expect(await names()).toEqual(['a.js', 'b.js', 'c.js']);
  await page.getByRole('button', { name: 'File' }).click();
  expect(await names()).toEqual(['c.js', 'b.js', 'a.js']);
  await page.selectOption('#filter', 'different');
  expect([await names(), await page.locator('tr:visible').count()]).toEqual([['c.js', 'b.js'], 2]);
});

it('opens a lone file, and marks the statements that were not compared', async (context) => {
  need(context, onPath('chromium'), 'chromium');
  const body = (extra) =>
    `{\n  prepare(level, count);\n${extra}  level = level * count;\n  return level * 0.7152 + count;\n}`;
  const cwd = scratch({
    'a.js': `const SCALE = 0.04045;\nexport function dim(level, count) ${body('  if (cache.has(key)) flush(cache);\n')}`,
    'a.c': `#define SCALE 0.04045\ndouble dim(double level, double count) ${body('')}`,
  });
  const page = await openPage();
  async function open(flag) {
    const args = ['check', '--c-source', 'a.c', flag, '--format', 'html'];
    writeFiles(cwd, { 'report.html': spawnRealbits(args, { cwd }).stdout });
    await page.goto(pathToFileURL(join(cwd, 'report.html')).href);
    return page.locator('.bar').evaluateAll((bars) => bars.map(({ title }) => title));
  }

  expect(await open('--no-arithmetic')).toEqual([
    'Constants: 2 equal',
    'Statements: 6 not compared',
  ]);
  expect(await page.getByText('No statement was compared').isVisible()).toBe(true);
  expect(await open('--arithmetic')).toEqual([
    'Constants: 2 equal',
    'Statements: 4 compared, 2 not compared',
  ]);
  await screenshot(page, 'report-uncompared');
  await page.selectOption('#filter', 'uncompared');
  expect(await page.locator('tr:visible td:nth-child(2)').allInnerTexts()).toEqual([
    '  if (cache.has(key)) flush(cache);',
  ]);
});
