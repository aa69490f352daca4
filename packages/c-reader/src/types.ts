/** `auto` changes nothing. `unknown` might be float. */
export type CType =
  | 'float'
  | 'double'
  | 'long double'
  | 'quad'
  | 'int8'
  | 'int16'
  | 'int32'
  | 'int64'
  | 'auto'
  | 'unknown';

const FLOATING = new Map<string, CType>([
  ['float', 'float'],
  ['_Float32', 'float'],
  ['float32_t', 'float'],
  ['double', 'double'],
  ['_Float64', 'double'],
  ['float64_t', 'double'],
  ['__float128', 'quad'],
  ['_Float128', 'quad'],
]);

// In order of precedence, since `unsigned short int` has three of them.
const INTEGERS: readonly (readonly [RegExp, CType])[] = [
  [/^(?:char|u?int8_t)$/, 'int8'],
  [/^(?:short|u?int16_t)$/, 'int16'],
  [/^(?:long|s?size_t|u?int64_t)$/, 'int64'],
  [/^(?:int|signed|unsigned|u?int32_t)$/, 'int32'],
];

/** Names and their types. A name with two different ones, as under `#ifdef`, has an unknown type. */
export class TypeTable {
  private readonly types = new Map<string, CType>();

  add(name: string, type: CType): void {
    this.types.set(name, (this.types.get(name) ?? type) === type ? type : 'unknown');
  }

  get(name: string): CType | undefined {
    return this.types.get(name);
  }
}

/** The type that these specifiers name, or `undefined` if none of them is a known type. */
export function resolveType(words: readonly string[], aliases: TypeTable): CType | undefined {
  const named = new Set(words.flatMap((word) => FLOATING.get(word) ?? aliases.get(word) ?? []));
  const [type, conflicting] = named;
  if (conflicting || words.includes('*')) return type && 'unknown';
  if (type) return type === 'double' && words.includes('long') ? 'long double' : type;
  const integer = INTEGERS.find(([pattern]) => words.some((word) => pattern.test(word)));
  return integer?.[1] ?? (words.includes('auto') ? 'auto' : undefined);
}

export function integerWidth(type: CType): number | undefined {
  return type.startsWith('int') ? Number(type.slice(3)) : undefined;
}
