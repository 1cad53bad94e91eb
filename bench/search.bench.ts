import { bareLoop, gearColumns } from "./gear-rows.js";
import { callBuilt, type Comparison, requireNumbers, time } from "./harness.js";

const SOFT = ["40Х improved 280 HB", "45 improved 250 HB"];

const SEARCHES: Record<string, [string, ...unknown[]]> = {
  "the KAMAZ pair": ["GEAR_SMOOTH", 29, 54, 3.5, 24.8, 40, 758.3, 874, 185.5, 365.7],
  "wide limits": [
    "GEAR_SMOOTH",
    23,
    88,
    10,
    24.517,
    100,
    700,
    900,
    150,
    400,
    0,
    0,
    "module_change=60; helix_change=15",
  ],
  "a 15 kW reducer": ["GEAR_SIZE", 15, 1460, 4, 20_000, ...SOFT],
  "the same by the charts": ["GEAR_SIZE", 15, 1460, 4, 20_000, ...SOFT, "scheme=4"],
  "the same to GOST and ISO": [
    "GEAR_SIZE",
    15,
    1460,
    4,
    20_000,
    ...SOFT,
    "standard=gost+iso; scheme=4; load_floor=yes",
  ],
  "a 2 MW herringbone": ["GEAR_SIZE", 2000, 300, 4, 50_000, ...SOFT, "herringbone=yes"],
};

export default function searchBench(): Comparison[] {
  const columns = gearColumns(100_000);
  const baseline = time(() => bareLoop(columns));
  return Object.entries(SEARCHES).map(([about, args]) => {
    const search = (): unknown[][] => callBuilt(...args);
    requireNumbers([(search()[1] ?? search()[0]).slice(0, 5)]);
    return { work: `${args[0]}, ${about} / bare loop`, ours: time(search), baseline, goal: 5 };
  });
}
