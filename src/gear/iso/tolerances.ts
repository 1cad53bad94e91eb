// Flank tolerances of ISO 1328-1:2013, in µm, from sizes in mm.

/** Each grade is √2 times the one before. */
const overGradeFive = (grade: number): number => 2 ** ((grade - 5) / 2);
const WHOLE_GRADES = Array.from({ length: 13 }, (_, grade) => overGradeFive(grade));

/** The standard rounds to 1 µm above 10, to 0.5 from 5, else to 0.1. */
export function atGrade(atGradeFive: number, grade: number): number {
  const exact = atGradeFive * (WHOLE_GRADES[grade] ?? overGradeFive(grade));
  const stepsPerMicron = exact > 10 ? 1 : exact >= 5 ? 2 : 10;
  return Math.round(exact * stepsPerMicron) / stepsPerMicron;
}

/** At grade 5, unrounded, from the module m, the reference diameter d and the face width b. */
export const GRADE_FIVE = {
  singlePitch: (m: number, d: number): number => 0.001 * d + 0.4 * m + 5,
  cumulativePitch: (m: number, d: number): number => 0.002 * d + 0.55 * Math.sqrt(d) + 0.7 * m + 12,
  profileSlope: (m: number, d: number): number => 0.4 * m + 0.001 * d + 4,
  profileForm: (m: number): number => 0.55 * m + 5,
  helixSlope: (d: number, b: number): number => 0.05 * Math.sqrt(d) + 0.35 * Math.sqrt(b) + 4,
  helixForm: (d: number, b: number): number => 0.07 * Math.sqrt(d) + 0.45 * Math.sqrt(b) + 4,
};

/** fpT. */
export function singlePitchTolerance(grade: number, module: number, diameter: number): number {
  return atGrade(GRADE_FIVE.singlePitch(module, diameter), grade);
}

/** ffαT. */
export function profileFormTolerance(grade: number, module: number): number {
  return atGrade(GRADE_FIVE.profileForm(module), grade);
}

/** fHβT. */
export function helixSlopeTolerance(grade: number, diameter: number, width: number): number {
  return atGrade(GRADE_FIVE.helixSlope(diameter, width), grade);
}
