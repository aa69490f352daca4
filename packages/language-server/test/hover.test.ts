import { expect, it } from 'vitest';
import { HoverProvider } from '../src/hover-provider.js';

const settings = { float32: [], smallIntegers: false };

/** Hovers the character after the `|`. */
function hover(languageId, marked) {
  const text = marked.replace('|', '');
  const document = { languageId, version: 1, getText: () => text };
  const found = new HoverProvider().hoverAt(document, marked.indexOf('|'), settings);
  return found && { covered: text.slice(found.start, found.end), markdown: found.markdown };
}

it.each([
  ['javascript', 'x = |-1.5', '-1.5', '0xbff8000000000000'],
  ['javascript', 'x = a - 1.|5', '1.5', '0x3ff8000000000000'],
  ['javascript', 'x = `${|1_0.5}`', '1_0.5', '0x4025000000000000'],
  ['javascriptreact', '<a b={|1.5} />', '1.5', '0x3ff8000000000000'],
  ['typescript', 'type T = -|1.5', '-1.5', '0xbff8000000000000'],
  ['typescript', 'Math.fround(<number>|0.1)', '0.1', '0x3dcccccd'],
  ['c', 'x = -|0.1f;', '-0.1f', '0xbdcccccd'],
  ['c', 'x = a -|0.1L;', '0.1L', '0x3ffbcccccccccccccccd'],
  ['c', 'float x = |7.038531e-26;', '7.038531e-26', 'legacy    0x15ae43fe'],
  ['c', '#define A |0x1.8p-3', '0x1.8p-3', '0.1875'],
  ['cpp', "auto a = |1'000.5;", "1'000.5", '1000.5'],
])('in %s explains %s', (language, marked, covered, expected) => {
  expect(hover(language, marked)).toEqual({ covered, markdown: expect.stringContaining(expected) });
});

it.each([
  ['javascript', '"|1.5"'],
  ['javascript', '/* |1.5 */ 2.5'],
  ['javascript', '-/* |1.5 */ 2.5'],
  ['javascript', '/** @type {|1.5} */ x'],
  ['javascript', '/|1.5/'],
  ['javascript', 'a|1e5'],
  ['javascript', '1.5|;'],
  ['javascript', '|10000000000000000001n'],
  ['typescriptreact', '<a>|1.5</a>'],
  ['c', '"|1.5"; 2.5'],
  ['c', '// |1.5\n2.5'],
  ['cpp', '|1.5_km'],
])('in %s is silent at %s', (language, marked) => {
  expect(hover(language, marked)).toBeUndefined();
});
