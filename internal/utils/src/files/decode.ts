const SNIFFED_BYTES = 4096;

function utf16Flavour(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark: source is mostly ASCII, which leaves every other byte zero.
  const head = bytes.subarray(0, SNIFFED_BYTES);
  if (!head.includes(0)) return undefined;
  const zeros = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > head.length / 4 && even * 8 < odd) return 'utf-16le';
  if (even > head.length / 4 && odd * 8 < even) return 'utf-16be';
  return undefined;
}

/** UTF-16 or UTF-8, without the byte-order mark. What is not valid UTF-8 is taken for Latin-1. */
export function decodeSource(bytes: Buffer): string {
  const utf16 = utf16Flavour(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return marked ? new TextDecoder().decode(bytes) : bytes.toString('latin1');
  }
}
