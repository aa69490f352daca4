import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expandGlob } from '@realbits/utils/files';
import { beforeAll, beforeEach, expect, it } from 'vitest';
import { screenshot } from '../../../test/support/browser.js';
import { WRONG_AT_160 } from '../../../test/support/samples.js';
import { mustRun, need, onPath, ROOT, scratch } from '../../../test/support/tools.js';
import { pluginProject, typescriptFolder } from '../../../test/support/tsserver.js';
import { startVsCode } from '../../../test/support/vscode.js';

const vsix = join(ROOT, 'realbits.vsix');
const FILES = {
  'port.ts': [
    `export const NUDGED_HALF = ${WRONG_AT_160};`,
    'export const FLOOR = Math.fround(7.038531e-26);',
    'export const NAMES = { 2.126: "key" };',
    'export const YEARS = 1.789e6;',
  ].join('\n'),
  'view.jsx': 'export default <a width={456.833e2} />;',
  'port.c': 'static const float LIMIT = 2.414213562373095f;',
  '.vscode/settings.json': '{}',
};

const eventually = (read) => expect.poll(read, { timeout: 90_000 });
/** How many pixels of the hover's content lie outside its box, sideways or downwards. */
const overflowOf = (widget) =>
  widget.evaluate((hover) =>
    Math.max(
      ...[...hover.querySelectorAll('.monaco-hover-content')].flatMap((content) => [
        content.scrollWidth - content.clientWidth,
        content.scrollHeight - content.clientHeight,
      ]),
    ),
  );

async function screenshotHover({ page, widget }, name) {
  const { y, height } = await widget.boundingBox();
  await screenshot(page, name, { x: 348, y: 35, width: 1092, height: y + height - 25 });
}

/** A project with the plugin in its tsconfig.json, on its own TypeScript. */
async function openPluginProject(extension) {
  const folder = pluginProject(FILES, { legacy: 160 });
  cpSync(typescriptFolder(), join(folder, 'node_modules/typescript'), { recursive: true });
  const settings = {
    'typescript.tsdk': join(folder, 'node_modules/typescript/lib'),
    'typescript.tsserver.useSyntaxServer': 'never',
  };
  const code = await startVsCode(folder, { vsix: extension, settings });
  await code.open('port.ts');
  await eventually(() => code.hover('2.126')).toContain('(property) 2.126');
  return code;
}

beforeAll(() => void mustRun('node', ['scripts/vsix.js'], { cwd: ROOT }));
beforeEach((context) => need(context, onPath('chromium'), 'chromium'));

it('the extension works with no set-up, in every theme, and follows settings and edits', async () => {
  // Without findings, as under the ESLint extension, the hover has the box to itself.
  const settings = { 'realbits.findings': false };
  const code = await startVsCode(scratch(FILES), { vsix, settings });
  await code.open('port.ts');
  for (const [theme, kind] of [
    ['Light Modern', 'vs'],
    ['High Contrast Light', 'hc-light'],
    ['High Contrast', 'hc-black'],
    ['Dark Modern', 'vs-dark'],
  ]) {
    code.configure({ 'workbench.colorTheme': `Default ${theme}` });
    await code.page.locator(`.monaco-workbench.${kind}`).waitFor();
    await eventually(() => code.hover('0.5000')).toMatch(
      /^✗ Legacy GCC differs at 160[^]*lost bits/,
    );
    expect(await overflowOf(code.widget)).toBe(0);
    expect(await code.widget.locator('img').evaluate((image) => image.naturalWidth)).toBe(559);
    await screenshotHover(code, `mismatch-${kind}`);
  }
  await eventually(() => code.hover('7.038531')).toContain('0x15ae43fe');
  expect(await overflowOf(code.widget)).toBe(0);
  await screenshotHover(code, 'float');
  await eventually(() => code.hover('1.789e6')).toContain('0.110110100110001001 × 2^21');
  expect(await overflowOf(code.widget)).toBe(0);
  await screenshotHover(code, 'exact');

  code.configure({ 'realbits.allRows': true });
  await eventually(() => code.hover('0.5000')).toContain('Stored as binary64');
  expect(await overflowOf(code.widget)).toBeGreaterThan(0);

  code.configure({ 'realbits.legacy': 192 });
  await eventually(() => code.hover('0.5000')).toContain('agrees at 192 bits');

  await code.page.locator('.view-line').last().click();
  await code.page.keyboard.press('End');
  await code.page.keyboard.insertText('\nconst unsaved = 0.1875;');
  await eventually(() => code.hover('0.1875')).toContain('0x3fc8000000000000');
});

