type Child = Node | string | false | undefined;

/** An element. Strings become text nodes, so nothing that the user types is ever markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children.filter((child) => child !== false && child !== undefined));
  return node;
}

export function button(
  label: string,
  onClick: () => void,
  attributes: Record<string, string | number> = {},
): HTMLButtonElement {
  const node = element('button', { type: 'button', ...attributes }, label);
  node.addEventListener('click', onClick);
  return node;
}

export const facts = (rows: readonly (readonly [string, Child])[]): HTMLElement =>
  element(
    'dl',
    {},
    ...rows.flatMap(([name, value]) => [element('dt', {}, name), element('dd', {}, value)]),
  );

export const section = (id: string, title: string, ...children: Child[]): HTMLElement =>
  element('section', { id }, element('h2', {}, title), ...children);

/** A range input that calls `show` at once and at each change. */
export function slider(
  label: string,
  max: number,
  value: number,
  show: (value: number) => void,
): HTMLInputElement {
  const input = element('input', { type: 'range', min: 0, max, value, 'aria-label': label });
  input.addEventListener('input', () => show(input.valueAsNumber));
  show(value);
  return input;
}
