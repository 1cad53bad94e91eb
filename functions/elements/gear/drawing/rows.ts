import type { Finding } from "../../../../src/findings.js";
import { gostCode, ofPair } from "../../../../src/gear/accuracy/accuracy.js";
import { type Deviations, MICRONS_PER_MM } from "../../../../src/gear/accuracy/thinning.js";
import { axialPitch } from "../../../../src/gear/dimensions.js";
import { fullRootRadius, straightFlank } from "../../../../src/gear/fillet.js";
import { faceWidth, gearOf } from "../../../../src/gear/geometry.js";
import { STANDARD_RACK } from "../../../../src/gear/pair.js";
import { nearestStandardModule } from "../../../../src/gear/rules/modules.js";
import { DEGREE } from "../../../../src/numerics/angles.js";
import { INCH } from "../../../../src/units.js";
import { TIP_DIAMETER, withNote } from "../../../labels.js";
import { type Language, type Text, text, verbatim } from "../../../language.js";
import { FLANK_MEASURES, RUNOUT_MEASURE } from "../accuracy/gear-tolerances.js";
import { spanTeeth } from "../inspection.js";
import { alpha, c, centre, ha, helix, rootRadius, width } from "../pair.js";
import type { DrawnGear } from "./drawn-gear.js";
import { degreesMinutesSeconds, deviationFigures, plainFigure, signedFigure } from "./notation.js";

// The rows of a gear's data table: GOST 2.403-75's, or those that drawings to ISO usually have.

export interface DrawingRow {
  /** For a formula to look the row up by. */
  readonly key: string;
  readonly part: "main" | "inspection" | "reference";
  readonly label: Text;
  readonly symbol: string;
  /** Without its deviations. */
  readonly value: Text;
  /** Unrounded, in mm or degrees. */
  readonly nominal?: number | undefined;
  /** In µm. */
  readonly deviations?: Deviations | undefined;
  readonly warnings?: readonly Finding[];
}

type Row = Omit<DrawingRow, "part">;

const NO_SYMBOL = "—";

const figure = (key: string, label: Text, symbol: string, nominal: number, decimals = 3): Row => ({
  key,
  label,
  symbol,
  nominal,
  value: plainFigure(nominal, decimals),
});

const angle = (key: string, label: Text, symbol: string, radians: number): Row => ({
  key,
  label,
  symbol,
  nominal: radians / DEGREE,
  value: verbatim(degreesMinutesSeconds(radians)),
});

const words = (key: string, label: Text, value: Text): Row => ({ key, label, symbol: NO_SYMBOL, value });

const HANDS = {
  // Translators: the value of the row "Hand of helix".
  right: text("Right-hand"),
  left: text("Left-hand"),
  herringbone: text("Double helical"),
};

function moduleRows({ geometry: { pair, beta }, style }: DrawnGear): Row[] {
  const { module } = pair;
  const row =
    style === "gost" || beta === 0
      ? figure("module", text("Module"), "m", module, 5)
      : figure("module", text("Normal module"), "mn", module, 5);
  const pitch = INCH / module;
  const isInch = Math.abs(2 * pitch - Math.round(2 * pitch)) < 1e-6 && nearestStandardModule(module) !== module;
  return isInch ? [row, figure("dp", text("Diametral pitch"), "P", pitch)] : [row];
}

function rackRows({ geometry, gear, style }: DrawnGear): Row[] {
  const { rack } = gearOf(geometry, gear);
  const isStandard = (["alpha", "addendum", "clearance", "rootRadius"] as const).every(
    (size) => Math.abs(rack[size] - STANDARD_RACK[size]) < 1e-9,
  );
  const pressureAngle = angle("alpha", alpha.label, "α", rack.alpha);
  if (isStandard && style === "iso") return [words("rack", text("Basic rack"), verbatim("ISO 53 A")), pressureAngle];
  // GOST 13755 starts at a module of 1 mm.
  if (isStandard && geometry.pair.module >= 1) return [words("rack", text("Normal basic rack"), text("GOST 13755"))];
  return [
    pressureAngle,
    figure("ha", ha.label, "ha*", rack.addendum),
    ...(style === "gost"
      ? [figure("hl", text("Boundary height of the rack"), "hl*", rack.addendum + straightFlank(rack))]
      : []),
    figure("c", c.label, "c*", rack.clearance),
    figure("root_radius", rootRadius.label, "ρf*", Math.max(0, Math.min(rack.rootRadius, fullRootRadius(rack)))),
  ];
}

function shiftRow({ geometry, gear, style }: DrawnGear): Row {
  const { x, z } = gearOf(geometry, gear);
  // GOST counts a ring's shift outward, and ISO inward.
  const shift = style === "gost" ? Math.sign(z) * x : x;
  const label = text("Profile shift coefficient");
  const sign = style === "gost" ? text("sign to GOST 19274") : text("sign to ISO 21771");
  return {
    key: "x",
    label: z < 0 && x !== 0 ? withNote(label, sign) : label,
    symbol: "x",
    nominal: shift,
    value: signedFigure(shift, 4),
  };
}

