import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { onPath, ROOT } from './tools.js';

/** A page of a real Chromium at 1440×900, for the rest of the test. */
export async function openPage() {
  const browser = await chromium.launch({
    executablePath: onPath('chromium'),
    args: ['background-networking', 'component-update', 'sync', 'quic'].map(
      (name) => `--disable-${name}`,
    ),
  });
  onTestFinished(() => browser.close());
  return browser.newPage({ viewport: { width: 1440, height: 900 } });
}

export const screenshot = (page, name, clip?) =>
  page.screenshot({ path: join(ROOT, `test/screenshots/${name}.png`), clip });
