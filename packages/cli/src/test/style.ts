// The look of the report of `realbits test`. Each state has a sign too, so that it reads without its colour.
export const STYLE = `
:root { color-scheme: light dark; --text: #1f2328; --page: #fff; --dim: #59636e; --rule: #d1d9e0; --card: #f6f8fa; --marked: #ffe3e0;
  --identical: #1a7f37; --close: #0b5cc4; --partial: #9a6700; --different: #c21f2b; --notRun: #6e7781; }
@media (prefers-color-scheme: dark) { :root { --text: #e6edf3; --page: #0d1117; --dim: #a1a9b3; --rule: #3d444d; --card: #161c24; --marked: #4c1d21;
  --identical: #56d364; --close: #6cb6ff; --partial: #e3b341; --different: #ff7b72; --notRun: #9198a1; } }
* { box-sizing: border-box; }
body { margin: 0 auto; padding: 16px 16px 48px; max-width: 1180px; font: 15px/1.5 system-ui, sans-serif; color: var(--text); background: var(--page); }
h1 { font-size: 22px; margin: 4px 0 2px; }
h2 { font-size: 17px; margin: 30px 0 8px; }
h3 { font-size: 15px; margin: 0 0 4px; }
p { margin: 6px 0; }
a { color: inherit; }
code, pre, .value, .name { font-family: ui-monospace, 'DejaVu Sans Mono', monospace; font-size: 13px; }
.dim, dt, th, small { color: var(--dim); font-weight: 400; }
small { display: block; font-size: 12px; overflow-wrap: anywhere; }
${['identical', 'close', 'partial', 'different', 'notRun'].map((state) => `.${state} { --state: var(--${state}); }`).join('\n')}
.verdict { font-size: 17px; font-weight: 600; color: var(--state); }
.bar { display: flex; gap: 2px; height: 10px; margin: 14px 0 10px; border-radius: 5px; overflow: hidden; }
.bar span { background: var(--state); min-width: 4px; }
.totals { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 8px; margin-bottom: 10px; }
.totals div, article, .conditions { padding: 10px 14px; border: 1px solid var(--rule); border-radius: 8px; background: var(--card); }
.totals b { font-size: 24px; margin-right: 6px; color: var(--state); }
.totals .none b, .totals .none .state { color: var(--dim); font-weight: 400; }
.state { color: var(--state); font-weight: 600; white-space: nowrap; }
.conditions { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 2px 18px; margin: 0; }
dd { margin: 0; overflow-wrap: anywhere; }
.scrolls { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 14px; }
th, td { padding: 5px 10px; text-align: left; vertical-align: baseline; border-top: 1px solid var(--rule); }
thead th { border-top: 0; font-size: 13px; white-space: nowrap; }
tbody th { color: var(--text); font-weight: 600; background: var(--card); }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.functions td:last-child { width: 42%; min-width: 260px; overflow-wrap: anywhere; }
.functions small { overflow-wrap: normal; }
article { margin: 10px 0; border-left: 4px solid var(--state); overflow-wrap: anywhere; }
article:target { outline: 2px solid var(--state); }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(300px, 1fr)); gap: 8px; margin: 8px 0 4px; }
pre { margin: 0; padding: 6px 10px; white-space: pre-wrap; border: 1px solid var(--rule); border-radius: 6px; background: var(--page); }
mark { color: inherit; background: var(--marked); }
summary { cursor: pointer; color: var(--dim); margin-top: 6px; }
.values td { padding: 2px 10px; }
.values .value, .values small { white-space: nowrap; }
.values .cause { background: var(--marked); font-weight: 700; }
`;