function accuracyRows({ accuracy, gear, thickness }: DrawnGear): Row[] {
  if (accuracy.system === "none") return [];
  if (accuracy.system === "gost")
    return [words("accuracy", text("Accuracy to GOST 1643-81"), verbatim(gostCode(accuracy)))];
  const code = thickness?.code;
  return [
    figure("accuracy", text("Tolerance class to ISO 1328-1:2013"), "A", ofPair(accuracy.grades, gear)),
    ...(code
      ? [words("thickness", text("Tooth thickness to DIN 3967"), verbatim(`${code.tolerance} ${code.series}`))]
      : []),
  ];
}

function mainRows(drawn: DrawnGear): Row[] {
  const { geometry, gear, hand, warnings } = drawn;
  const { z } = gearOf(geometry, gear);
  const teeth = figure("z", z < 0 ? text("Number of teeth, internal") : text("Number of teeth"), "z", Math.abs(z));
  const helical = hand
    ? [
        angle("helix", helix.label, "β", geometry.beta),
        { ...words("hand", text("Hand of helix"), HANDS[hand]), warnings: warnings.hand },
      ]
    : [];
  return [
    ...moduleRows(drawn),
    { ...teeth, warnings: warnings.teeth },
    ...helical,
    ...rackRows(drawn),
    shiftRow(drawn),
    ...accuracyRows(drawn),
  ];
}

function gaugeRows({ geometry, gear, gauge, warnings }: DrawnGear): Row[] {
  const { kind, size, setting, deviations } = gauge;
  const measured = (label: Text, symbol: string): Row => ({
    ...figure(kind, label, symbol, size),
    deviations,
    warnings: warnings.limits,
  });
  const isRing = gearOf(geometry, gear).z < 0;
  switch (kind) {
    case "span":
      return [
        measured(text("Base tangent length"), "W"),
        figure("span_teeth", isRing ? text("Spaces spanned") : spanTeeth.label, "k", setting),
      ];
    case "pins": {
      const [over, between, diameter] =
        geometry.beta > 0
          ? [text("Size over balls"), text("Size between balls"), text("Ball diameter")]
          : [text("Size over pins"), text("Size between pins"), text("Pin diameter")];
      return [measured(isRing ? between : over, "M"), figure("pin", diameter, "D", setting, 4)];
    }
    case "constant_chord":
      return [
        measured(text("Constant chord"), "sc"),
        figure("height", text("Height to the constant chord"), "hc", setting),
      ];
    case "chord":
      return [measured(text("Chordal thickness"), "sy"), figure("height", text("Height to the chord"), "hay", setting)];
  }
}

function flankRows({ flanks }: DrawnGear): Row[] {
  if (!flanks) return [];
  return [...FLANK_MEASURES.slice(0, 4), RUNOUT_MEASURE].map(({ name, label, symbol }) =>
    figure(name, label, symbol.replace("_", ""), flanks[name] / MICRONS_PER_MM, 4),
  );
}

function referenceRows({ geometry, gear, style, mate, mateDrawing }: DrawnGear): Row[] {
  const { r, ra, rf, z } = gearOf(geometry, gear);
  const pitch = axialPitch(geometry);
  const limit = style === "iso" ? mate?.centreTolerance : undefined;
  const ofMate = mate && [
    {
      ...figure("aw", centre.label, "aw", Math.abs(geometry.aw)),
      deviations: limit === undefined ? undefined : { upper: limit, lower: -limit },
    },
    figure("mate_teeth", text("Teeth of the mating gear"), `z${3 - gear}`, mate.teeth),
  ];
  return [
    figure("d", text("Reference diameter"), "d", 2 * Math.abs(r)),
    figure("da", TIP_DIAMETER, "da", 2 * Math.abs(ra)),
    figure("h", text("Tooth depth"), "h", ra - rf),
    figure("width", width.label, "b", faceWidth(geometry, gear) * geometry.halves),
    ...(pitch ? [figure("lead", text("Lead"), "pz", pitch * Math.abs(z))] : []),
    ...(ofMate ?? []),
    ...((mate ?? mateDrawing)
      ? [words("mate_drawing", text("Drawing of the mating gear"), verbatim(mateDrawing ?? ""))]
      : []),
  ];
}

export function drawingRows(drawn: DrawnGear): DrawingRow[] {
  const inPart = (part: DrawingRow["part"], rows: readonly Row[]): DrawingRow[] =>
    rows.map((row) => ({ ...row, part }));
  return [
    ...inPart("main", mainRows(drawn)),
    ...inPart("inspection", [...gaugeRows(drawn), ...flankRows(drawn)]),
    ...inPart("reference", referenceRows(drawn)),
  ];
}

/** A row's value, and the deviations that stand one over the other after it. Equal ones are written once, with ±. */
export function writtenValue(
  { value, deviations }: DrawingRow,
  language: Language,
): { value: string; limits: string[] } {
  if (!deviations) return { value: value[language], limits: [] };
  if (deviations.upper > 0 && deviations.upper === -deviations.lower)
    return { value: `${value[language]} ±${plainFigure(deviations.upper / MICRONS_PER_MM, 4)[language]}`, limits: [] };
  return { value: value[language], limits: deviationFigures(deviations).map((each) => each[language]) };
}
