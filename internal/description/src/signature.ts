// What it takes to call a function of C, with its types as they are declared.

export type CType =
  | { readonly kind: 'void' | 'unknown' }
  /** `name` is one that `numberType` takes. */
  | {
      readonly kind: 'number';
      readonly name: string;
      readonly enumerators?: readonly number[] | undefined;
    }
  /** A reference of C++ that can be written through is a pointer too. */
  | { readonly kind: 'pointer'; readonly target: CType }
  | { readonly kind: 'array'; readonly element: CType; readonly length: number }
  | { readonly kind: 'struct' | 'union'; readonly members: readonly NamedType[] };

export interface NamedType {
  /** Empty for an unnamed parameter or member. */
  readonly name: string;
  readonly type: CType;
}

export interface Signature {
  /** With its namespaces and classes. */
  readonly callee: string;
  readonly parameters: readonly NamedType[];
  readonly returns: CType;
  readonly isStatic: boolean;
  /** A function-like macro, whose types are unknown. */
  readonly isMacro: boolean;
  /** The text that declares the parameters, from the opening bracket on. Unset if a macro brings it. */
  readonly parameterList: readonly [start: number, end: number] | undefined;
  /** Just past each of the two braces. Unset if a macro brings them. */
  readonly body: readonly [start: number, end: number] | undefined;
}
