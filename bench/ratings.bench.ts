import { bareLoop, gearColumns } from "./gear-rows.js";
import { callBuilt, type Comparison, requireNumbers, timeInTurn } from "./harness.js";

const STEELS = ["carburised 60 HRC", "40Х improved 280 HB", "40ХН induction-hardened 50 HRC"];

const COLUMNS = gearColumns(100_000);
const WHEELS = COLUMNS[0].map((_, row) => [STEELS[row % STEELS.length]]);

function rating(name: string, options: string): Comparison {
  const rate = (): unknown[][] =>
    callBuilt(
      name,
      "SH1; SH2; SF1; SF2",
      ...COLUMNS.slice(0, 7),
      20_000,
      STEELS[0],
      WHEELS,
      ...COLUMNS.slice(7, 9),
      options,
    );
  requireNumbers(rate());
  return { work: `${name}, 100,000 rows / bare loop`, ...timeInTurn(rate, () => bareLoop(COLUMNS)), goal: 25 };
}

export default (): Comparison[] => [rating("ISO_RATING", ""), rating("AGMA_RATING", "Av=6")];
