// The jumps that need no warning of a step, each with its reason. `functions` and `results` are patterns of whole names,
// and either may be left out. `when` tells the jump by its input and the designs on its two sides, and `holding` gives inputs
// that keep it from happening. With neither, the results are never calculated, which also saves their time.

const warnedOf =
  (pattern) =>
  ({ before, after }) =>
    [before, after].some(({ findings }) => findings().some(({ code }) => pattern.test(code)));

const atLeastHelix = ({ input, special }) => input === "helix" && special === "zero";
const atLeastRelief = ({ input, special }) => input === "relief" && special === "zero";
const both = (one, other) => (jump) => one(jump) && other(jump);
const isSpur = ({ before }) => before.design.helix === 0;

const isHardness = (name) => /^(?:HB|HRC|HV)\d?$/.test(name);
const assumedIn = ({ findings }) => JSON.stringify(findings().filter(({ code }) => code === "treatmentAssumed"));

const AT_A_POINT = "p_C|pmax_ratio|pressure|line_length|line_load|half_width";

export const EXEMPTIONS = [
  // The rigid model's own jumps, which the manual describes.
  {
    why: "With the least helix a rigid tooth enters on its corner. `cornerEntry` warns of it.",
    functions: "GEAR_(PMAX|PRESSURE|CONTACT|PATH)",
    when: atLeastHelix,
  },
  {
    why: "The pressure grows without bound towards a base circle; past it, the undercut's shorter path is taken. Both are warned of.",
    functions: "GEAR_(CONTACT|PATH)",
    when: both(warnedOf(/peakNearBaseCircle/), warnedOf(/beyondElastic/)),
  },
  { why: "It is GEAR_PMAX's figure.", results: "pmax_rigid" },
  {
    why: "Chernets and Yarema's published form is that rigid model, kept as they printed it.",
    when: (jump) => atLeastHelix(jump) && jump.before.design.method === "chernets",
  },
  {
    why: "A spur tooth's load steps at B and D, so it steps at a point that passes them.",
    functions: "GEAR_(PRESSURE|CONTACT)",
    results: AT_A_POINT,
    when: isSpur,
  },
  {
    why: "A roller carries nothing on a flank that is cut away. `wheelUndercut` warns of it.",
    functions: "ECC_ROLLERS",
    when: warnedOf(/wheelUndercut/),
  },

  {
    why: "The handbook's least length of a thread is a rule of thumb in rows, and rates nothing.",
    functions: "WORM_GEOMETRY",
    results: "b1_min",
  },

  // Steps with a usual design exactly on one side. Only the other side is warned, in words of the method's own.
  {
    why: "GOST has one set of factors for spur teeth and one for helical.",
    when: both(atLeastHelix, warnedOf(/gostSlightHelix/)),
  },
  {
    why: "AGMA's strengths and factors step at round hardnesses, at Ra 1.6 and at a whole overlap.",
    when: warnedOf(/agma(?:MissedStep|SoftCase|OutsideHardness|LowerGrade)/),
  },
  {
    why: "Straight and spiral bevel teeth have their own proportions and factors.",
    when: both(({ input, special }) => input === "spiral" && special === "zero", warnedOf(/bevelSlightSpiral/)),
  },
  { why: "GOST's dynamic factors credit any relief.", when: both(atLeastRelief, warnedOf(/gostSlightRelief/)) },
  {
    why: "GOST's tables step at modules and roughnesses of the standard series.",
    when: (jump) => /^(?:module|Ra\d?)$/.test(jump.input) && warnedOf(/gostPastStep/)(jump),
  },
  {
    why: "The rating refuses one side, and film and scuffing fall back on KA. `oilLoadUnrated` says so.",
    when: ({ before, after }) =>
      [before, after].filter(({ findings }) => findings().some(({ code }) => code === "oilLoadUnrated")).length === 1,
  },

  // What a drawing states picks a line of a standard. The manual lists each.
  { why: "Any relief makes a flank a modified one.", functions: "(ISO|PLANETARY)_RATING", when: atLeastRelief },
  {
    why: "A guaranteed core hardness or hardenability selects a strength.",
    when: ({ input, before: { x, design } }) =>
      /core|jominy/.test(`${input} ${design[input]}`) && [25, 28, 30, 45].some((least) => Math.abs(x - least) < 0.1),
  },
  {
    why: "A second hardness on another scale corrects the conversion while it is within 10 % of the first, and replaces it beyond.",
    when: ({ input, before, results }) =>
      /^(?:HB|HRC|HV|material)\d?$/.test(input) &&
      Object.keys(before.design).some(isHardness) &&
      results.some(isHardness),
  },
  {
    why: "The hardness suggests another heat treatment. `treatmentAssumed` asks for the real one.",
    when: (jump) => jump.input.startsWith("material") && assumedIn(jump.before) !== assumedIn(jump.after),
  },
  {
    why: "Annex C's formulas for a deep crowning meet only within a few per cent. `isoOvercrowned` names the annex.",
    functions: "ISO_RATING",
    when: ({ before, after }) =>
      [before, after].every(({ findings }) => findings().some(({ code }) => code === "isoOvercrowned")) &&
      Math.abs(after.results.KHbeta / before.results.KHbeta - 1) < 0.08,
  },
  {
    why: "ISO 1328-1 rounds its tolerances, so they are held still.",
    functions: "(ISO|PLANETARY)_RATING",
    holding: { fpt: 14, ffa: 14, fHbeta: 14 },
  },
  {
    why: "A favourable pattern takes off a rounded tolerance too.",
    functions: "ISO_RATING",
    when: ({ before, after }) =>
      before.design.pattern === "favourable" &&
      [0.1, 0.5, 1].some((step) => Math.abs(Math.abs(after.results.Fbetax - before.results.Fbetax) - step) < 1e-3),
  },
  {
    why: "A factor's step that moves no stress or strength, as when the next factor is given.",
    functions: "(GOST|ISO|AGMA|PLANETARY)_RATING",
    when: ({ results }) => !results.some((name) => name.startsWith("sigma_")),
  },

  {
    why: "They are searched for at other loads and lives than the design's, from stresses and strengths that are judged.",
    functions: ".*_RATING",
    results: "reserve|allowed_(power|torque)|damage_.*|worst_.*|KA_equivalent",
  },
  { why: "It goes as a stress's thirteenth power or more.", functions: "(GOST|ISO|AGMA)_RATING", results: "life" },

  // Where a peak lies. Its height is judged.
  { why: "A peak moves from one hump to another of the same height.", results: ".*_at|.*_dy|peak_(roll|face|load)" },
  {
    why: "Unless `at` is given, these are taken at the peak.",
    functions: "GEAR_CONTACT",
    when: ({ before, results }) =>
      before.design.at === undefined && results.includes("at") && !results.includes("pmax"),
  },

  {
    why: "The weakest section, or the worse direction of rotation, gives way to another that is as weak.",
    functions: "SHAFT_CHECK",
    when: ({ before, after, results }) =>
      !results.includes("safety") &&
      (results.includes("at") || [before, after].every(({ design }) => (design.rotation ?? "both") === "both")),
  },
  {
    why: "Their rows come and go with the loads' places. SHAFT_CHECK is swept.",
    functions: "SHAFT_(SECTIONS|DIAGRAM)",
  },

  // Counts, standard series, and the choices of a search.
  { why: "A designation has no small move.", functions: "BEARING_DATA" },
  { why: "The next length of the series.", functions: "KEY_CHECK", results: "standard_length" },
  {
    why: "They change together at e. The load P is judged.",
    functions: "RADIAL_BEARING|BEARING_PAIR",
    results: "[XY](_[ab])?",
  },
  {
    why: "ISO 281's contamination factors change at a mean diameter of 100 mm, and a bearing's sizes are a catalogue's.",
    functions: "RADIAL_BEARING|BEARING_PAIR",
    when: ({ input, before: { design } }) =>
      /^(?:bore|outer)/.test(input) && Math.abs(design.bore + design.outer - 200) < 1e-3,
  },
  {
    why: "An unloaded bearing has no life to modify.",
    functions: "RADIAL_BEARING|BEARING_PAIR",
    when: ({ special, results }) => special === "zero" && results.every((name) => name.startsWith("aISO")),
  },
  { why: "A count.", results: "loaded_balls" },
  { why: "An angle that wraps round at a full turn.", functions: "ECC_ROLLERS", results: "angle" },
  {
    why: "A spur pair's contact lines are whole teeth.",
    functions: "GEAR_GEOMETRY",
    results: "lmin|lmax|lmin_ratio|ripple",
    when: isSpur,
  },
  {
    why: "The gauge is a whole number of teeth or a pin of the usual sizes, and the size is exact for the gauge named beside it.",
    functions: "GEAR_GEOMETRY",
    when: ({ results }) =>
      results.every((name) => /^(?:span|pin)/.test(name)) &&
      results.some((name) => /^(?:span_teeth|pin)\d$/.test(name)),
  },
  { why: "They aim at a whole overlap.", functions: "GEAR_GEOMETRY", results: "smooth_width|smooth_helix" },
  {
    why: "A ring's tip past the pinion's base circle counts in the path until an undercut begins. Both sides are said to interfere.",
    functions: "GEAR_GEOMETRY",
    results: "eps_alpha_cut",
    when: ({ before, after }) =>
      [before, after].every(({ findings }) => findings().some(({ code }) => code === "ringInterference")),
  },
  { why: "Teeth that don't touch have no contact ratio.", functions: "GEAR_GEOMETRY", when: warnedOf(/contactLost/) },
  {
    why: "The next size of a standard series.",
    functions: "GEAR_ESTIMATE",
    results: "aw_standard|width_min|width_max",
  },
  { why: "The nearest ratio of a standard series.", functions: "GEAR_STAGES", results: "standard_.*" },
  {
    why: "Another number of stages, or the even split that `stagesSplitEvenly` announces.",
    functions: "GEAR_STAGES",
    when: (jump) => jump.results.includes("stage") || warnedOf(/stagesSplitEvenly/)(jump),
  },
  {
    why: "Each kind of pair has its own rules of practice.",
    functions: "GEAR_CHECK|GEAR_SHIFT",
    results: "value|limit|eps_min",
  },
  {
    why: "The search for the least pressure moves to another split of the same pressure.",
    functions: "GEAR_SHIFT",
    when: ({ before }) => before.design.split === "pressure",
  },
  {
    why: "The search moves to another modification that is as good.",
    functions: "GEAR_MESH",
    results: "(best|quiet)_.*",
  },
  {
    why: "It goes as the film's eleventh power. The film is judged.",
    functions: "GEAR_LIMITS.*",
    results: "film_power",
  },
  {
    why: "The lowest crossing of two curves moves to another crossing.",
    functions: "GEAR_LIMITS",
    results: ".*_speed",
  },
  {
    why: "They choose whole teeth and standard parts, each rated by a function that is swept itself.",
    functions: "GEAR_SIZE|GEAR_SMOOTH|GEAR_IDENTIFY|GEARBOX_.*|BEARING_SELECT|PLANETARY_TEETH",
  },
  { why: "A tolerance is read from a table of ranges of size.", functions: "GEAR_TOLERANCES|GEAR_DRAWING" },
  {
    why: "A key's section is read from a table of ranges of diameter.",
    functions: "KEY_CHECK",
    when: ({ input }) => input === "diameter",
  },

  {
    why: "With no scatter, wear is certain to be on one side of its limit.",
    results: ".*reliability",
    when: ({ before: { design } }) => [design.vQ, design.vk, design.vs].every((each) => each === 0),
  },
  {
    why: "A swing of under a hundredth of the deflection shows the slices' own coarseness.",
    functions: "GEAR_MESH",
    results: "te_pp",
    when: ({ before, after }) => Math.abs(after.results.te_pp - before.results.te_pp) < 0.01 * before.results.te_mean,
  },
];

const matches = (pattern = ".*", name) => new RegExp(`^(?:${pattern})$`).test(name);
const covers = ({ functions, results }, calls, result) => matches(functions, calls.name) && matches(results, result);

export const isJudged = (calls, result) =>
  !EXEMPTIONS.some((each) => !each.when && !each.holding && covers(each, calls, result));

export const heldStill = (calls) =>
  Object.assign({}, ...EXEMPTIONS.filter((each) => covers(each, calls, "")).map(({ holding }) => holding));

export const isExempt = (calls, result, jump) =>
  EXEMPTIONS.some((each) => covers(each, calls, result) && each.when?.(jump));
