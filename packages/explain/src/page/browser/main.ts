import {
  convert,
  fieldsOf,
  LiteralError,
  shortestSpelling,
  toHexPattern,
  type Float,
  type Format,
} from '@realbits/converter';
import type { PageState } from '../state.js';
import { button, element } from './dom.js';
import { EXAMPLES } from './examples.js';
import { resultOf } from './result.js';

type Choices = readonly (readonly [value: string, label: string])[];

const FORMATS: Choices = [
  ['', 'by its suffix'],
  ['binary16', 'half'],
  ['binary32', 'float'],
  ['binary64', 'double'],
  ['x87', 'x87 long double'],
  ['binary128', 'quad'],
];
const WIDTHS: Choices = [
  ['', 'automatic'],
  ['160', '160 bits (32-bit, Windows)'],
  ['192', '192 bits (64-bit)'],
  ...['8', '16', '32', '64'].map((bits) => [bits, `${bits} bits, to learn from`] as const),
];

const select = (id: string, choices: Choices): HTMLSelectElement =>
  element(
    'select',
    { id },
    ...choices.map(([value, label]) => element('option', { value }, label)),
  );

const input = element('input', {
  id: 'literal',
  'aria-label': 'Literal',
  'aria-describedby': 'error',
  spellcheck: 'false',
  autocomplete: 'off',
  autocapitalize: 'off',
});
const menus = {
  format: select('format', FORMATS),
  precision: select('width', WIDTHS),
  via: select('via', [['', 'none'], ...FORMATS.slice(2)]),
};
const error = element('p', { id: 'error', role: 'alert' });
const result = element('div');

const chosen = (): PageState => ({
  literal: input.value,
  format: (menus.format.value || undefined) as Format | undefined,
  via: (menus.via.value || undefined) as Format | undefined,
  precision: Number(menus.precision.value) || undefined,
});

function draw(state: PageState): void {
  error.textContent = '';
  try {
    result.replaceChildren(...resultOf(state, flipTo));
  } catch (cause) {
    if (!(cause instanceof LiteralError || cause instanceof RangeError)) throw cause;
    const hint =
      cause instanceof LiteralError
        ? ' Type a literal such as 0.1, -1.5f, 6.02e23 or 0x1.8p-3.'
        : '';
    error.textContent = state.literal.trim() ? `${cause.message}.${hint}` : hint;
    result.replaceChildren();
  }
  input.setAttribute('aria-invalid', String(error.textContent !== ''));
}

function show(state: PageState): void {
  input.value = state.literal;
  for (const name of ['format', 'precision', 'via'] as const) {
    const [menu, value] = [menus[name], String(state[name] ?? '')];
    if (![...menu.options].some((option) => option.value === value))
      menu.append(element('option', { value }, value));
    menu.value = value;
  }
  draw(state);
}

function flipTo(float: Float, id: string): void {
  const { kind } = fieldsOf(float);
  const { format } = float;
  const literal = kind === 'nan' ? 'NaN' : shortestSpelling(float);
  const isSpelled =
    kind !== 'nan' && kind !== 'infinity' && convert(literal, { format }).bits === float.bits;
  show({ ...chosen(), literal, format, bits: isSpelled ? undefined : toHexPattern(float) });
  document.getElementById(id)?.focus();
}

for (const control of [input, ...Object.values(menus)])
  control.addEventListener('input', () => draw(chosen()));
const labelled = (text: string, menu: HTMLElement): HTMLElement =>
  element('label', {}, `${text} `, menu);
const examples = Object.entries(EXAMPLES).map(([name, state]) => button(name, () => show(state)));
document.body.append(
  element(
    'main',
    {},
    element('h1', {}, 'From a literal to its bits'),
    input,
    element(
      'div',
      { class: 'controls' },
      labelled('Format', menus.format),
      labelled("GCC's real", menus.precision),
      labelled('Rounded first to', menus.via),
    ),
    element(
      'div',
      { class: 'controls examples' },
      element('span', { class: 'dim' }, 'Try'),
      ...examples,
    ),
    error,
    result,
  ),
);
show(JSON.parse(document.getElementById('state')?.textContent ?? '') as PageState);