it('the hover holds a finding and the split in its box, and links to the page', async () => {
  const literal = '1216380845887006977929479093563e134';
  const code = await startVsCode(
    scratch({ 'port.ts': `${'\n'.repeat(14)}export const LIMIT = ${literal};` }),
    { vsix },
  );
  await code.open('port.ts');
  for (const [theme, kind] of [
    ['Light Modern', 'vs'],
    ['Dark Modern', 'vs-dark'],
  ]) {
    code.configure({ 'workbench.colorTheme': `Default ${theme}` });
    await code.page.locator(`.monaco-workbench.${kind}`).waitFor();
    await eventually(() => code.hover('12163')).toMatch(
      /^GCC before 4.9 gave[^]*above halfway: up[^]*below halfway: down/,
    );
    const { y, height } = await code.widget.boundingBox();
    await screenshot(code.page, `default-${kind}`, {
      x: 348,
      y: y - 10,
      width: 1092,
      height: height + 40,
    });
    expect(await overflowOf(code.widget)).toBe(0);
  }
  await code.widget.getByRole('link', { name: 'Open the page' }).click();
  const frame = code.page.frameLocator('iframe.webview').frameLocator('#active-frame');
  expect(await frame.locator('#literal').inputValue()).toBe(literal);
  await screenshot(code.page, 'webview');
});

const PORT = {
  'port/realbits.json': '{ "sources": ["../c"] }',
  'port/colour.ts': [
    'export const WEIGHTS = [0.2126, 0.7125, 0.0722];',
    `export const NUDGED_HALF = ${WRONG_AT_160};`,
    'export const GAMMA = 2.4;',
  ].join('\n'),
  'c/colour.c': [
    'const double WEIGHTS[] = {0.2126, 0.7152, 0.0722};',
    `const double NUDGED_HALF = ${WRONG_AT_160};`,
    'const double GAMMA = 2.4;',
  ].join('\n'),
};

