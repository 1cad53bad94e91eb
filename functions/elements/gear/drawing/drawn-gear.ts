import { type Finding, type FindingCode, Refusal } from "../../../../src/findings.js";
import type { Accuracy } from "../../../../src/gear/accuracy/accuracy.js";
import { type GearTolerances, gearTolerances, type Thickness } from "../../../../src/gear/accuracy/gear-tolerances.js";
import { pairTolerances } from "../../../../src/gear/accuracy/pair-tolerances.js";
import { chooseGauge, type Gauge } from "../../../../src/gear/drawing/gauge.js";
import { cutFlank, cutOutline, type SectionPoint } from "../../../../src/gear/drawing/outline.js";
import { ratedGeometry } from "../../../../src/gear/faults.js";
import { gearOf, type PairGeometry, pairGeometry } from "../../../../src/gear/geometry.js";
import { drawingWarnings } from "../../../../src/gear/warnings.js";
import { number } from "../../../cells/number-quantity.js";
import { type Inputs, mayBeBlank } from "../../../cells/quantity.js";
import { text } from "../../../language.js";
import { accuracy, TOLERANCE_OPTIONS, toToleranceRequest } from "../accuracy/accuracy.js";
import { pin, spanTeeth } from "../inspection.js";
import { helix, module, normalModule, SHIFTS, toPair, width, z1, z2 } from "../pair.js";
import type { GearNumber } from "../per-gear.js";
import { SHEET_OPTIONS } from "./options.js";

const gear = number({
  name: "gear",
  range: { min: 1, max: 2 },
  whole: true,
  label: text("Gear to draw"),
  help: text("1 for the pinion, 2 for the wheel."),
});

const mateTeeth = {
  ...mayBeBlank(z2),
  help: text("Negative for an internal wheel. Leave it blank to draw a gear with no mate."),
};

export const DRAWING_PARAMETERS = [gear, z1, mateTeeth, module, helix, width, accuracy, ...SHIFTS] as const;
export const DRAWING_OPTIONS = [...SHEET_OPTIONS, ...TOLERANCE_OPTIONS] as const;

export type DrawingInput = Inputs<typeof DRAWING_PARAMETERS> & Inputs<typeof DRAWING_OPTIONS>;

/** All that a gear's drawing states. */
export interface DrawnGear extends Omit<GearTolerances, "warnings"> {
  readonly geometry: PairGeometry;
  readonly gear: GearNumber;
  readonly style: "gost" | "iso";
  readonly accuracy: Accuracy;
  /** Undefined for spur teeth. */
  readonly hand: "right" | "left" | "herringbone" | undefined;
  readonly gauge: Gauge;
  /** Undefined for a gear that is drawn alone. */
  readonly mate: { readonly teeth: number; readonly centreTolerance: number | undefined } | undefined;
  readonly mateDrawing: string | undefined;
  /** The transverse section as it is cut. */
  outline(): SectionPoint[];
  /** What casts doubt on the gear itself, on its hand and on its limits. */
  readonly warnings: Readonly<Record<"teeth" | "hand" | "limits", readonly Finding[]>>;
}

const PREFERRED_GAUGES = {
  gost: ["span", "constant_chord", "pins", "chord"],
  iso: ["span", "pins", "chord"],
  ring: ["pins", "span", "chord"],
} as const;

/** What can be wrong with a gear whatever it meshes with. */
const OF_ONE_GEAR: readonly FindingCode[] = ["undercut", "thinTip", "rootRadiusTooLarge", "straightHerringbone"];

function geometryOf(input: DrawingInput): PairGeometry {
  if (input.z2 === undefined) {
    if (input.gear === 2) throw new Refusal({ code: "noMateToDraw", quantity: "z2" });
    // Against its own twin with the opposite shift, its tips are not shortened.
    return pairGeometry(toPair({ ...input, z2: input.z1, x2: -input.x1, centre: undefined }));
  }
  const pair = toPair({ ...input, z2: input.z2 });
  // A table in a sheet is read without its warnings, so a pair that can't run gets none.
  ratedGeometry(pair);
  return pairGeometry(pair);
}

function handOf(
  { pair, beta, wheel }: PairGeometry,
  gear: GearNumber,
  stated: DrawingInput["hand"],
): DrawnGear["hand"] {
  if (beta === 0) return undefined;
  if (pair.herringbone) return "herringbone";
  const isPinionRight = stated ? stated === "right" : pair.helix > 0;
  return isPinionRight === (gear === 1 || wheel.z < 0) ? "right" : "left";
}

function allowanceAt(place: DrawingInput["thickness"], thickness: Thickness | undefined): number {
  if (!thickness) return 0;
  const { upper, lower } = thickness.allowances;
  return { mean: (upper + lower) / 2, thickest: upper, thinnest: lower, nominal: 0 }[place];
}

export function drawnGear(input: DrawingInput): DrawnGear {
  const gear = input.gear === 1 ? 1 : 2;
  const geometry = geometryOf(input);
  const request = toToleranceRequest(input);
  const { accuracy } = request;
  const style = input.style ?? (accuracy.system === "gost" ? "gost" : "iso");
  const own = gearTolerances(geometry, gear, accuracy, gear === 1 ? request.allowances1 : request.allowances2);
  const pair = input.z2 === undefined ? undefined : pairTolerances(geometry, request);
  const { thickness } = own;
  // The thinnest teeth that the drawing allows must still be teeth.
  cutFlank(geometry, gear, { allowance: allowanceAt("thinnest", thickness), tolerance: normalModule(input) / 100 });

  const gauge = chooseGauge(
    geometry,
    gear,
    {
      kind: input[`gauge${gear}`] ?? input.gauge,
      preferred: PREFERRED_GAUGES[gearOf(geometry, gear).z < 0 ? "ring" : style],
      spanTeeth: spanTeeth.of(input, gear),
      pin: pin.of(input, gear),
    },
    thickness,
  );
  const hand = handOf(geometry, gear, input.hand);
  const isOwn = ({ details }: Finding): boolean => (details?.gear ?? gear) === gear;
  // GOST's table has no row for the centre distance.
  const isStated = ({ code }: Finding): boolean => style === "iso" || code !== "centreToleranceAssumed";
  const nominal: Finding[] = thickness ? [] : [{ code: "nominalThickness", quantity: "accuracy", details: { gear } }];
  return {
    ...own,
    geometry,
    gear,
    style,
    accuracy,
    hand,
    gauge,
    mate: pair && {
      teeth: Math.abs(gear === 1 ? geometry.wheel.z : geometry.pinion.z),
      centreTolerance: pair.centreTolerance,
    },
    mateDrawing: gear === 1 ? input.drawing2 : input.drawing1,
    outline: () =>
      cutOutline(geometry, gear, {
        allowance: allowanceAt(input.thickness, thickness),
        tolerance: input.outline_tolerance,
      }),
    warnings: {
      teeth: pair
        ? drawingWarnings(geometry).filter(isOwn)
        : drawingWarnings(geometry).filter((each) => isOwn(each) && OF_ONE_GEAR.includes(each.code)),
      hand:
        hand && hand !== "herringbone" && !input.hand && input.helix > 0
          ? [{ code: "handAssumed", quantity: "hand" }]
          : [],
      limits: [...nominal, ...(pair ?? own).warnings.filter(isOwn).filter(isStated)],
    },
  };
}
