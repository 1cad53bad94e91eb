import { outlineDxf } from "../../files/dxf.js";
import { ECC_PROFILE } from "../../functions/elements/eccentric/ecc-profile.js";
import { Designs } from "../../functions/cells/designs.js";
import { InputError, problemOf } from "../../functions/cells/problem.js";
import type { Table } from "../../functions/cells/table-function.js";
import type { Language } from "../../functions/language.js";
import { describeFinding } from "../../functions/messages/findings.js";
import { say } from "../../functions/messages/phrase.js";
import type { OutlinePoint } from "../../src/eccentric/outline.js";
import { Refusal } from "../../src/findings.js";
import { Failure } from "../failure.js";
import { writeFileSafely } from "../write-file.js";

export interface ProfileOptions {
  readonly output: string;
  readonly tolerance?: string;
  readonly lang: Language;
}

type ProfileInput = Parameters<typeof ECC_PROFILE.solve>[0];

/** Checks the file's name, and puts a refusal of the design in the user's language. */
export function forDrawing<Result>({ output, lang }: ProfileOptions, solve: () => Result): Result {
  if (!/\.dxf$/i.test(output)) throw new Failure(`${output} would hold a DXF drawing. End its name with .dxf.`);
  try {
    return solve();
  } catch (error) {
    if (error instanceof InputError || error instanceof Refusal) throw new Failure(say(problemOf(error).words, lang));
    throw error;
  }
}

/** Reads the sizes as ECC_PROFILE reads its cells, so units and decimal commas work here too. */
function solveProfile(sizes: readonly string[], { tolerance }: ProfileOptions): Table<OutlinePoint> & ProfileInput {
  const cells = [...sizes, tolerance === undefined ? null : `tolerance=${tolerance}`].map((cell) => [[cell]]);
  const input = new Designs<ProfileInput>(ECC_PROFILE.plan, cells).at(0, 0);
  return { ...input, ...ECC_PROFILE.solve(input) };
}

/** Writes an eccentric drive's wheel as a DXF. `sizes` are z, radius, throw and roller_radius. */
export async function profileCommand(sizes: readonly string[], options: ProfileOptions): Promise<void> {
  const { output, lang } = options;
  const { rows, warnings = [], z, tolerance } = forDrawing(options, () => solveProfile(sizes, options));
  const outline = rows.slice(0, -1);
  await writeFileSafely(output, outlineDxf(outline, tolerance));
  for (const warning of warnings) console.error(say(describeFinding(warning), lang));
  console.log(`${output}: ${z - 1} teeth, ${outline.length} points in mm, chordal tolerance ${tolerance} mm.`);
}