it('the extension shows the counterpart, a squiggle, its fix and the C, and follows the C', async () => {
  const root = scratch(PORT);
  const code = await startVsCode(join(root, 'port'), { vsix });
  const { page, widget } = code;
  const squiggles = () => page.locator('[data-uri$="/colour.ts"] .squiggly-error').count();
  const status = page.locator('.statusbar-item', { hasText: 'compared' });
  const clickOn = (token) =>
    page.locator('.view-line span span', { hasText: token }).first().click();
  await code.open('colour.ts');
  await eventually(squiggles).toBe(2);
  await eventually(() => status.innerText()).toContain('C: 100% compared, 1 different');

  for (const [name, token, expected] of [
    ['equal', '0.2126', /^✓ Equal to C's 0.2126 at colour.c:1[^]*GCC does/],
    ['finding', '0.5000', /^GCC[^✓]*lost bits[^]*halfway: down/],
    ['counterpart', '0.7125', /✗ Differs from C's 0.7152 at colour.c:1/],
  ]) {
    await eventually(() => code.hover(token)).toMatch(expected);
    await screenshotHover(code, name);
    expect(await overflowOf(widget), name).toBe(0);
  }
  await widget.getByRole('link', { name: 'colour.c:1' }).click();
  await page.locator('[data-uri$="/c/colour.c"] .view-line').first().waitFor();
  await page.locator('.tab', { hasText: 'colour.ts' }).click();

  await clickOn('2.4');
  await page.keyboard.press('F12');
  await page.locator('.statusbar-item', { hasText: 'Ln 3, Col 22' }).waitFor();
  await page.locator('.tab', { hasText: 'colour.ts' }).click();

  await clickOn('0.7125');
  await page.keyboard.press('Control+.');
  await page.locator('.action-widget', { hasText: "Write C's value: 0.7152" }).waitFor();
  await page.keyboard.press('Enter');
  await eventually(squiggles).toBe(1);

  // The C opens beside the port, and an unsaved edit there reaches the port.
  await clickOn('2.4');
  await status.click();
  await page.locator('.editor-group-container').nth(1).locator('.view-line').first().waitFor();
  await page.keyboard.insertText('2.2');
  await eventually(squiggles).toBe(2);
  await screenshot(page, 'beside');
});

it('the extension shows that it is busy, links to the rule, and asks for a reason', async () => {
  const root = scratch(PORT);
  const { page, widget, extensions, open, hover } = await startVsCode(join(root, 'port'), { vsix });
  // The analysis waits for this file, so the server is busy for as long as the test needs.
  const gate = join(root, 'go-on');
  const [analyser] = expandGlob('*/**/analyser.cjs', extensions);
  const wait = `while (!require('node:fs').existsSync(${JSON.stringify(gate)}))
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);`;
  writeFileSync(analyser, readFileSync(analyser, 'utf8').replace(/^("use strict";)?/, `$&${wait}`));
  await open('colour.ts');
  await page
    .locator('.statusbar-item', { hasText: 'realbits: checking' })
    .waitFor({ timeout: 90_000 });
  writeFileSync(gate, '');
  await eventually(() => hover('0.7125')).toContain('The digits differ');
  await widget.getByRole('link', { name: 'match-c-source' }).click();
  await page.locator('[data-uri$="/match-c-source.md"] .view-line').first().waitFor();

  await page.locator('.tab', { hasText: 'colour.ts' }).click();
  // VS Code drops the key while it is still showing the tab, or asking for the actions.
  await eventually(async () => {
    await page.keyboard.press('Escape');
    await page.locator('.view-line span span', { hasText: '0.7125' }).first().click();
    await page.keyboard.press('Control+.');
    const menu = page.locator('.action-widget', { hasText: 'Accept this difference' });
    return menu.waitFor({ timeout: 5000 }).then(
      () => true,
      () => false,
    );
  }).toBe(true);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.locator('.quick-input-widget', { hasText: 'Why does the port differ' }).waitFor();
  await page.keyboard.type('tuned by eye\n');
  await eventually(() => hover('0.7125')).toContain('Accepted: tuned by eye');

  await page.keyboard.press('F1');
  await page.keyboard.type('Welcome: Open Walkthrough');
  await page.locator('.quick-input-list', { hasText: 'Open Walkthrough' }).waitFor();
  await page.keyboard.press('Enter');
  await page.locator('.quick-input-list .monaco-list-row', { hasText: 'realbits' }).click();
  const picture = page.locator('.getting-started-media img');
  await eventually(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(500);
  await screenshot(page, 'extension');
});

it('the extension checks realbits.json against its schema', async () => {
  const code = await startVsCode(
    scratch({ 'realbits.json': '// A comment\n{ "floats": "single" }' }),
    { vsix },
  );
  await code.open('realbits.json');
  await eventually(() => code.hover('single')).toContain("What the port has for C's floats");
  await code.page.locator('.squiggly-warning').waitFor();
});

it('the extension stays inside an untrusted workspace', async () => {
  const settings = { 'security.workspace.trust.startupPrompt': 'never' };
  const code = await startVsCode(join(scratch(PORT), 'port'), {
    vsix,
    settings,
    asksForTrust: true,
  });
  await code.open('colour.ts');
  await eventually(() => code.hover('0.7125')).toMatch(/^No counterpart/);
});

it('the extension covers JSX and C', async () => {
  const code = await startVsCode(scratch(FILES), { vsix });
  await code.open('port.c');
  await eventually(() => code.hover('2.4142')).toContain('0x401a827a');
  await screenshot(code.page, 'c');
  await code.open('view.jsx');
  await eventually(() => code.hover('456.833')).toContain('456833 ÷ 10^1');
  expect(await overflowOf(code.widget)).toBe(0);
  await screenshot(code.page, 'agrees');
});

it('the plugin works alone', async () => {
  const code = await openPluginProject(undefined);
  await eventually(() => code.hover('2.126')).toContain('agrees at 160 bits');
  await eventually(() => code.hover('0.5000')).toMatch(/^✗ Legacy GCC differs/);
  expect(await overflowOf(code.widget)).toBe(0);
  await screenshot(code.page, 'plugin');
});

it('with both, exactly one hover appears', async () => {
  const code = await openPluginProject(vsix);
  // The plugin is set to 160 bits, so this wording can only be the extension's.
  const both = /(?=[^]*\(property\) 2\.126)(?=[^]*agrees at 160 and 192 bits)/;
  let text;
  await eventually(async () => (text = await code.hover('2.126'))).toMatch(both);
  expect(text.match(/Legacy GCC/g)).toHaveLength(1);
  await screenshot(code.page, 'both');
});
