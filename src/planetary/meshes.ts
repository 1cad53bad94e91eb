import { type Finding, Refusal } from "../findings.js";

// A mesh is rated as a pair, whose findings speak of gears 1 and 2. In the stage they are headed, and renumbered.

export const MESH_NAMES = ["sunMesh", "ringMesh"] as const;
export type MeshName = (typeof MESH_NAMES)[number];

/** A pair's inputs that are one gear's, with its digit. */
const OF_A_GEAR = /^(\D+)([12])$/;
/** The ring's shift is no input: it follows from the centre distance. */
const INPUTS: Readonly<Record<string, string>> = { z1: "sun", z2: "planet", z3: "ring", x3: "centre" };

function inStage(mesh: MeshName, finding: Finding): Finding {
  const step = mesh === "ringMesh" ? 1 : 0;
  const renamed = (name: string): string => name.replace(OF_A_GEAR, (_, stem, digit) => `${stem}${+digit + step}`);
  const quantity = finding.quantity && renamed(finding.quantity);
  const details = Object.entries(finding.details ?? {}).map(([key, value]) => [
    key,
    typeof value === "string" ? renamed(value) : key === "gear" || key === "mate" ? value + step : value,
  ]);
  return {
    ...finding,
    ...(quantity && { quantity: INPUTS[quantity] ?? quantity }),
    details: Object.fromEntries(details) as Finding["details"],
    about: { code: step ? "aboutRingMesh" : "aboutSunMesh" },
  } as Finding;
}

/** Where a pair's words would name the wrong gear, or miss the stage's own cure. */
function reworded(mesh: MeshName, finding: Finding): Finding | undefined {
  const { code, quantity, value = NaN, limit = NaN } = finding;
  if (mesh === "sunMesh") {
    if (code === "pinionInterference") return { code: "sunInterference", quantity: "x1", limit };
    return code === "wheelInterference" || code === "incurableInterference"
      ? { code: "planetInterference", quantity: "planet" }
      : undefined;
  }
  if (code === "ringInterference" || code === "incurableInterference")
    return { code: "ringTipsInterfere", quantity: "da3" };
  if (code === "tipFouling") return { code: "ringTipsFoul", quantity: "ring" };
  if (code === "isoNoRingForm") return { code: "ringNotShaped", quantity: "cutter_teeth", value };
  return code === "contactOnFillet" && quantity === "da2"
    ? { code: "ringOnFillet", quantity: "da3", limit }
    : undefined;
}

export const meshFinding = (mesh: MeshName, finding: Finding): Finding =>
  reworded(mesh, finding) ?? inStage(mesh, finding);

/** Puts a refusal about one mesh in the stage's terms. */
export function ofMesh<Result>(mesh: MeshName, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(meshFinding(mesh, error.finding)) : error;
  }
}
