// Gears of known make, as a repair shop would measure them. Their sizes come from the pair's own geometry, and their
// kinds are spread more evenly than GEAR_IDENTIFY supposes.

import { canRun } from "../../../src/gear/faults.js";
import { gearOf, pairGeometry } from "../../../src/gear/geometry.js";
import { toothSpan } from "../../../src/gear/inspection.js";
import { gearPair } from "../../../src/gear/pair.js";

const DEGREE = Math.PI / 180;
const MODULES = [1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 12, 14, 16];
const PITCHES = [2, 2.5, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24];

function truePair(random) {
  const isInch = random.chance(0.3);
  const module = isInch ? 25.4 / random.pick(...PITCHES) : random.pick(...MODULES);
  const alpha = isInch
    ? random.pick(14.5, 14.5, 20, 20, 25)
    : random.chance(0.85)
      ? 20
      : random.pick(15, 17.5, 22.5, 25);
  const z1 = random.whole(13, 45);
  const x1 = z1 < 17 || random.chance(0.5) ? random.between(z1 < 17 ? 0.2 : -0.2, 0.7) : 0;
  const geometry = pairGeometry(
    gearPair({
      z1,
      z2: random.whole(z1, 130),
      module,
      width: 20 * module,
      helix: random.chance(0.5) ? 0 : random.between(7, 35) * DEGREE,
      x1,
      x2: x1 && random.pick(-x1, 0, random.between(-0.3, 0.5)),
      shorten: random.chance(0.7),
      rack: {
        alpha: alpha * DEGREE,
        addendum: random.chance(0.07) ? 0.8 : 1,
        clearance: random.pick(0.157, 0.2, 0.25, 0.25, 0.35),
        rootRadius: 0.2,
      },
    }),
  );
  return canRun(geometry) ? geometry : truePair(random);
}

/** Each reading is up to 0.05 mm off. Tips are undersize, and the teeth have backlash and up to 0.1 module of wear. */
export function wornGear(random) {
  const geometry = truePair(random);
  const { module, helix, rack } = geometry.pair;
  const read = (size, off = 0.05) => Number((size + random.between(-off, off)).toFixed(2));
  function measure(gear) {
    const own = gearOf(geometry, gear);
    const thinning = random.between(0.04, 0.2) + module * random.between(0, 0.1);
    const { gauge, size } = toothSpan(geometry, gear);
    const uneven = () => module * random.between(-0.004, 0.004);
    return {
      teeth: own.z,
      tip_diameter: read(2 * own.ra - random.between(0, 0.08 + 0.02 * module)),
      span: read(size - thinning + uneven()),
      span_teeth: gauge,
      next_span: read(toothSpan(geometry, gear, gauge + 1).size - thinning + uneven()),
      depth: read(own.ra - own.rf, 0.1),
      slope: helix ? { tip_helix: read(Math.atan((Math.tan(helix) * own.ra) / own.r) / DEGREE, 1.5) } : { helix: 0 },
    };
  }
  const gear = random.pick(1, 2);
  const [own, mate] = [measure(gear), measure(3 - gear)];
  const pick = (...names) => Object.fromEntries(names.map((name) => [name, own[name]]));
  const tips = pick("teeth", "tip_diameter");
  const oneSpan = { ...tips, ...pick("span", "span_teeth") };
  const twoSpans = { ...oneSpan, ...pick("next_span") };
  const alone = { ...twoSpans, ...pick("depth"), ...own.slope };
  const housed = { ...alone, mate_teeth: mate.teeth, centre: read(geometry.aw, 0.1) };
  const both = {
    ...housed,
    mate_tip_diameter: mate.tip_diameter,
    mate_span: mate.span,
    mate_span_teeth: mate.span_teeth,
  };
  return {
    truth: {
      module,
      alpha: rack.alpha / DEGREE,
      ha: rack.addendum,
      helix: helix / DEGREE,
      x: gearOf(geometry, gear).x,
      x_mate: gearOf(geometry, 3 - gear).x,
    },
    readings: { tips, oneSpan, twoSpans, alone, housed, both },
  };
}

export const IDENTIFY_DESIGNS = {
  GEAR_IDENTIFY: (random) => ({
    ...random.pick(...Object.values(wornGear(random).readings)),
    ...random.some(0.3, { across: "yes" }),
    ...random.some(0.1, { precision: 0.1 }, { system: "metric" }),
    count: 2,
  }),
};
