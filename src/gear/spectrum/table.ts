import { type Finding, Refusal } from "../../findings.js";
import { isVarying, type LoadStep, type RatedLoad } from "./load.js";

// A spectrum as a designer writes it down, and the steps that it makes of one design's load.

export interface SpectrumRow {
  /** A share of the rated load, or a torque in N·mm, or a power in N·mm/s. */
  readonly load: number;
  /** A share of the life, or seconds. */
  readonly time: number;
  /** The pinion's, rad/s. The rated speed unless given. */
  readonly speed?: number | undefined;
}

export interface SpectrumTable {
  readonly rows: readonly SpectrumRow[];
  /** What the loads are, or are shares of. At another speed, half the power is not half the torque. */
  readonly loadKind: "torque" | "power";
  readonly loadInShares: boolean;
  readonly timeInShares: boolean;
}

/** Shares rounded to two places may miss their whole by this much. */
export const TIME_ROUNDING = 0.015;
/** A share over this was probably meant as a torque or a power. */
export const HIGHEST_LIKELY_SHARE = 3;

/**
 * A load that varies as a table says. The rows' times are stretched to fill the life, so they may be one working
 * cycle's. They are never cut short: if they add up to more, that is the life.
 */
export function withSpectrum(load: RatedLoad, table: SpectrumTable): RatedLoad {
  if (isVarying(load)) throw new Refusal({ code: "spectrumAndRegime", quantity: "regime" });
  const { rows, loadKind, loadInShares, timeInShares } = table;
  if (!rows.some((row) => row.load > 0 && row.time > 0))
    throw new Refusal({ code: "spectrumIdle", quantity: "spectrum" });
  const total = rows.reduce((sum, { time }) => sum + time, 0);
  const rated = loadInShares ? 1 : loadKind === "torque" ? load.torque : load.torque * load.speed;
  const steps = rows.flatMap((row, index): LoadStep | [] => {
    const speed = (row.speed ?? load.speed) / load.speed;
    const torque = row.load / rated / (loadKind === "power" ? speed : 1);
    return row.time > 0 ? { row: index + 1, torque, speed, time: row.time / total } : [];
  });
  const life = timeInShares ? load.life : Math.max(load.life, total);
  return { ...load, life, spectrum: { steps, doubts: doubtsAbout(table, total, load.life) } };
}

function doubtsAbout({ rows, loadInShares, timeInShares }: SpectrumTable, total: number, life: number): Finding[] {
  const doubts: Finding[] = [];
  const quantity = "spectrum";
  if (timeInShares) {
    if (Math.abs(total - 1) > TIME_ROUNDING) doubts.push({ code: "spectrumSharesScaled", quantity, value: total });
  } else if (Math.abs(total / life - 1) > TIME_ROUNDING) {
    doubts.push({ code: total > life ? "spectrumOutlasts" : "spectrumRepeated", quantity, value: total, limit: life });
  }
  const timeless = rows.findIndex(({ load, time }) => load > 0 && time === 0);
  if (timeless >= 0) doubts.push({ code: "spectrumTimelessRow", quantity, value: timeless + 1 });
  const highest = Math.max(...rows.map(({ load, time }) => (time > 0 ? load : 0)));
  if (loadInShares && highest > HIGHEST_LIKELY_SHARE)
    doubts.push({ code: "spectrumHighShare", quantity, value: highest });
  return doubts;
}
