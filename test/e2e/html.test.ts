import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { openPage, screenshot } from '../support/browser.js';
import { need, onPath, realbits, scratch, writeFiles } from '../support/tools.js';

const MARKUP = '</table><script>document.title = "run"</script><img src=x onerror=alert(1)>&amp;';

it('shows the port beside its C in a browser, with source text as text', async (context) => {
  need(context, onPath('chromium'), 'chromium');
  const cwd = scratch({
    '<b>"a.js': `const luma = (r, g, b) => 0.2126 * r + 0.7125 * g + b * 77; // ${MARKUP}`,
    'broken.js': 'const = ;',
    'c/"<i>.c': `double luma(double r, double g, double b) { return 0.2126 * r + 0.7152 * g + 0.0722 * b; } // ${MARKUP}`,
  });
  const { stdout } = realbits(['check', '--c-source', 'c', '--format', 'html'], { cwd });
  writeFiles(cwd, { 'report.html': stdout });
  const page = await openPage();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const url = pathToFileURL(join(cwd, 'report.html')).href;
  await page.goto(url);

  expect(await page.locator('summary').allInnerTexts()).toEqual([
    expect.stringMatching(/^broken\.js not checked/),
    expect.stringMatching(/^<b>"a\.js 1 ✗\s+66%\s+1\s+1\s+1$/),
  ]);
  await page.locator('summary').last().click();
  const cells = page.locator('tr').first().locator('td');
  for (const [column, marks] of [
    [1, ['equal 0.2126', 'different 0.7125', 'unpaired 77']],
    [3, ['equal 0.2126', 'different 0.7152']],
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
  expect([await page.locator('script, img, b, i').count(), requests]).toEqual([0, [url]]);
  await screenshot(page, 'report');
});
