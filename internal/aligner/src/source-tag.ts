import type { TSESTree } from '@typescript-eslint/utils';

const TAG = /(?<![^\s*/])@c-source(?![\w-])[ \t]*(.*)/g;
const ENDING = String.raw`\.(?:[ch](?:pp|xx|c|h|u|\+\+)?|cuh|in[cl]|ipp|\{[\w,+]+\})(?=[\s,]|$)`;
const QUOTED = String.raw`["'](.+?)["']`;
// The first path may hold blanks. A later one may not, or any prose would be a path.
const FIRST = new RegExp(String.raw`^(?:${QUOTED}|(.*?${ENDING}))`, 'i');
const NEXT = new RegExp(
  String.raw`^[\s,]+(?:and\s+)?(?:${QUOTED}|(\S*?${ENDING}|\S+/(?=[\s,]|$)))`,
  'i',
);

function pathsIn(text: string): string[] {
  const paths: string[] = [];
  let rest = text;
  for (let match = FIRST.exec(rest); match; match = NEXT.exec(rest)) {
    paths.push(match[1] ?? match[2] ?? '');
    rest = rest.slice(match[0].length);
  }
  return paths.length > 0 ? paths : [text.trim()];
}

/** The paths that a comment names with the `c-source` tag. */
export function sourcesNamedIn({ value }: TSESTree.Comment): string[] {
  if (!value.includes('@c-source')) return [];
  return [...value.matchAll(TAG)].flatMap(([, rest = '']) => pathsIn(rest));
}
