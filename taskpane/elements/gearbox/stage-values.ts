import type { UnitSymbol } from "../../../functions/cells/unit-table.js";
import { fromSolver, unitOf } from "../../../functions/cells/units.js";
import { standard } from "../../../functions/elements/gear/design/standards.js";
import { factors } from "../../../functions/elements/gear/gost/method.js";
import { grade, KA, reversing } from "../../../functions/elements/gear/rating/options.js";
import { peak } from "../../../functions/elements/gear/rating/peak.js";
import { regime } from "../../../functions/elements/gear/spectrum/duty.js";
import { STAGE_RATING_OPTIONS, takesMisalignment } from "../../../functions/elements/gearbox/duty.js";
import { GEARBOX_CHECK } from "../../../functions/elements/gearbox/gearbox-check.js";
import { isBronze, ringMaterial } from "../../../functions/elements/gearbox/materials.js";
import { type TableRows, tableText } from "../../../functions/elements/gearbox/tables.js";
import type { Language } from "../../../functions/language.js";
import { heaviestLoad, type LoadStep, type RatedLoad } from "../../../src/gear/spectrum/load.js";
import type { Gearbox, RatedStage } from "../../../src/gearbox/check.js";
import type { AnyStage } from "../../../src/gearbox/given.js";
import { at } from "../../../src/gearbox/lists.js";
import { givenText, holdsValue } from "../../model/fields.js";
import type { FieldValues } from "../../model/job.js";
import type { Solved } from "../../model/solved.js";

// Each stage of a checked gearbox, as the inputs of the function that rates it alone.

/** Enough digits that a part's own function finds the gearbox's figures, and few enough to read. */
export const short = (value: number): number => Number(value.toPrecision(7));
export const inUnit = (value: number, unit: UnitSymbol): number => short(fromSolver(value, unitOf(unit)));

/** Leaves out what is undefined. */
export const present = (values: Readonly<Record<string, number | string | undefined>>): FieldValues =>
  Object.fromEntries(Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])));

export const checkedGearbox = (solved: Solved): Gearbox<AnyStage> => solved.result(GEARBOX_CHECK).gearbox;

/** The fields that a stage's rating takes as they stand. */
const SHARED_FIELDS = [standard, regime, peak, KA, grade, reversing, factors, ...STAGE_RATING_OPTIONS];

/** In shares of the stage's own torque and life, at its own speeds. */
function spectrumText({ spectrum, speed }: RatedLoad, language: Language): string | undefined {
  const row = (step: LoadStep): TableRows[number] => [
    short(step.torque),
    short(step.time),
    step.speed === 1 ? undefined : inUnit(step.speed * speed, "rpm"),
  ];
  return spectrum && tableText(spectrum.steps.map(row), language);
}

const loadValues = ({ torque, speed, life }: RatedLoad): FieldValues => ({
  power: inUnit(torque, "N·m"),
  load: "torque",
  speed: inUnit(speed, "rpm"),
  hours: inUnit(life, "h"),
});

function typedIn({ givens, language }: Solved, name: string): string | undefined {
  const given = givens[name];
  return holdsValue(given) ? givenText(given, language) : undefined;
}

/** Its shape, its load, and what only its kind is rated with. */
function ownValues(rated: RatedStage<AnyStage>, solved: Solved): Parameters<typeof present>[0] {
  const { stage, hand, load, mounting, rating } = rated;
  const input = solved.input(GEARBOX_CHECK);
  const varying = { ...loadValues(load), spectrum: spectrumText(load, solved.language) };
  const steady = loadValues(heaviestLoad(load));
  switch (stage.kind) {
    case "cylindrical": {
      const { z1, z2, module, helix, width, x1, x2, centre } = stage.geometry.pair;
      const isTilted = input.standard.some((each) => takesMisalignment(each, input));
      return {
        ...{
          z1,
          z2,
          module,
          helix: inUnit(helix, "°"),
          width,
          x1,
          x2,
          centre,
          hand: stage.hasThrust ? hand : undefined,
        },
        ...{ ...varying, factors: input.factors, scheme: mounting.scheme },
        misalignment: isTilted ? rating.misalignment : undefined,
      };
    }
    case "bevel": {
      const { z1, z2, module, spiral, width, x1 } = stage.geometry.pair;
      const turning = stage.hasThrust && input.rotation !== "either" && { hand, rotation: input.rotation };
      return { z1, z2, module, spiral: inUnit(spiral, "°"), width, x1, ...turning, ...steady };
    }
    case "worm": {
      const { z1, z2, module, q, x } = stage.geometry.pair;
      const { grade: own, wormHRC, lubricant } = stage.conditions;
      return { z1, z2, module, q, x, width: stage.wheel.width, ...steady, grade: own, HRC1: wormHRC, lubricant };
    }
    case "planetary": {
      const { sun, planet, ring, planets, module, width, x1, x2, centre } = stage.geometry.set;
      return {
        ...{ sun, planet, ring, planets, module, helix: 0, width, x1, x2, centre, trim_ring: "yes", ...varying },
        material3: typedIn(solved, ringMaterial.name) ?? ringMaterial.default,
        ...{ sharing_level: input.sharing_level, misalignment12: rating.misalignment, planet_mass: stage.planetMass },
        load_floor: "yes",
      };
    }
  }
}

export function stageValues(solved: Solved, index: number): FieldValues {
  const input = solved.input(GEARBOX_CHECK);
  const rated = at(checkedGearbox(solved).stages, index);
  const row = input.gears?.[index];
  const material1 = row?.material1?.written ?? typedIn(solved, "material1");
  const wheel = row?.material2?.written ?? typedIn(solved, "material2");
  const isAfterWorm = !row?.material2 && isBronze(input.material2);
  return present({
    ...Object.fromEntries(SHARED_FIELDS.map(({ name }) => [name, typedIn(solved, name)])),
    ...(rated.stage.kind === "worm" ? { material: wheel } : { material1, material2: isAfterWorm ? material1 : wheel }),
    ...ownValues(rated, solved),
  });
}
