import { type Text, text } from "../../../language.js";

/** What can be wrong with the way a material is written. */
export const MATERIAL_MESSAGES = {
  unknownWord: text(
    '`{name}` = {value}: {word} is not a known steel, treatment or hardness. Write the treatment and hardness, as "improved 280 HB" or "carburised 58 HRC".',
  ),
  badHardness: text(
    '`{name}` = {value}: {scale} needs a figure from {lowest} to {highest} beside it, as in "HB 269…302" or "58 HRC".',
  ),
  conflict: text(
    "`{name}` = {value} gives two steels, treatments or hardnesses that can't both hold. Keep one of each; only a surface-hardened gear has a core hardness too.",
  ),
  noTreatment: text(
    "`{name}` = {value} needs a heat treatment: normalised, improved, through-hardened, induction-hardened, carburised, nitrocarburised or nitrided.",
  ),
} satisfies Record<string, Text>;
