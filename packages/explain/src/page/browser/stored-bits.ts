import type { Float } from '@realbits/converter';
import { layoutOf } from '@realbits/converter/internal';
import { abbreviate } from '@realbits/utils';
import type { Explanation } from '../../explanation.js';
import { describeError } from '../../rows.js';
import { storedStrip } from '../../strips.js';
import { button, element, facts, section } from './dom.js';

const MOST_EXACT_DIGITS = 200;

/** The bits are one stop for Tab. The arrow keys move among them. */
function followArrows(event: KeyboardEvent, bits: readonly HTMLElement[]): void {
  const at = bits.indexOf(event.target as HTMLElement);
  const next =
    bits[{ ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: bits.length - 1 }[event.key] ?? -1];
  if (!next) return;
  event.preventDefault();
  for (const bit of bits) bit.tabIndex = bit === next ? 0 : -1;
  next.focus();
}

export function storedBits(
  explanation: Explanation,
  onFlip: (float: Float, id: string) => void,
): HTMLElement {
  const { stored, format, given } = explanation;
  const { width, bias } = layoutOf(format);
  const buttons: HTMLElement[] = [];
  const scale = stored.kind === 'normal' ? `2^${stored.exponent - bias}` : stored.kind;
  const fields = storedStrip(explanation).map(({ part, bits }) => {
    const own = [...bits].map((bit) => {
      const index = width - 1 - buttons.length;
      const id = `bit-${index}`;
      const flip = (): void =>
        onFlip({ format, bits: BigInt(stored.bits) ^ (1n << BigInt(index)) }, id);
      const node = button(bit, flip, {
        id,
        class: 'bit',
        tabindex: buttons[0] ? -1 : 0,
        'aria-label': `Bit ${index}, ${part}`,
        'aria-pressed': String(bit === '1'),
      });
      buttons.push(node);
      return node;
    });
    const label = part === 'exponent' ? `exponent ${stored.exponent} (${scale})` : part;
    return element(
      'div',
      { class: `field ${part}` },
      element('span', {}, label),
      element('div', {}, ...own),
    );
  });
  const group = element(
    'div',
    { class: 'fields', role: 'group', 'aria-label': 'Stored bits' },
    ...fields,
  );
  group.addEventListener('keydown', (event) => followArrows(event, buttons));
  const lacksOne = format === 'x87' && stored.exponent > 0 && BigInt(stored.fraction) >> 63n === 0n;

  return section(
    'stored',
    'The stored bits',
    element('p', { class: 'dim' }, 'Click a bit to flip it, or use the arrow keys and Space.'),
    group,
    lacksOne
      ? element(
          'p',
          { class: 'bad' },
          'x87 stores its leading one. Without it, these bits are no valid number.',
        )
      : facts([
          ['bits', stored.bits],
          ['hex float', stored.hexFloat],
          ['value', abbreviate(stored.exact, MOST_EXACT_DIGITS)],
          ...(given ? [] : [['error', describeError(stored.errorUlps)] as const]),
        ]),
  );
}
