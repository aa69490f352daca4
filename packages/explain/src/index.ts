export { explain } from './explain.js';
export type { ExplainOptions, Explanation } from './explanation.js';
export { toMarkdown, toText, type Palette } from './render.js';
