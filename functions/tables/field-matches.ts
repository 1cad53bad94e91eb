import type { Field } from "./field.js";
import { FIT, type Match, type Recogniser } from "./recognise.js";

/** The roles that a field's header may name. A merged heading counts only where the field needs it. */
export function fieldMatches(field: Field, all: readonly Field[], recogniser: Recogniser): readonly Match[] {
  const { parts, group, opensGroup } = field;
  const fitOf = (matches: readonly Match[]): number => matches[0]?.fit ?? -1;
  const own = recogniser.matches(parts);
  if (opensGroup && fitOf(own) < FIT.exact) {
    const under = recogniser.matches(parts.slice(1));
    const isOther = recogniser.tokens(parts[0] ?? "").some(({ meaning }) => meaning === "other" || meaning === "scale");
    if (!isOther && fitOf(under) > fitOf(own)) return under;
  }
  if (group === undefined) return own;
  const grouped = recogniser.matches([group, ...parts]);
  // "Wheel" may have been merged over z and x but not over the n after them: only a repeated header must need it.
  const isRepeated = all.some((other) => other !== field && other.parts.includes(parts[0] ?? ""));
  if (recogniser.gearNamed(group)) return isRepeated || own.length === 0 ? grouped : own;
  const namesUnit = grouped.some(({ unit }) => unit);
  return fitOf(grouped) === FIT.exact && (isRepeated || namesUnit || fitOf(own) < FIT.exact) ? grouped : own;
}
