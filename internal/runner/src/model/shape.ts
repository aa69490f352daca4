// How numbers are arranged in one parameter or result. All else works on its flat list of slots.
//
//   struct { double x; int v[2]; } out     →     out.x, out.v[0], out.v[1]
import type { Scalar } from './scalar.js';

export type Shape =
  | { readonly kind: 'number'; readonly type: Scalar }
  | { readonly kind: 'array'; readonly element: Shape; readonly length: number }
  | {
      readonly kind: 'struct';
      /** As C declares a variable of it, such as `struct point`. */
      readonly typeName: string;
      readonly members: readonly { readonly name: string; readonly shape: Shape }[];
    };

/** The place of one number. */
export interface Slot {
  /** It is an expression of C too, which names that number. */
  readonly path: string;
  readonly type: Scalar;
}

export function slotsOf(shape: Shape, path: string): Slot[] {
  if (shape.kind === 'number') return [{ path, type: shape.type }];
  return shape.kind === 'array'
    ? Array.from({ length: shape.length }, (_, at) =>
        slotsOf(shape.element, `${path}[${at}]`),
      ).flat()
    : shape.members.flatMap((member) => slotsOf(member.shape, `${path}.${member.name}`));
}
