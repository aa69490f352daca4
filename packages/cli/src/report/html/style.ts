/** Each state has a line style too, so that it reads without its colour. */
export const STYLE = `
:root { color-scheme: light dark; --text: #1f2328; --page: #fff; --dim: #59636e; --rule: #d1d9e0; --side: #f6f8fa;
  --equal: #c8f0d2; --different: #ffc9c5; --unpaired: #fbeaa6; --possible: #e3d4ff;
  --equal-bar: #2da44e; --different-bar: #cf222e; --unpaired-bar: #d4a72c;
  --stripes: repeating-linear-gradient(135deg, var(--dim) 0 2px, transparent 2px 4px); }
@media (prefers-color-scheme: dark) { :root { --text: #e6edf3; --page: #0d1117; --dim: #9198a1; --rule: #3d444d; --side: #151b23;
  --equal: #17482a; --different: #7d1f24; --unpaired: #57440b; --possible: #452a7a; --different-bar: #f85149; } }
body { margin: 0 auto; padding: 16px 24px 48px; max-width: 1500px; font: 14px/1.5 system-ui, sans-serif; color: var(--text); background: var(--page); }
h1 { font-size: 22px; margin: 8px 0; }
h2 { font-size: 14px; margin: 12px 8px 4px; }
p { margin: 4px 0; }
.files { border-bottom: 1px solid var(--rule); }
.head, summary { display: grid; grid-template-columns: minmax(0, 1fr) 120px 120px repeat(5, 84px); gap: 8px; align-items: center; padding: 4px 8px; }
.head { color: var(--dim); }
.head > :nth-child(n + 4), summary > :nth-child(n + 4) { text-align: right; font-variant-numeric: tabular-nums; }
details { border-top: 1px solid var(--rule); }
summary { cursor: pointer; position: sticky; top: 40px; background: var(--page); overflow-wrap: anywhere; }
summary:hover, details[open] > summary { background: var(--side); }
summary > :first-child::before { content: '▸ '; color: var(--dim); }
details[open] > summary > :first-child::before { content: '▾ '; }
.bar { display: flex; height: 10px; border-radius: 3px; overflow: hidden; background: var(--rule); }
.bar .equal, .bar .compared { background: var(--equal-bar); }
.bar .different { background: var(--different-bar); min-width: 4px; }
.bar .unpaired { background: var(--unpaired-bar); }
.bar .uncompared { background: var(--stripes); min-width: 4px; }
tr.uncompared td:nth-child(2), .stripes { background: var(--stripes) 0 0 / 5px 100% no-repeat; }
.stripes { padding-left: 8px; }
.alert { color: var(--different-bar); font-weight: 600; }
ul { margin: 8px; padding-left: 20px; }
a { color: inherit; }
table { width: 100%; margin-bottom: 12px; table-layout: fixed; border-collapse: collapse; font: 12px/1.5 ui-monospace, monospace; tab-size: 4; }
td { padding: 0 8px; vertical-align: top; white-space: pre-wrap; overflow-wrap: anywhere; }
td:nth-child(odd) { color: var(--dim); text-align: right; user-select: none; }
td:nth-child(n + 3) { background: var(--side); }
tr { scroll-margin-top: 40vh; }
tr:target, tr.current { outline: 2px solid var(--different-bar); }
col.line { width: 56px; }
col.place { width: 150px; }
mark { color: inherit; border-radius: 2px; }
mark.equal { background: var(--equal); }
mark.different { background: var(--different); font-weight: 700; outline: 1px solid var(--different-bar); }
mark.unpaired { background: var(--unpaired); text-decoration: underline dotted; }
.tools { position: sticky; top: 0; z-index: 1; height: 40px; display: flex; gap: 8px; align-items: center; white-space: nowrap; background: var(--page); }
.tools[hidden] { display: none; }
.tools button, select { font: inherit; padding: 2px 8px; }
kbd { padding: 0 4px; border: 1px solid var(--dim); border-radius: 3px; }
.head button { padding: 0; border: 0; font: inherit; text-align: left; color: inherit; background: none; cursor: pointer; }
[data-order='ascending']::after { content: ' ▲'; } [data-order='descending']::after { content: ' ▼'; }
tr.loose td:nth-child(4) { color: var(--dim); }
td div { margin: 2px 0 4px; padding: 2px 8px; font-family: system-ui, sans-serif; color: var(--dim); border-left: 3px solid var(--rule); }
td div.different { color: var(--text); border-color: var(--different-bar); }
mark.possible { background: var(--possible); text-decoration: underline dashed; }
${['different', 'possible', 'note', 'accepted', 'unpaired', 'equal', 'uncompared'].map((state) => `[data-filter='${state}'] tr:not(.${state}, .with-${state})`).join(', ')} { display: none; }
@media (max-width: 760px) { .head, summary { grid-template-columns: minmax(0, 1fr) 24px 24px repeat(5, 52px); font-size: 12px; } .head > span { visibility: hidden; } col.place { width: 72px; } }
`;
