import { AT_A_GEAR, BEARING_SLOPES, LEAST_YIELD_SAFETY } from "../shaft/rating.js";
import { type Frame, frameOf, planetaryFrame } from "./frame.js";
import { ofShaft } from "./headings.js";
import { at } from "./lists.js";
import { rateBearings, type RatedShaft, rateGearboxShaft, type ShaftPlace, shaftTask } from "./shaft-rating.js";
import { type GivenShaft, hubOf, shaftLadder, type ShaftSizes } from "./shaft-sizes.js";

// Chooses a gearbox's shafts together: a wider hub or bearing on one lengthens them all.

/** The next rung that might pass; the same one if it passes, or if no other can mend it. */
function nextRung(
  place: ShaftPlace,
  ladder: readonly ShaftSizes[],
  rung: number,
  { sizes, shape, rating, reactions, bearings }: RatedShaft,
): number {
  const isTilted = rating.gears.some(({ slope }) => slope > AT_A_GEAR.slope);
  if (rating.passes && bearings.passes && !isTilted) return rung;
  const isWeak = rating.weakest.safety < rating.leastSafety || rating.yieldSafety < LEAST_YIELD_SAFETY;
  // The section under a pinion's teeth is the pinion's to mend.
  if (rating.weakest.safety < rating.leastSafety && rating.weakest.section.step.seat === "plain") return rung;
  // A section's strength grows as its diameter cubed, at best. A thicker journal may also bring a shorter span.
  const leastJournal = 0.95 * sizes.journal * Math.cbrt(rating.leastSafety / rating.weakest.safety);
  const slope = Math.max(rating.a.slope, rating.b.slope);
  const next = ladder.findIndex(({ journal, bearing }, each) => {
    if (each <= rung || journal < leastJournal) return false;
    const mayHold = journal > sizes.journal || (!isWeak && !isTilted && slope <= BEARING_SLOPES[bearing.type]);
    return mayHold && rateBearings(place, shape, bearing, reactions).passes;
  });
  return next < 0 ? (isWeak || !bearings.passes ? ladder.length - 1 : rung) : next;
}

function frameFor({ stages, duty }: ShaftPlace, sizes: readonly ShaftSizes[]): Frame {
  if (at(stages, 0).carrier) return planetaryFrame(stages);
  const hubs = stages.map(({ wheel }, index) => hubOf(wheel, at(sizes, index + 1)));
  return frameOf(
    stages,
    hubs,
    sizes.map(({ bearing }) => bearing),
    duty.arrangement,
  );
}

/** The lightest shafts that pass, with the sizes that are given. Where none does, the nearest to passing. */
export function chooseShafts(
  places: readonly ShaftPlace[],
  given: readonly GivenShaft[],
): { frame: Frame; shafts: RatedShaft[] } {
  const everyShaft = places.map((place) => ({
    place,
    ladder: ofShaft(place.index, () => shaftLadder(shaftTask(place), given[place.index] ?? {}, place.practice)),
    rung: 0,
  }));
  // No shaft ever steps down its ladder, so this ends. Once none is climbing, all are rated in the one frame.
  for (let climbing = everyShaft; ;) {
    const frame = frameFor(
      at(places, 0),
      everyShaft.map(({ ladder, rung }) => at(ladder, rung)),
    );
    const shafts = climbing.map(({ place, ladder, rung }) =>
      ofShaft(place.index, () => rateGearboxShaft(place, frame, at(ladder, rung))),
    );
    const moved = climbing.filter((shaft, each) => {
      const { place, ladder, rung } = shaft;
      shaft.rung = nextRung(place, ladder, rung, at(shafts, each));
      return shaft.rung !== rung;
    });
    if (moved.length === 0 && climbing.length === places.length) return { frame, shafts };
    climbing = moved.length > 0 ? moved : everyShaft;
  }
}
