// The shape in which a type of C is passed. Only single numbers have one, so only they are run.
import type { CType } from '@realbits/description';
import { scalarOf } from '../model/scalar.js';
import type { Shape } from '../model/shape.js';

export function shapeOf(type: CType): Shape | undefined {
  const scalar = type.kind === 'number' ? scalarOf(type.name, type.enumerators) : undefined;
  return scalar && { kind: 'number', type: scalar };
}
