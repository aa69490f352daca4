import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { openPage } from './browser.js';
import { codeServer, node24 } from './downloads.js';
import { mustRun, scratch, userEnvironment, writeFiles } from './tools.js';

const QUIET_SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoUpdate': false,
  'extensions.autoCheckUpdates': false,
  'workbench.enableExperiments': false,
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'typescript.disableAutomaticTypeAcquisition': true,
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
};

async function listen(args, asksForTrust) {
  const flags = ['auth=none', 'bind-addr=127.0.0.1:0'].concat(
    ['telemetry', 'update-check', ...(asksForTrust ? [] : ['workspace-trust'])].map(
      (name) => `disable-${name}`,
    ),
  );
  const server = spawn(node24(), [...args, ...flags.map((flag) => `--${flag}`)], {
    env: { ...userEnvironment(), EXTENSIONS_GALLERY: '{}' },
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => process.kill(-server.pid, 'SIGKILL'));
  return new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error('code-server ended before it listened.')));
    createInterface({ input: server.stdout }).on('line', (line) => {
      const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(line) ?? [];
      if (url) resolve(url);
    });
  });
}

/** A real VS Code on the folder, for the rest of the test. */
export async function startVsCode(folder, { vsix, settings = {}, asksForTrust = false }) {
  const home = scratch({
    'data/User/settings.json': JSON.stringify({ ...QUIET_SETTINGS, ...settings }),
    'config.yaml': 'auth: none\n',
  });
  const args = [
    codeServer(),
    `--config=${join(home, 'config.yaml')}`,
    `--user-data-dir=${join(home, 'data')}`,
    `--extensions-dir=${join(home, 'extensions')}`,
  ];
  if (vsix) {
    mustRun(node24(), [...args, '--install-extension', vsix], {
      env: { EXTENSIONS_GALLERY: '{}' },
    });
  }
  const url = await listen(args, asksForTrust);
  const page = await openPage();
  const widget = page.locator('.monaco-hover:visible');

  return {
    page,
    widget,
    extensions: join(home, 'extensions'),
    async open(name) {
      // Without the host, VS Code takes the file for one outside the workspace.
      const uri = `vscode-remote://${new URL(url).host}${join(folder, name)}`;
      const payload = JSON.stringify([['openFile', uri]]);
      await page.goto(`${url}/?${new URLSearchParams({ folder, payload })}`);
      await page.locator(`[data-uri$="/${name}"] .view-line`).first().waitFor({ timeout: 90_000 });
    },
    /** Edits the workspace's settings file, as a user's other editor might. */
    configure: (values) => writeFiles(folder, { '.vscode/settings.json': JSON.stringify(values) }),
    /** Rests the pointer on the first token with that text. Gives the hover's text, if one shows. */
    async hover(token) {
      await page.mouse.move(5, 890);
      await page.keyboard.press('Escape');
      await widget.waitFor({ state: 'hidden' });
      const box = await page
        .locator('.view-line span span', { hasText: token })
        .first()
        .boundingBox();
      if (!box) return '';
      await page.mouse.move(box.x + box.width - 12, box.y + box.height / 2, { steps: 3 });
      await page.waitForTimeout(1500);
      // TypeScript's own answer may still be on its way, and holds a line until it comes.
      await widget.getByText('Loading...').waitFor({ state: 'hidden', timeout: 60_000 });
      return (await widget.allInnerTexts()).join('').replaceAll('\u00a0', ' ');
    },
  };
}
