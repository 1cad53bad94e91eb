import { findings } from "../../finding-words.js";

/** What can be wrong with a rating to AGMA 2101. */
export const AGMA_FINDINGS = findings({
  agmaInternalPair: "AGMA 908 has no geometry factor for a ring's root. Use `ISO_RATING`.",
  agmaPinionLarger: "AGMA's pinion is the smaller gear. Give that one as `z1`, with its own speed and torque.",
  agmaIron: "`{quantity}` is cast iron, and only AGMA's strengths for steel are here. Use `ISO_RATING`.",
  agmaSteepHelix: "`helix` = {value}° is past {limit}°, where AGMA's method ends. Use a smaller one.",
  agmaUndercut:
    "The undercut of gear {gear} reaches its working flank, which AGMA doesn't rate. Raise `{quantity}` to {limit:up}, or use more teeth.",
  agmaHighContactRatio:
    "The transverse contact ratio is {value}; AGMA rates up to 2. Use shorter teeth (`ha`), or `ISO_RATING`.",
  agmaLowContactRatio:
    "The transverse contact ratio is {value}; with an overlap under 1, AGMA needs at least 1. Lower `x1` and `x2`, or use longer teeth.",
  agmaNoRootSection:
    "AGMA 908 finds no critical section in the root of gear {gear}. Check `{quantity}` and `root_radius`, or give `J{gear}`.",
  agmaTooCoarse: "AGMA has no dynamic factor for `Av` = {value}: its curves end at 12, or `Qv` = 5. Give `Kv`.",
  agmaTooFast:
    "At {value} m/s the pair is past the end of AGMA's dynamic factor for its accuracy, {limit:down} m/s. Use a finer `Av`, or give `Kv`.",
  agmaOverhung: "AGMA's face load factor holds only between bearings. For an overhung gear, give `KH`.",
  agmaFaceTooWide:
    "A face of {value} mm is too wide for AGMA's face load factor, which ends at {limit:down} mm here. Use a smaller `width`, or give `KH`.",
  agmaRimTooThin: "`{quantity}` = {value} mm is thinner than AGMA rates. Use more than {limit:up} mm.",
  agmaWholePath:
    "AGMA 908 rates the whole path of contact, which undercut has shortened, so the stresses are a little low. Compare with `ISO_RATING`.",
  agmaHotOil:
    "The oil is at {value} °C. Above {limit} °C AGMA lowers the strengths, by a factor that it leaves to you: give `Ytheta`.",
  agmaSpectrumAndKo:
    "`Ko` = {value} multiplies every step of the varying load. Make it 1 if the steps already hold the shocks.",
  agmaSoftCase:
    "The case of `{quantity}` is too soft for its class in AGMA, so it is rated as through-hardened steel. Harden it more, or give `sigma_Hlim{gear}` and `sigma_Flim{gear}`.",
  agmaOutsideHardness:
    "`{quantity}` has {value} HB under its flank, outside AGMA's {lowest} to {highest}. More earns no credit, and less is extrapolated. Give `sigma_Hlim{gear}` and `sigma_Flim{gear}` if known.",
  agmaLowerGrade: "`{quantity}` is rated as grade {value}: AGMA has no higher one for this steel and hardness.",
  agmaNitrocarburised:
    "AGMA has no strengths for `{quantity}`, so it is rated as carburised steel of grade 1 (unconfirmed).",
  agmaRootAssumed:
    "`{quantity}` is rated as hardened round its root. Confirm that with `hardening=root`: with `hardening=flanks` the root has about half the strength.",
  agmaManyCycles: "Gear {gear} has {value} load cycles. AGMA's life curves end at 10¹⁰, and are extended here.",
  agmaThinRim:
    "`{quantity}` = {value} mm is under three quarters of the tooth's depth, where the rim may crack first. Thicken it.",
  agmaMissedStep: "`{figure}` = {value} just misses {limit}, where AGMA changes formula and `{result}` jumps.",
});
