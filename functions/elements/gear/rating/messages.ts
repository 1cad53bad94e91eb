import { type Text, text } from "../../../language.js";

/** What can be wrong with the way a material is written. */
export const MATERIAL_MESSAGES = {
  unknownWord: text(
    '`{name}` = {value}: {word} is not a known steel, iron, treatment or hardness. Write the treatment and hardness, as "improved 280 HB" or "carburised 58 HRC".',
  ),
  badHardness: text(
    '`{name}` = {value}: {scale} needs a figure from {lowest} to {highest} beside it, as in "HB 269…302" or "58 HRC".',
  ),
  conflict: text(
    "`{name}` = {value} gives two steels, treatments or hardnesses that can't both hold. Keep one of each; only a surface-hardened gear has a core hardness too.",
  ),
  unlistedGrade: text(
    '`{name}` = {value}: {word} is not among the listed steels, so it needs both its treatment and its hardness, as "improved 280 HB" or "carburised 58 HRC".',
  ),
  hardenedIron: text(
    "`{name}` = {value}: ISO 6336-5 has no strengths for hardened cast iron. Give the iron alone, with `sigma_Hlim` and `sigma_Flim` from tests.",
  ),
  noTreatment: text(
    "`{name}` = {value} needs a heat treatment: normalised, improved, through-hardened, induction-hardened, carburised, nitrocarburised or nitrided.",
  ),
} satisfies Record<string, Text>;
