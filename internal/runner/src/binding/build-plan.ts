// The functions that are called, by the C file and the compile command that they are built with.
import { addTo } from '@realbits/utils';
import type { BuildPlan } from '../c/builder.js';
import type { Source } from '../c/invocation.js';
import type { LogPoint } from '../c/logging.js';
import type { Binding, CCallee } from '../model/binding.js';
import type { BoundFunction } from './bind.js';
import { sourceOf } from './signatures.js';

const NONE: readonly Binding[] = [];

export class Callees implements BuildPlan {
  private readonly sources = new Map<CCallee, Source | undefined>();
  private readonly bindings = new Map<string, Binding[]>();

  constructor(readonly watchpointsIn: (path: string) => readonly LogPoint[]) {}

  /** All must be added before the first is built. */
  add(bound: BoundFunction): void {
    const { c } = bound.binding;
    this.sources.set(c, sourceOf(bound, c.entry));
    addTo(this.bindings, `${c.entry} ${c.path}`, bound.binding);
  }

  sourceOf({ c }: Binding): Source {
    return this.sources.get(c) as Source;
  }

  bindingsIn({ entry, file }: Source): readonly Binding[] {
    return this.bindings.get(`${entry} ${file.path}`) ?? NONE;
  }
}
