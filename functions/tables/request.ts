import { readRequest, type Slot } from "../cells/asked-outputs.js";
import { isSingle, type Matrix } from "../cells/cell.js";
import { headerOf } from "../cells/measure.js";
import { keywordTest } from "../languages/vocabulary.js";
import type { Family, TableOutput } from "./family.js";

const isMappingWord = keywordTest("map", "mapping", "columns");

export function asksForMapping(what: Matrix | null | undefined): boolean {
  const cell = what && isSingle(what) ? what[0]?.[0] : undefined;
  return typeof cell === "string" && isMappingWord(cell);
}

export const asksForWarnings = ({ output }: Slot<TableOutput>): boolean => !!output && !output.source;

export const readSlots = (family: Family, what: Matrix | null | undefined): readonly Slot<TableOutput>[] =>
  readRequest(what, (name) => family.findOutput(name), family.outputs[0]?.name ?? "").slots;

/** "pmax [psi]": the name with the unit that was asked for. */
export const slotHeader = (slot: Slot<TableOutput>): string =>
  slot.output ? headerOf({ ...slot.output, unit: slot.unit.symbol }) : "";
