import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PageState } from './state.js';
import { STYLE } from './style.js';

export type { PageState };

/** One file that needs no other. The build puts the script beside each bundle that calls this. */
export function pageFor(state: PageState): string {
  const script = readFileSync(join(__dirname, 'page.js'), 'utf8');
  return [
    '<!doctype html><html lang="en"><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">`,
    `<title>realbits: from a literal to its bits</title><style>${STYLE}</style></head><body>`,
    '<noscript>This page converts the literal in your browser, so it needs JavaScript.</noscript>',
    `<script type="application/json" id="state">${JSON.stringify(state).replaceAll('<', '\\u003c')}</script>`,
    `<script>${script}</script></body></html>`,
  ].join('\n');
}
