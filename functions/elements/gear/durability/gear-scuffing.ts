import type { Finding } from "../../../../src/findings.js";
import { dynamicViscosity } from "../../../../src/gear/durability/oil.js";
import {
  filmAt,
  flashAt,
  leastFilm,
  type MeshHeat,
  meshHeat,
  type OiledMesh,
  type OilFilm,
  scuffingLoadRatio,
  scuffingWarnings,
} from "../../../../src/gear/durability/scuffing.js";
import { contactSpot } from "../../../../src/gear/durability/spot.js";
import { pairWarnings } from "../../../../src/gear/warnings.js";
import type { Measure } from "../../../cells/measure.js";
import { namedFunction } from "../../../cells/named-function.js";
import { type Output, output } from "../../../cells/output.js";
import { tableFunction } from "../../../cells/table-function.js";
import { text } from "../../../language.js";
import { ELASTIC_OUTPUTS, type PairElasticity, pairElasticity } from "../elasticity.js";
import { points } from "../gear-path.js";
import { friction } from "../loaded-pair.js";
import { type ContactPoint, roll } from "../path-point.js";
import { verdictOf } from "../rating/measures.js";
import { flankPlaces, PLACE_COLUMNS, placeOn, placeOutputs } from "./flank-place.js";
import { DURABILITY_OPTIONS } from "./ignored-options.js";
import { bulk, SCUFFING_ARGUMENTS, SCUFFING_OPTIONS, toOiledMesh } from "./lubrication.js";
import { estimated, OIL_OUTPUTS } from "./oil-outputs.js";

const flash: Measure = {
  name: "flash",
  symbol: "Θ_fl",
  unit: "K",
  label: text("Flash temperature"),
};

export const contactTemperature: Measure = {
  name: "contact_temperature",
  symbol: "Θ_B",
  unit: "°C",
  label: text("Contact temperature"),
};

const margin: Measure = {
  name: "margin",
  unit: "K",
  label: text("Margin against scuffing"),
};

const film: Measure = {
  name: "film",
  symbol: "h_min",
  unit: "µm",
  label: text("Film thickness"),
};

export const lambda: Measure = {
  name: "lambda",
  symbol: "λ",
  label: text("Film over roughness"),
};

interface Scuffing {
  readonly mesh: OiledMesh;
  readonly heat: MeshHeat;
  readonly elasticity: PairElasticity;
}

const warnings = (mesh: OiledMesh): Finding[] => [
  ...scuffingWarnings(mesh),
  ...pairWarnings(mesh.pair.loaded.geometry),
];

const OUTPUTS: readonly Output<Scuffing>[] = [
  output(flash, ({ heat }) => heat.flash),
  output(contactTemperature, ({ heat }) => heat.bulk + heat.flash),
  output(margin, ({ heat }) => heat.margin),
  output(
    {
      name: "load_margin",
      needs: "friction > 0",
      label: text("Factor on load to scuffing"),
    },
    ({ mesh, heat }) => (heat.friction > 0 ? scuffingLoadRatio(mesh, 0) : undefined),
  ),
  output(film, ({ mesh }) => leastFilm(mesh).thickness),
  output(lambda, ({ mesh }) => leastFilm(mesh).lambda),
  output({ name: "verdict", label: text("Verdict on scuffing") }, ({ mesh, heat }) =>
    verdictOf(heat.margin >= mesh.lubrication.leastMargin),
  ),
  output({ name: "film_verdict", label: text("Verdict on the film") }, ({ mesh }) =>
    verdictOf(leastFilm(mesh).lambda >= mesh.lubrication.leastLambda),
  ),
  ...placeOutputs(flash, ({ mesh }: Scuffing) => placeOn(mesh.pair, mesh.hottestAt)),
  ...placeOutputs(film, ({ mesh }: Scuffing) => placeOn(mesh.pair, mesh.thinnestAt)),
  output({ name: "mean_flash", unit: "K", label: text("Mean flash temperature") }, ({ heat }) => heat.meanFlash),
  output(estimated(friction), ({ heat }) => heat.friction),
  output(estimated(bulk), ({ heat }) => heat.bulk),
  output(
    {
      name: "bulk_viscosity",
      symbol: "η_0",
      unit: "mPa·s",
      label: text("Viscosity at the bulk temperature"),
    },
    ({ mesh, heat }) => dynamicViscosity(mesh.lubrication.oil, heat.bulk),
  ),
  ...OIL_OUTPUTS,
  ...ELASTIC_OUTPUTS,
];

/** The FZG test rig's type C gears at load stage 9, in VG 100 at 90 °C. */
const EXAMPLE = [
  16,
  24,
  4.5,
  0,
  14,
  "302 Nm",
  2175,
  100,
  90,
  0.1817,
  0.1715,
  1,
  "sharing=iso; grade=5; Ra=0.4; fzg=12",
] as const;

export const GEAR_SCUFFING = namedFunction({
  name: "GEAR_SCUFFING",
  summary: text(
    "The highest flash and contact temperature on the path of contact, the margin against scuffing, and the least oil film.",
  ),
  parameters: SCUFFING_ARGUMENTS,
  options: SCUFFING_OPTIONS,
  ignoredOptions: DURABILITY_OPTIONS,
  example: ["flash; margin; lambda", ...EXAMPLE],
  solve(input): Scuffing {
    const mesh = toOiledMesh(input);
    return { mesh, heat: meshHeat(mesh), elasticity: pairElasticity(input) };
  },
  outputs: OUTPUTS,
  warnings: ({ mesh }) => warnings(mesh),
});

export interface ScuffingRow extends ContactPoint, OilFilm {
  readonly flash: number;
  readonly temperature: number;
  readonly limit: number;
}

const COLUMNS: readonly Output<ScuffingRow>[] = [
  roll,
  output(flash, (row) => row.flash),
  output(contactTemperature, (row) => row.temperature),
  output(margin, (row) => row.limit - row.temperature),
  output(film, (row) => row.thickness),
  output(lambda, (row) => row.lambda),
  ...PLACE_COLUMNS,
];

export const GEAR_SCUFFING_PATH = tableFunction({
  name: "GEAR_SCUFFING_PATH",
  summary: text("A table of the temperature and the oil film along the path of contact, from entry A to exit E."),
  parameters: SCUFFING_ARGUMENTS,
  options: [...SCUFFING_OPTIONS, points],
  ignoredOptions: DURABILITY_OPTIONS,
  example: EXAMPLE,
  solve(input) {
    const mesh = toOiledMesh(input);
    const { pair, lubrication, limit } = mesh;
    const heat = meshHeat(mesh);
    const places = flankPlaces(pair, input.points, [mesh.hottestAt, mesh.thinnestAt]);
    const rows = places.map((place): ScuffingRow => {
      const spot = contactSpot(pair, place.rho1);
      const rise = flashAt(pair, lubrication, heat.friction, place.rho1);
      return { ...place, ...filmAt(lubrication, spot, heat.bulk), flash: rise, temperature: heat.bulk + rise, limit };
    });
    return { rows, warnings: warnings(mesh) };
  },
  columns: COLUMNS,
});
