import { bareLoop, gearColumns } from "./gear-rows.js";
import { callBuilt, type Comparison, requireNumbers, timeInTurn } from "./harness.js";

const HARD = ["25ХГМ carburised 58 HRC", "25ХГМ carburised 58 HRC"];
const SOFT = ["40Х improved 280 HB", "45 improved 250 HB"];
const STEPPED = "100%|20%;70%|50%;40%|30%";

const SEARCHES: [about: string, goal: number, ...args: unknown[]][] = [
  ["two hard stages", 15, 11, 1460, 20, 20_000, ...HARD, "grade=7", STEPPED],
  ["two soft stages", 15, 11, 1460, 20, 20_000, ...SOFT, null, STEPPED],
  ["two coaxial stages", 15, 11, 1460, 20, 20_000, ...SOFT, "arrangement=coaxial"],
  ["two stages to ISO", 15, 11, 1460, 20, 20_000, ...HARD, "standard=iso; grade=7", STEPPED],
  ["three stages", 40, 15, 1460, 100, 20_000, ...HARD, "grade=7", STEPPED],
  ["three stages to ISO", 40, 15, 1460, 100, 20_000, ...HARD, "standard=iso; grade=7", STEPPED],
];

export default function gearboxBench(): Comparison[] {
  const columns = gearColumns(100_000);
  return SEARCHES.map(([about, goal, ...args]) => {
    const search = (): unknown[][] => callBuilt("GEARBOX_DESIGN", ...args);
    requireNumbers([(search()[1] ?? search()[0]).slice(1, 4)]);
    return { work: `GEARBOX_DESIGN, ${about} / bare loop`, ...timeInTurn(search, () => bareLoop(columns), 5), goal };
  });
}
