/** A reason to show a difference as a possible one, and not to report it. */
export interface Doubt<Subject> {
  holds(subject: Subject): boolean;
  /** What the user reads. */
  readonly why: string;
  /** No weaker evidence may then report the same constant. */
  readonly isFinal?: boolean;
}

export const firstDoubt = <Subject>(
  doubts: readonly Doubt<Subject>[],
  subject: Subject,
): Doubt<Subject> | undefined => doubts.find((doubt) => doubt.holds(subject));
