import { findings } from "../finding-words.js";

/** What can be wrong with a shaft, its loads or a key. */
export const SHAFT_FINDINGS = findings({
  boreThroughStep: "Step {row} has a bore of {value} mm in a diameter of {limit} mm. Make the bore smaller.",
  wallTooThin: "The wall of step {row} is too thin for a keyway. Make its bore smaller, or give it another seat.",
  supportsOutOfOrder: "`support_b` = {value} mm must be to the right of `support_a` = {limit} mm.",
  supportOffShaft: "The supports must lie on the shaft, which is {limit} mm long. Measure them from its left end.",
  loadOffShaft: "The load at {value} mm is off the shaft, which is {limit} mm long. Measure it from the left end.",
  gearNeedsDiameter: "Load {row} is a gear. Give its working diameter.",
  loadNeedsTorque: "Load {row} passes a torque. Give `torque`, for the whole shaft or in that row.",
  loadNeedsForce:
    "Load {row} has no force. Give its radial force: for a pulley or a sprocket, the whole pull of the belt or chain.",
  couplingWithThrust:
    "Load {row} is a coupling, which takes only a radial force. Give the axial force a row of its own, as a force.",
  tooManyGears: "`loads` takes at most {limit} gears, and as many couplings. Leave out those that run idle.",
  torquesUnbalanced:
    "{value:N·m} N·m comes into the shaft and {limit:N·m} N·m leaves it, and they must be equal. It comes in by a driven gear or an input, and leaves by a driving gear or an output.",
  shaftUnloaded: "`loads` neither bend nor twist the shaft. Check their places and forces.",
  yieldOverStrength: "`yield` = {value} MPa can't be over `strength` = {limit} MPa.",
  strengthPastTables:
    "`strength` = {value} MPa is outside the tables of notch factors, {low}–{high} MPa. Their end values are used.",
  shaftPastTables:
    "The weakest section is {value} mm thick, and the size factors end at {limit} mm. Give `Kd_sigma` and `Kd_tau`.",
  handUnknown: "A helical gear has no hand, so each result is that of the worse hand.",
  gearTilted:
    "The shaft's slope at gear {gear} is {value} rad, over the usual {limit}. Stiffen the shaft, or rate the gears with this misalignment.",
  gearDeflected:
    "The shaft deflects by {value} mm at gear {gear}, over a hundredth of the module, {limit} mm. Stiffen the shaft.",
  noStandardKey:
    "The table of keys covers shafts of {least} to {most} mm, and `diameter` = {value} mm. Give `b`, `h` and `t1` of your own key.",
  keySunk: "`t1` = {value} mm sinks the whole key, which is {limit} mm high. Make the keyway shallower.",
  keyTooLarge: "This key is too large for a shaft of {limit} mm. Check `b` and `t1`.",
  keyTooShort: "`length` = {value} mm leaves nothing between the key's round ends. Use more than {limit} mm.",
  oddKeyLength: "`length` = {value} mm is not a standard length of key.",
});
