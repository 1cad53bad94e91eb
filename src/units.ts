/** One kilogram-force, in N. */
export const KGF = 9.80665;

/** One inch, in mm. */
export const INCH = 25.4;
