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
});
