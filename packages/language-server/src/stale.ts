// A hover in a large file cannot wait for the analysis of the latest edit. The literal under the
// pointer is the same as before if the edit lies elsewhere, and is otherwise found in its line.
import { tokenize } from '@realbits/c-reader';
import type { Analysed } from './session.js';
import { spotAt, type Spot } from './spots.js';

const BLOCK = 4096;
const LINE_REACH = 2000;

/** How many characters two texts share at their start, or at their end. */
function sharedLength(a: string, b: string, most: number, atEnd: boolean): number {
  const piece = (text: string, from: number, size: number): string =>
    atEnd
      ? text.slice(text.length - from - size, text.length - from)
      : text.slice(from, from + size);
  let length = 0;
  for (const size of [BLOCK, 1]) {
    while (length + size <= most && piece(a, length, size) === piece(b, length, size))
      length += size;
  }
  return length;
}

/** `unknown` if only the analysis can tell how the literal is stored. */
export function staleSpotAt(
  { text: old, analysis }: Analysed,
  text: string,
  offset: number,
): Spot | 'unknown' | undefined {
  const head = sharedLength(old, text, Math.min(old.length, text.length), false);
  const tail = sharedLength(old, text, Math.min(old.length, text.length) - head, true);
  const shift = text.length - old.length;
  const reachStart = Math.max(0, offset - LINE_REACH);
  const lineStart = reachStart + text.slice(reachStart, offset).search(/[^\r\n]*$/);
  const [line = ''] = text.slice(lineStart, offset + LINE_REACH).split(/[\r\n]/, 1);
  const lineEnd = lineStart + line.length;

  const isUntouched = old === text || lineEnd < head || lineStart > text.length - tail;
  if (isUntouched) {
    const by = offset < head ? 0 : shift;
    const { start = 0, end = 0, facts } = spotAt(analysis.spots, offset - by) ?? {};
    // What a name or an expression is may hang on the edit.
    return facts?.literal
      ? {
          start: start + by,
          end: end + by,
          facts: { literal: facts.literal, storage: facts.storage ?? {} },
        }
      : undefined;
  }
  const tokens = tokenize({ path: '', text: line });
  const at = tokens.findIndex(({ kind, end }) => kind === 'number' && offset < lineStart + end);
  const [before, sign, token] = [tokens[at - 2], tokens[at - 1], tokens[at]];
  if (!token) return undefined;
  const isSigned =
    sign?.text === '-' &&
    sign.end === token.start &&
    (!before || /^(?:[^\w)\]"']|return$)/.test(before.text));
  const [start, end] = [lineStart + (isSigned ? sign.start : token.start), lineStart + token.end];
  if (offset < start) return undefined;
  const literal = text.slice(start, end);

  // An edit of nothing but the literal leaves it in the place that it had.
  const isAlone = start <= head && text.length - tail <= end;
  const earlier = isAlone
    ? spotAt(analysis.spots, start, Math.max(start + 1, end - shift))?.facts
    : undefined;
  const suffixOf = (each: string): string => each.replace(/^.*[\d.]/, '');
  if (earlier?.literal && suffixOf(earlier.literal) === suffixOf(literal))
    return { start, end, facts: { literal, storage: earlier.storage ?? {} } };
  const isOwnStatement =
    /^\s*(?:export\s+)?(?:const|let|var|(?:static\s+|const\s+)*double)\s+\w+(?::\s*number)?\s*=\s*$/;
  return isOwnStatement.test(text.slice(lineStart, start)) && !/l$/i.test(literal)
    ? { start, end, facts: { literal, storage: {} } }
    : 'unknown';
}
