import { text } from "../../../language.js";

export const SAFE_END = text("`sigma_Flim{gear}` = {safe} MPa is the safe end of {safe}–{best}.");
