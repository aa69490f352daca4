/** The port is wrong in a way that no single input shows. */
export class Broken extends Error {
  constructor(
    readonly kind: 'load' | 'state',
    reason: string,
  ) {
    super(reason);
  }
}
