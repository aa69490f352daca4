import fc from 'fast-check';
import { expect, it } from 'vitest';
import { align } from '../src/align/sequence.js';

const keys = (maxLength, max) => fc.array(fc.nat(max), { maxLength, size: 'max' });

it('pairs in order, one to one', () => {
  fc.assert(
    fc.property(keys(200, 5), keys(200, 300), (port, c) => {
      const partners = [...align(port, c)].filter((at) => at >= 0);
      expect(partners).toEqual([...new Set(partners)].sort((a, b) => a - b));
      expect(partners.every((at) => at < c.length)).toBe(true);
    }),
  );
});

it('loses nothing but a changed entry and a dropped run', () => {
  fc.assert(
    fc.property(
      fc.oneof(keys(400, 3), keys(400, 1000)),
      fc.nat(),
      fc.nat(),
      fc.nat(9),
      (c, changed, from, length) => {
        const port = c.toSpliced(from % (c.length + 1), length);
        fc.pre(port.length > 0);
        port[changed % port.length] = -1;
        const partners = align(port, c);
        expect(port.filter((key, at) => key !== c[partners[at]])).toEqual([-1]);
      },
    ),
  );
});
