import type { Finding } from "../../findings.js";
import type { GostConditions } from "./case.js";
import { GOST_GRADES } from "./dynamics.js";
import { faceAspect, GOST_WIDEST, isFaceGiven } from "./face-load.js";
import { HANDBOOK_RANGE } from "./handbook.js";
import { factorsOf, LAST_OVERHUNG_SCHEME, schemeOf, usesFormulas } from "./method.js";
import type { GostRating } from "./rating.js";

// What is doubtful about the load factors, for the method that gave them.

/** Under this line load, N/mm, the formulas are far stricter than the charts. */
export const LIGHT_LINE_LOAD = 100;
/** Past this face load factor part of the face is unloaded, and K0's straight line overstates the peak. */
export const WHOLE_FACE_LOADED = 2;

export function factorWarnings(rating: GostRating): Finding[] {
  const { conditions } = rating.rated;
  const byMethod = factorsOf(conditions) === "formula" ? formulaWarnings(rating) : tableWarnings(rating);
  return [...replacedWarnings(conditions), ...byMethod];
}

function formulaWarnings({ rated: { geometry, conditions }, mesh, face }: GostRating): Finding[] {
  const { given, grade } = conditions;
  const { lineLoad } = mesh;
  const warnings: Finding[] = [];
  if (grade < GOST_GRADES.finest && (given.g0 ?? given.KHv) === undefined) {
    warnings.push({ code: "gostGradeTooFine", quantity: "grade", value: grade, limit: GOST_GRADES.finest });
  }
  if (given.KH === undefined && given.KFv === undefined && mesh.dynamics.formulaLoad > lineLoad) {
    warnings.push({ code: "gostFactorsHeld", quantity: "grade", value: lineLoad, limit: mesh.dynamics.formulaLoad });
  }
  if (isFaceGiven(conditions)) return warnings;
  const aspect = faceAspect(geometry);
  if (aspect > GOST_WIDEST) {
    warnings.push({ code: "gostWideHerringbone", quantity: "width", value: aspect, limit: GOST_WIDEST });
  }
  if (given.KH !== undefined) return warnings;
  if (lineLoad < LIGHT_LINE_LOAD || Math.max(face.KHbeta, face.KFbeta) > WHOLE_FACE_LOADED) {
    warnings.push({ code: "gostLightLoad", quantity: "scheme", value: lineLoad, details: { KFbeta: face.KFbeta } });
  }
  if (schemeOf(conditions) <= LAST_OVERHUNG_SCHEME && conditions.misalignment === 0 && given.fky === undefined) {
    warnings.push({ code: "gostOverhungUntilted", quantity: "misalignment" });
  }
  return warnings;
}

function tableWarnings({ rated: { geometry, conditions }, mesh: { v } }: GostRating): Finding[] {
  const { given, grade } = conditions;
  const { finest, coarsest, fastest } = HANDBOOK_RANGE;
  const factors = factorsOf(conditions);
  const warnings: Finding[] = [];
  if (given.KHv === undefined || given.KFv === undefined) {
    if (v > fastest) warnings.push({ code: "gostTablesTooFast", quantity: "speed", value: v, limit: fastest });
    if (grade < finest || grade > coarsest) {
      warnings.push({ code: "gostTablesGrade", quantity: "grade", value: grade, details: { finest, coarsest } });
    }
  }
  const byFormulas = usesFormulas(conditions);
  const unused = {
    misalignment: conditions.misalignment > 0,
    Fbeta: given.Fbeta !== undefined,
    fky: given.fky !== undefined,
    K0: factors === "charts" && given.K0 !== undefined,
    relief: !byFormulas && geometry.beta === 0 && conditions.relief > 0,
    fpb: !byFormulas && (conditions.pinion.fpb ?? conditions.wheel.fpb) !== undefined,
    g0: !byFormulas && given.g0 !== undefined,
    delta_H: !byFormulas && given.deltaH !== undefined,
    delta_F: !byFormulas && given.deltaF !== undefined,
  };
  for (const [quantity, isUnused] of Object.entries(unused)) {
    if (isUnused) warnings.push({ code: "gostUnusedByFactors", quantity, details: { factors } });
  }
  return warnings;
}

/** A whole load factor that is given leaves no room for its parts. */
function replacedWarnings({ given, KA }: GostConditions): Finding[] {
  return (["KH", "KF"] as const).flatMap((whole): Finding[] => {
    const value = given[whole];
    const parts = ([`${whole}v`, `${whole}beta`, `${whole}alpha`] as const).filter((part) => given[part] !== undefined);
    const [part] = KA > 1 ? ["KA"] : parts;
    if (value === undefined || part === undefined) return [];
    return [{ code: "gostPartReplaced", quantity: whole, value, details: { part } }];
  });
}
