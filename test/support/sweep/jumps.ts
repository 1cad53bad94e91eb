// Finds where a function of one number jumps. As a stretch is halved, a smooth curve's middle nears the mean of its
// ends, and a step's never does. So only the stretches that stay bent are halved again.
//
// A sample is `{ x, results }`, with the results by name. A design that is refused has none.

/** A change by less than this share of a result's size is not looked for. */
const LEAST_JUMP = 0.02;

/** A change that is left after so many halvings is a jump. */
const HALVINGS = 30;

/** The edge of a refusal is followed no further than this: a result may grow without bound there. */
const HALVINGS_AT_A_REFUSAL = 2;

/** Under this a figure is what rounding left of a 0, or the square root of that. */
const NOISE = 1e-7;

/** Near its zero, a result is judged against this share of its greatest size on the stretch. */
const LEAST_SIZE = 0.25;

export function sizesOf(samples) {
  const sizes = {};
  for (const { results } of samples)
    for (const name in results) sizes[name] = Math.max(sizes[name] ?? 0, Math.abs(results[name]));
  return sizes;
}

const sizeOf = (one, other, greatest) =>
  Math.max(Math.abs(one), Math.abs(other), LEAST_SIZE * (greatest ?? 0), NOISE / LEAST_JUMP);

/** `{ before, after, results }` if some results differ between two samples that are all but the same design. */
export function jumpBetween(before, after, sizes = {}) {
  const results = Object.keys(before.results ?? {}).filter((name) => {
    const [was, is] = [before.results[name], after.results?.[name]];
    return Math.abs(is - was) > LEAST_JUMP * sizeOf(was, is, sizes[name]);
  });
  return results.length > 0 ? [{ before, after, results }] : [];
}

/** A step bends the middle by half its height. The margin is for a curve that bends the other way. */
const isBent = (left, middle, right, sizes) =>
  Object.keys(middle.results).some((name) => {
    const [low, high] = [left.results[name], right.results[name]];
    return Math.abs(middle.results[name] - (low + high) / 2) > 0.4 * LEAST_JUMP * sizeOf(low, high, sizes[name]);
  });

/** The jumps from `low` to `high`, as far as the first few. */
export function findJumps(sampleAt, low, high, most = 3) {
  const [first, last] = [sampleAt(low), sampleAt(high)];
  const jumps = [];
  let sizes;
  function search(left, right, halvings) {
    if (jumps.length >= most) return;
    if (halvings === HALVINGS) return void jumps.push(...jumpBetween(left, right, sizes));
    const middle = sampleAt((left.x + right.x) / 2);
    sizes ??= sizesOf([left, middle, right]);
    const isRefused = !(left.results && middle.results && right.results);
    if (isRefused ? halvings >= HALVINGS_AT_A_REFUSAL : !isBent(left, middle, right, sizes)) return;
    search(left, middle, halvings + 1);
    search(middle, right, halvings + 1);
  }
  search(first, last, 0);
  return jumps;
}
