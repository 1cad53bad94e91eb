import { USUAL_MESH_FRICTION } from "../../../../src/gear/efficiency.js";
import { REVERSED } from "../../../../src/gear/iso/root-strength.js";
import { STEEL_DENSITY } from "../../../../src/gear/rating/resonance.js";
import { LOAD_SHARING, SHARING_LEVELS } from "../../../../src/planetary/load-sharing.js";
import { USUAL_PIN_SPAN } from "../../../../src/planetary/pin.js";
import { SHEAR_MODULUS, TELLING_SHARE } from "../../../../src/planetary/warnings.js";
import type { Measure } from "../../../cells/measure.js";
import { qualified } from "../../../labels.js";
import { text } from "../../../language.js";
import { equation, type Line, refusal, SEARCH, type Section, term, warning } from "../../../working/equation.js";
import { exact, type LookupTable } from "../../../working/lookup-table.js";
import { ALLOWED_LOAD, VARYING_LOAD } from "../../gear/spectrum/working.js";
import { MESHES, ofMesh } from "../members.js";
import { CYCLE_RESULTS, FACTOR_RESULTS, STRENGTHS, STRESS_RESULTS } from "../mesh-results.js";
import { FAST_TORQUE, Kgamma, speed } from "../rating-case.js";
import { ring } from "../set.js";
import { GEOMETRY } from "./geometry.js";
import { MESH_OPTION_LINES, MESH_SECTIONS, meshResultLine } from "./meshes.js";

/** A pair's load is its pinion's, and a stage's is its fast member's. */
const OF_FAST_MEMBER: readonly Measure[] = [
  { ...FAST_TORQUE, name: "T1" },
  { ...FAST_TORQUE, name: "T_0", symbol: "T_0" },
  { ...speed, name: "n_0", symbol: "n_0" },
];

const LOAD: Section = {
  ...VARYING_LOAD,
  measures: [],
  lines: VARYING_LOAD.lines.map((line) => {
    if (line.kind !== "equation") return line;
    const name = typeof line.result === "string" ? line.result : line.result.name;
    return { ...line, result: OF_FAST_MEMBER.find((each) => each.name === name) ?? line.result };
  }),
};

const SHARING_TABLE: LookupTable = {
  name: "SHARING",
  title: Kgamma.label,
  rows: exact(SHARING_LEVELS),
  columns: exact((LOAD_SHARING[0] ?? []).map((_, index) => index + 1)),
  cells: LOAD_SHARING,
};

const MESH_TORQUE = text("Torque on the pinion of one mesh");

const FLOW: Section = {
  title: text("Speeds and torques of the stage"),
  basis: text("Willis's equation, without losses. Each mesh is then rated as an ordinary pair, seen from the carrier."),
  source: "Willis",
  tables: [SHARING_TABLE],
  lines: [
    refusal("planets > 1 and neighbour_gap <= 0", "planetsCollide", { value: "-neighbour_gap" }),
    equation(term("k", "k", text("Ratio with the carrier held, without its sign")), "abs(ring)/sun"),
    equation("sun_speed", [
      ["held = 'sun'", "0"],
      ["else", "speed"],
    ]),
    equation("ring_speed", [
      ["held = 'ring'", "0"],
      ["held = 'sun'", "speed"],
      ["else", "-speed/k"],
    ]),
    equation("carrier_speed", [
      ["held = 'carrier'", "0"],
      ["else", "(sun_speed + k*ring_speed)/(1 + k)"],
    ]),
    equation(term("n_1c", "n_1c", text("Sun's speed as the carrier sees it"), "rpm"), "abs(sun_speed - carrier_speed)"),
    equation("planet_speed", "n_1c*sun/planet"),
    equation("sun_torque", [
      ["held = 'sun'", "T1/k"],
      ["else", "T1"],
    ]),
    equation("ring_torque", "k*sun_torque"),
    equation("carrier_torque", "(1 + k)*sun_torque"),
    equation(term("T_12", "T_12", qualified(MESH_TORQUE, MESHES[0].label), "N·m"), "sun_torque/planets"),
    equation(term("T_23", "T_23", qualified(MESH_TORQUE, MESHES[1].label), "N·m"), "T_12*planet/sun"),
    refusal("not given(Kgamma) and (planets > 9 or (planets = 9 and sharing_level = 1))", "noLoadSharing", {
      value: "planets",
    }),
    equation("Kgamma", { source: "AGMA 6123-C16" }, "SHARING[sharing_level, planets]"),
    equation("YM2", { source: "ISO 6336-5, 5.3.3", givenAs: ["YM2", "YM"] }, `${REVERSED}`),
    equation(term("z_ring", "z′_3", ring.label), { source: "ISO 21771" }, "-abs(ring)"),
    ...MESH_OPTION_LINES,
  ],
};

const worseOfPlanet = STRENGTHS.flatMap(({ safety: { name: safety }, figures }) =>
  figures.map(({ name }) =>
    equation(`${name}2`, [
      [`${safety}2s <= ${safety}2r`, `${name}2s`],
      ["else", `${name}2r`],
    ]),
  ),
);

