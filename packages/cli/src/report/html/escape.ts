import { inert } from '../../terminal.js';

const ENTITIES: Partial<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

export const escape = (text: string): string =>
  text
    .split('\t')
    .map(inert)
    .join('\t')
    .replace(/[&<>"]/g, (mark) => ENTITIES[mark] ?? '');
