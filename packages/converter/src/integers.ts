export function bitLength(value: bigint): number {
  if (value === 0n) return 0;
  const hex = value.toString(16);
  return hex.length * 4 + 28 - Math.clz32(parseInt(hex.charAt(0), 16));
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** Not `toLocaleString`, whose first call loads locale data and slows every start. */
export function withCommas(value: number | bigint): string {
  return String(value).replace(/\B(?=(?:\d{3})+$)/g, ',');
}
