/** A long calculation that yields wherever it can be paused, so that a form can answer keys meanwhile. */
export type Pausing<Result> = Generator<undefined, Result, undefined>;

export function atOnce<Result>(work: Pausing<Result>): Result {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