const STRENGTH: Section = {
  title: text("Strength of the stage"),
  basis: text("The planet is rated in both meshes, and the worse counts."),
  source: "ISO 6336",
  lines: [
    equation("Ft", "sunMesh.Ft"),
    equation("v", "sunMesh.v"),
    ...[...CYCLE_RESULTS, ...STRESS_RESULTS, ...FACTOR_RESULTS]
      .filter(({ measure }) => measure.name !== "YM2")
      .map(meshResultLine),
    ...worseOfPlanet,
    equation("margin_peak", { when: "given(peak)" }, SEARCH),
    equation("margin", { symbol: "Δ" }, [
      ["given(peak)", "min(margin_peak, 100*(1 - max(SHmin/min(SH1, SH2, SH3), SFmin/min(SF1, SF2, SF3))))"],
      ["else", "100*(1 - max(SHmin/min(SH1, SH2, SH3), SFmin/min(SF1, SF2, SF3)))"],
    ]),
    equation("verdict", [
      ["margin >= 0", "'pass'"],
      ["else", "'fail'"],
    ]),
    equation("reserve", SEARCH),
    ...ALLOWED_LOAD,
    equation("sun_twist", { source: "" }, `1330*4*(planets - 1)*KA*Ft*width/(pi*${SHEAR_MODULUS}*d1^2)`),
    warning(
      "not (given(KHbeta12) or given(KHbeta) or given(Fbetax12) or given(Fbetax) or given(fsh12) or given(fsh)) and " +
        `misalignment12 = 0 and not lead_modification in ('corrected', 'corrected_crowned') and sun_twist > ${TELLING_SHARE}*Fbetax12`,
      "sunTwists",
      { value: "sun_twist" },
    ),
  ],
};

function lossLines(mesh: (typeof MESHES)[number]): Line[] {
  const { name: of, suffix } = mesh;
  const [after, before] = [`eps_recess${suffix}`, `eps_approach${suffix}`];
  const pitchPoint = `${of}.db1*tan(alpha_w${suffix})/2`;
  const teeth = of === "sunMesh" ? "1/sun + 1/planet" : "1/planet - 1/abs(ring)";
  return [
    equation(
      ofMesh(term("eps_recess", "ε_E", text("Contact ratio after the pitch point")), mesh),
      `(${of}.rho_E - ${pitchPoint})/pbt`,
    ),
    equation(
      ofMesh(term("eps_approach", "ε_A", text("Contact ratio before the pitch point")), mesh),
      `(${pitchPoint} - ${of}.rho_A)/pbt`,
    ),
    equation(`Hv${suffix}`, `pi*(${teeth})*(1 - ${after} - ${before} + ${after}^2 + ${before}^2)/cos(${of}.beta_b)`),
    equation(`friction${suffix}`, { givenAs: [`friction${suffix}`, "friction"] }, `${USUAL_MESH_FRICTION}`),
    warning(`max(${after}, ${before}) > 1`, "lossFactorOutOfRange", { eps1: after, eps2: before }),
  ];
}

const LOSSES: Section = {
  title: text("Efficiency of the stage"),
  basis: text("Ohlendorf's loss factor for friction between the teeth. Bearings, seals and churning are left out."),
  source: "Ohlendorf",
  lines: [
    ...MESHES.flatMap(lossLines),
    equation("mesh_power", "pi*sun_torque*n_1c/30000"),
    equation("power_loss", "mesh_power*(friction12*Hv12 + friction23*Hv23)"),
    equation("efficiency", "1 - 30000*power_loss/(pi*T1*speed)"),
    equation("output_torque", "T1*abs(ratio)*efficiency"),
  ],
};

const centrifugalOf = (mass: string): string => `${mass}*(pi*carrier_speed/30)^2*aw/1000`;
const OF_SOLID_PLANET = centrifugalOf(`${STEEL_DENSITY}*pi*d2^2/4*width`);

const PIN: Section = {
  title: text("A planet's pin and bearings"),
  basis: text("Statics of the planet that carries most. No published example confirms the pin's load."),
  source: "",
  lines: [
    ...MESHES.flatMap(({ suffix }) => [
      equation(`Ftw${suffix}`, `Ft*cos(alpha_w${suffix})/cos(alpha_t)`),
      equation(`Fr${suffix}`, `Ft*sin(alpha_w${suffix})/cos(alpha_t)`),
    ]),
    equation("Fa", "Ft*tan(abs(helix))"),
    equation("centrifugal", [
      ["given(planet_mass)", centrifugalOf("planet_mass")],
      ["else", "0"],
    ]),
    equation(term("F_pt", "F_pt", text("Load on the pin, along the carrier's motion"), "N"), "Kgamma*(Ftw12 + Ftw23)"),
    equation(term("F_pr", "F_pr", text("Load on the pin, outward"), "N"), "Kgamma*(Fr12 - Fr23) + centrifugal"),
    equation("pin_load", "sqrt(F_pt^2 + F_pr^2)"),
    equation("pin_moment", "Kgamma*Fa*d2/1000"),
    equation("pin_span", `${USUAL_PIN_SPAN}*width`),
    equation("bearing_load", "sqrt((F_pt/2)^2 + (abs(F_pr)/2 + 1000*pin_moment/pin_span)^2)"),
    equation("bearing_C", { source: "ISO 281" }, "KA*bearing_load*(cycles2/1e6)^0.3"),
    warning(`not given(planet_mass) and ${OF_SOLID_PLANET} > ${TELLING_SHARE}*pin_load`, "carrierFast", {
      value: OF_SOLID_PLANET,
    }),
  ],
};

export const RATING_SECTIONS: readonly Section[] = [GEOMETRY, LOAD, FLOW, ...MESH_SECTIONS, STRENGTH, LOSSES, PIN];
