import { findings } from "../finding-words.js";

/** What can be wrong with a planetary set. */
export const PLANETARY_FINDINGS = findings({
  ringAroundNothing:
    "`ring` = {value} leaves no room for the sun and its planets. Without shifts it has {limit} teeth.",
  notCoaxial:
    "Without shifts, this sun and planet need `ring` = {limit}, not {value}. Correct the teeth, or give `centre`, from which the shifts follow.",
  carrierTooSmall:
    "No shifts can make both meshes work at a centre distance of {value} mm. It must be over {limit:up} mm.",
  planetsJam:
    "With these shifts the sun and planet jam at `centre` = {value} mm. Use {limit:up} mm, or leave out `x2`.",
  planetShiftsTooLow: "`x1` + `x2` = {value} leaves the sun and planet no working angle. Keep the sum over {limit:up}.",
  unevenPlanets:
    "{value} planets can't be evenly spaced, since `sun` + `ring` = {limit} doesn't divide by `planets`. Change either, or space them unevenly.",
  planetsCollide: "Neighbouring planets overlap by {value} mm. Use fewer `planets`, or smaller ones.",
  planetsClose: "Neighbouring planets clear each other by only {value} mm. Half a module, {limit} mm, is usual.",
  sunMeshFaulty:
    "The sun and planet can't run together as they are. `GEAR_GEOMETRY` says why, given this set's teeth, shifts and tip diameters.",
  ringMeshFaulty:
    "The planet and ring can't run together as they are. `GEAR_GEOMETRY` says why, given this set's teeth, shifts and tip diameters.",
  aboutSunMesh: "Sun and planet",
  aboutRingMesh: "Planet and ring",
  sunInterference: "The planet's tips interfere with the sun. Use `x1` ≥ {limit}, or more teeth on the sun.",
  planetInterference: "The sun and planet interfere. Raise the shift of the smaller one, or give it more teeth.",
  ringTipsInterfere: "The ring's tips interfere with the planet. Use `trim_ring=yes`, or a larger `da3`.",
  ringTipsFoul:
    "The planet's and the ring's tips interfere as they leave the mesh. Use a larger sun, or shorter teeth (`ha`).",
  ringOnFillet:
    "The ring's tips reach the planet's root fillet. Use `trim_ring=yes`, or shorten them to `da3` = {limit:up:fine} mm.",
  ringNotShaped:
    "A shaper of {value} teeth can't cut this ring's root. Change `cutter_teeth` or `cutter_shift`, or give `YF3` and `YS3`.",
  noLoadSharing: "AGMA 6123 has no mesh load factor for {value} planets at this `sharing_level`. Give `Kgamma`.",
  sunTwists:
    "The other planets twist the sun by {value} µm across its face, which `KHbeta12` leaves out. Give that as `misalignment12`, or use a smaller `width`.",
  carrierFast:
    "At this speed of the carrier a solid planet pulls outward with {value} N, which `pin_load` leaves out. Give `planet_mass`.",
  ratioNotPlanetary:
    "No simple stage has `ratio` = {value} with this member held. It is over 2 with `held=ring`, and under 2 with `held=sun`.",
  tooManyPlanets:
    "At `ratio` = {value} there is room for no more than {limit} planets. Use fewer `planets`, or two stages.",
  noToothSets:
    "No tooth set gives `ratio` = {value} and meets every condition. Use fewer `planets`, or raise `ratio_error` or `ring_max`.",
});
