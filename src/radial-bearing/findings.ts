import { findings } from "../finding-words.js";

/** What can be wrong with a radial bearing or its duty. */
export const RADIAL_BEARING_FINDINGS = findings({
  needsStaticRating: "This rating needs the bearing's static load rating. Give `C0`.",
  needsTaperFactors:
    "A tapered bearing's factors depend on its angle. Give `e` and `Y` from its catalogue, or `contact_angle`.",
  needsContactAngle:
    "Give the ball bearing's `contact_angle`: 12°, 15°, or from 25° to 40°. With any other, give `e`, `X` and `Y` too.",
  needsBearingSize: "The oil's effect depends on the bearing's size. Give `bore` and `outer`.",
  needsBearingOil: "`eC` counts only with the oil. Give `oil`, `viscosity` or `kappa` too.",
  outerUnderBore: "`outer` = {value} mm must be more than `bore` = {limit} mm.",
  notPairable: "`paired` is for two angular-contact ball bearings of 40°. Rate any other two with `BEARING_PAIR`.",
  takesNoThrust:
    "A cylindrical roller bearing of type NU takes no axial load. Let the shaft's other bearing take it, or choose another type.",
  bearingUnloaded: "The bearing has no load. Give `radial` or `axial`.",
  pairUnloaded: "The bearings have no load. Give `radial_a`, `radial_b` or `thrust`.",
  bearingUnopposed:
    "A tapered or angular-contact bearing pushes the shaft along, and a floating or cylindrical roller bearing can't hold it. Oppose it with one that takes thrust, face to face or back to back.",
  shaftUnlocated: "Neither bearing can take the thrust. Locate the shaft with a ball bearing.",
  twoLifeFactors: "`a23` and the oil's factor aISO allow for the same things. Give `a23` or the oil, and not both.",
  oilTooThin:
    "The oil has {value} of the viscosity that the bearing needs, and ISO 281 gives no life under {limit}. Use a thicker or cooler oil, or go by the static safety.",
  racesDented: "The static safety is {value}, so the races will be dented. Choose a larger bearing.",
  thrustPastTable:
    "f0·Fa/C0 = {value} is past the end of ISO 281's table, {limit}: the balls may run over the groove's edge. Choose a bearing with a steeper contact angle.",
  underInducedThrust:
    "This bearing's radial load induces a thrust of {limit} N, which is more than `axial`. `BEARING_PAIR` finds what it and the opposite bearing really carry.",
  mixedRatings: "One load rating is given, and the other is the catalogue's. Give both `C` and `C0` from one source.",
  noBearingsOfBore:
    "The catalogue has no such bearing with a bore of {value} mm. Its bores are 10, 12, 15, 17, and 20 to 120 in fives, but 115; not every type has each.",
  noBearingLasts:
    "No bearing of this bore will do. The longest life is that of {name}: {value:h} h, with a static safety of {safety}. Try a larger `bore`, or give `bore_max`.",
  usualF0: "`f0` is taken as {value}, a usual figure. Give the maker's if you have it.",
  fastBearing: "n·dm = {value} rpm·mm is over {limit}. Check the maker's limiting speed: this catalogue has none.",
  nearestBearing:
    "The catalogue has no {name}, so the ratings are those of {nearest}, the nearest to it. Give `C` and `C0` of your own bearing.",
  noGostRatings:
    "The catalogue has no GOST ratings for {name}, so these are {maker}'s, and may be higher. Give `C` and `C0` of your own bearing.",
});
