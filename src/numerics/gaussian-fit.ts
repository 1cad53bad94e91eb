// Fits a few unknowns to a few readings, where all errors and all that is known beforehand are normal, and each reading
// is nearly linear in the unknowns. It is the iterated Kalman filter, which needs no matrix to be inverted.

/** A spread of 0 fixes the value. */
export interface Belief {
  readonly mean: number;
  readonly spread: number;
}

export interface Observation extends Belief {
  readonly predict: (unknowns: readonly number[]) => number;
}

export interface GaussianFit {
  readonly unknowns: readonly number[];
  /** Row after row. */
  readonly covariance: readonly number[];
  /** χ² of the readings and of the beliefs together. */
  readonly misfit: number;
  /** The logarithm of the readings' probability density under this model, but for a constant. */
  readonly logEvidence: number;
}

const MOST_PASSES = 6;

/** A misfit so large that no further pass can mend it. */
const HOPELESS = 150;

/** In standard deviations of a reading: how far from linear it may be once the fit has settled. */
const SETTLED = 0.05;

const STEP = 1e-6;

function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] ?? 0) * (b[i] ?? 0);
  return sum;
}

/** A figure as `offset` + `slopes`·unknowns. */
interface Tangent {
  readonly offset: number;
  readonly slopes: readonly number[];
}

/** Only an unknown that has a variance gets a slope. */
function tangentAt(
  at: readonly number[],
  predict: Observation["predict"],
  covariance: GaussianFit["covariance"],
): Tangent {
  const value = predict(at);
  const moved = [...at];
  const slopes = at.map((own, i) => {
    if (covariance[i * (at.length + 1)] === 0) return 0;
    moved[i] = own + STEP;
    const slope = (predict(moved) - value) / STEP;
    moved[i] = own;
    return slope;
  });
  return { offset: value - dot(slopes, at), slopes };
}

/** The covariance times a vector. */
function leverageOf(covariance: readonly number[], slopes: readonly number[]): number[] {
  const size = slopes.length;
  const product = [];
  for (let i = 0; i < size; i++) {
    let sum = 0;
    for (let j = 0; j < size; j++) sum += (covariance[i * size + j] ?? 0) * (slopes[j] ?? 0);
    product.push(sum);
  }
  return product;
}

/** Takes in the readings one by one, each as its tangent at `about`. */
function pass(
  beliefs: readonly Belief[],
  observations: readonly Observation[],
  about: readonly number[],
): (GaussianFit & { isSettled: boolean }) | undefined {
  const unknowns = beliefs.map(({ mean }) => mean);
  const size = beliefs.length;
  const covariance: number[] = [];
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) covariance.push(i === j ? (beliefs[i]?.spread ?? 0) ** 2 : 0);
  const tangents: Tangent[] = [];
  let misfit = 0;
  let logVariance = 0;
  for (const { mean, spread, predict } of observations) {
    const tangent = tangentAt(about, predict, covariance);
    const surprise = mean - tangent.offset - dot(tangent.slopes, unknowns);
    const leverage = leverageOf(covariance, tangent.slopes);
    const variance = spread ** 2 + dot(tangent.slopes, leverage);
    misfit += surprise ** 2 / variance;
    if (!(misfit < HOPELESS)) return undefined;
    logVariance += Math.log(variance);
    for (let i = 0; i < size; i++) {
      const gain = (leverage[i] ?? 0) / variance;
      unknowns[i] = (unknowns[i] ?? 0) + gain * surprise;
      for (let j = 0; j < size; j++)
        covariance[i * size + j] = (covariance[i * size + j] ?? 0) - gain * (leverage[j] ?? 0);
    }
    tangents.push(tangent);
  }
  const isSettled = observations.every(({ spread, predict }, i) => {
    const { offset = NaN, slopes = [] } = tangents[i] ?? {};
    return Math.abs(predict(unknowns) - offset - dot(slopes, unknowns)) < SETTLED * spread;
  });
  return { unknowns, covariance, misfit, logEvidence: -(misfit + logVariance) / 2, isSettled };
}

/** Undefined if the readings are far beyond this model, or the fit doesn't settle. */
export function gaussianFit(beliefs: readonly Belief[], observations: readonly Observation[]): GaussianFit | undefined {
  let about: readonly number[] = beliefs.map(({ mean }) => mean);
  for (let count = 0; count < MOST_PASSES; count++) {
    const fit = pass(beliefs, observations, about);
    if (!fit || fit.isSettled) return fit;
    about = fit.unknowns;
  }
  return undefined;
}

/** What a fit expects of some figure. */
export function expectation({ unknowns, covariance }: GaussianFit, predict: Observation["predict"]): Belief {
  const { slopes } = tangentAt(unknowns, predict, covariance);
  const variance = dot(slopes, leverageOf(covariance, slopes));
  return { mean: predict(unknowns), spread: Math.sqrt(Math.max(0, variance)) };
}
