/** A name with its number or its table, on either side of the port. */
export interface Named<Entry> {
  readonly name: string;
  /** The function it stands in. */
  readonly scope: string | undefined;
  /** It never gets another value. */
  readonly fixed: boolean;
  readonly isTable: boolean;
  /** Its entries have names of their own, so their order says little. */
  readonly keyed: boolean;
  readonly entries: readonly (Entry | undefined)[];
}

/** How sure it is that two definitions are the same constant, from their names alone. */
export type Kinship = 'certain' | 'likely' | 'possible';

/** `ln2_hi`, `LN2_HI` and `ln2Hi` are one name. */
export function looseName(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

export function kinshipOf(port: Named<unknown>, original: Named<unknown>): Kinship {
  if (!port.fixed || !original.fixed) return 'possible';
  const bothTopLevel = port.scope === undefined && original.scope === undefined;
  if (port.name !== original.name) {
    // `n` and `N` are too often different things.
    return bothTopLevel && port.name.length > 1 ? 'likely' : 'possible';
  }
  if (bothTopLevel) return 'certain';
  if (port.scope === undefined || original.scope === undefined) return 'likely';
  // C has no modules, so `sin` is often ported from `mylib_sin`.
  const sameFunction = port.scope && looseName(original.scope).endsWith(looseName(port.scope));
  return sameFunction ? 'likely' : 'possible';
}
