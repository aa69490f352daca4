import fc from 'fast-check';

// Written out here so that the generators do not lean on the code under test.
export const FORMAT_FACTS = {
  binary32: { precision: 24, lowestUnit: -149, highestUnit: 104, suffix: 'f' },
  binary64: { precision: 53, lowestUnit: -1074, highestUnit: 971, suffix: '' },
  x87: { precision: 64, lowestUnit: -16445, highestUnit: 16320, suffix: 'L' },
  binary128: { precision: 113, lowestUnit: -16494, highestUnit: 16271, suffix: 'Q' },
};

export const digitString = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...'0123456789'), minLength, maxLength, size: 'max' });

/** Any decimal floating literal that both C and JavaScript accept. */
export const decimalLiteral = (maxDigits = 60, maxExponent = 340) =>
  fc
    .tuple(digitString(1, maxDigits), fc.nat(), fc.integer({ min: -maxExponent, max: maxExponent }))
    .map(([digits, point, exponent]) => {
      const cut = point % (digits.length + 1);
      return `${BigInt(digits.slice(0, cut))}.${digits.slice(cut)}e${exponent}`;
    });

/** A rounding boundary of the format, cut to some length and perhaps nudged or padded. */
export const hardLiteral = (format, minDigits = 5, maxDigits = 90) => {
  const { precision, lowestUnit, highestUnit } = FORMAT_FACTS[format];
  const top = 1n << BigInt(precision - 1);
  const fraction = fc.noBias(fc.bigInt(0n, top - 1n));
  const normal = (min, max) =>
    fc.tuple(
      fraction.map((bits) => bits + top),
      fc.noBias(fc.integer({ min, max })),
    );
  return fc
    .tuple(
      fc.oneof(
        normal(lowestUnit, highestUnit),
        normal(-precision - 30, 30),
        fc.tuple(fraction, fc.constant(lowestUnit)),
      ),
      fc.noBias(fc.integer({ min: minDigits, max: maxDigits })),
      fc.constantFrom(0n, 0n, 1n, -1n),
    )
    .map(([[significand, unit], length, nudge]) => {
      const odd = 2n * significand + 1n;
      const scale = unit - 1;
      const exact = String(scale < 0 ? odd * 5n ** BigInt(-scale) : odd << BigInt(scale));
      const digits = BigInt(exact.slice(0, length).padEnd(length, '0')) + nudge;
      return `${digits}e${exact.length - length + Math.min(scale, 0)}`;
    });
};
