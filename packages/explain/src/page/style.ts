const DARK = `color-scheme: dark; --text: #e6edf3; --page: #0d1117; --dim: #a1a9b3; --rule: #3d444d; --card: #161c24;
  --exact: #6cb6ff; --gcc: #ffa657; --wide: #d2a8ff; --good: #56d364; --bad: #ff7b72;
  --sign: #5c2226; --exponent: #17482a; --fraction: #173a66; --lost: #4a3a0c;`;
const LIGHT = `color-scheme: light; --text: #1f2328; --page: #fff; --dim: #59636e; --rule: #d1d9e0; --card: #f6f8fa;
  --exact: #0b5cc4; --gcc: #a84a00; --wide: #7137c8; --good: #1a7f37; --bad: #c21f2b;
  --sign: #ffd9d6; --exponent: #cdf0d6; --fraction: #d6e8ff; --lost: #fff1b8;`;

/** In VS Code, the editor's theme wins over the system's. */
export const STYLE = `
body { ${LIGHT} }
@media (prefers-color-scheme: dark) { body:not(.vscode-light, .vscode-high-contrast-light) { ${DARK} } }
body.vscode-dark, body.vscode-high-contrast:not(.vscode-high-contrast-light) { ${DARK} }
* { box-sizing: border-box; }
body { margin: 0; padding: 0; font: 15px/1.5 system-ui, sans-serif; color: var(--text); background: var(--page); }
main { max-width: 940px; margin: 0 auto; padding: 16px 16px 48px; }
h1 { font-size: 22px; margin: 4px 0 10px; }
h2 { font-size: 17px; margin: 26px 0 6px; }
h3 { font-size: 15px; margin: 14px 0 4px; }
p { margin: 6px 0; }
input, select, button { font: inherit; color: inherit; background: var(--card); border: 1px solid var(--rule); border-radius: 6px; padding: 3px 8px; }
button { cursor: pointer; }
:focus-visible { outline: 2px solid var(--exact); outline-offset: 1px; }
#literal, pre, dd, td, .bit, .end { font-family: ui-monospace, 'DejaVu Sans Mono', monospace; }
#literal { width: 100%; font-size: 19px; padding: 8px 10px; }
#literal[aria-invalid='true'] { border-color: var(--bad); }
input[type='range'] { flex: 1; min-width: 90px; padding: 0; accent-color: var(--exact); }
.controls { display: flex; flex-wrap: wrap; gap: 6px 14px; align-items: center; margin: 8px 0; }
.examples { gap: 6px; font-size: 13px; }
.dim, dt, th { color: var(--dim); font-weight: 400; }
.good { color: var(--good); } .bad, #error { color: var(--bad); }
.exact { color: var(--exact); } .gcc { color: var(--gcc); } .wide { color: var(--wide); }
#verdict { margin-top: 14px; padding: 2px 14px 8px; border: 1px solid var(--rule); border-radius: 8px; background: var(--card); }
#verdict h2 { margin-top: 10px; }
#key { border-top: 1px solid var(--rule); color: var(--dim); }
#key dt, #key dd { font: 13px/1.5 system-ui, sans-serif; }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 1px 14px; margin: 6px 0; align-items: baseline; }
dd, td { margin: 0; overflow-wrap: anywhere; font-size: 14px; }
pre { margin: 8px 0; overflow-x: auto; font-size: 14px; }
@media (max-width: 640px) { pre { font-size: 11px; white-space: pre-wrap; } }
.line { position: relative; height: 112px; margin: 0 10px; font-size: 13px; }
.line::before { content: ''; position: absolute; inset: 56px 0 auto; border-top: 2px solid var(--dim); }
.point { position: absolute; white-space: nowrap; padding: 0 5px; border-left: 2px solid; margin-left: -1px; }
.point.flipped { transform: translateX(-100%); border-left: 0; border-right: 2px solid; margin-left: 1px; }
.point.exact { top: 4px; height: 54px; } .point.gcc { top: 22px; height: 36px; } .point.wide { top: 38px; height: 20px; }
.point.tick { top: 48px; padding-top: 12px; color: var(--dim); }
.ends { display: flex; justify-content: space-between; gap: 24px; margin-top: -30px; font-size: 13px; }
.end { overflow-wrap: anywhere; } .end + .end { text-align: right; }
.fields { display: flex; flex-wrap: wrap; gap: 6px 10px; }
.field > div { display: flex; flex-wrap: wrap; gap: 1px; }
.field > span { font-size: 13px; color: var(--dim); }
.bit { width: 24px; height: 30px; padding: 0; border: 0; border-radius: 3px; }
.bit[aria-pressed='true'] { font-weight: 700; box-shadow: inset 0 -3px var(--text); }
.sign .bit { background: var(--sign); } .exponent .bit { background: var(--exponent); } .fraction .bit { background: var(--fraction); }
table { width: 100%; border-collapse: collapse; }
th { text-align: left; }
td, th { padding: 2px 10px 2px 4px; border-top: 1px solid var(--rule); vertical-align: baseline; }
td:first-child { min-width: 9em; } td:last-child { min-width: 6em; }
tr.first-loss, mark { background: var(--lost); color: inherit; }
summary { cursor: pointer; }
`;
