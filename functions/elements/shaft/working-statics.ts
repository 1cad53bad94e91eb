import type { ShaftSection } from "../../../src/shaft/fatigue.js";
import { MOST_GEARS, SAME_PLACE, TORQUE_ROUNDING } from "../../../src/shaft/shaft.js";
import type { Measure } from "../../cells/measure.js";
import { qualified } from "../../labels.js";
import { inEveryLanguage, text, type Text } from "../../language.js";
import {
  type Branch,
  equation,
  type Equation,
  type Line,
  refusal,
  SEARCH,
  search,
  type Search,
  type Section,
  term,
  warning,
} from "../../working/equation.js";
import { MOST_LOADS, upToCount } from "./loads.js";
import { type RatedShaftInput, solveShaft } from "./strength.js";

const [GEARS, LOADS] = [upToCount(MOST_GEARS), upToCount(MOST_LOADS)];

const isGear = (n: number): string => `given(load${n}.sense)`;
const HANDED = "loads.hands = 'yes'";

/** Each way of turning has its lines only if it has its sign: the first with every hand, the second if it counts too. */
const [ONE_WAY, OTHER_WAY] = ["has(turn)", "has(turnr)"];

const marked = (label: Text, mark: string | number): Text =>
  qualified(
    label,
    inEveryLanguage(() => String(mark)),
  );

/** A formula with a term for each load of a fixed direction, or for each coupling. */
function overEach(
  kind: "load" | "coupling",
  each: (n: number) => string,
  whole = (sum: string): string => sum,
): Branch[] {
  const counts = [...(kind === "load" ? LOADS : GEARS)].reverse();
  return [
    ...counts.map((count): Branch => [`given(${kind}${count}.at)`, whole(upToCount(count).map(each).join(" + "))]),
    ["else", "0"],
  ];
}

const passed = (sense: string): Branch[] => [
  ["given(torque)", `sum(max(0, ${sense})*(loads.torque + loads.shared*torque))`],
  ["else", `sum(max(0, ${sense})*loads.torque)`],
];

const torqueOf = (load: string, mark: string, when: string): Equation =>
  equation(term(`T_${load}`, `T_${mark}`, marked(text("Torque"), mark), "N·m"), { when }, [
    [`given(${load}.torque)`, `${load}.torque`],
    ["else", "torque"],
  ]);

function gearLines(n: number): Line[] {
  const [load, when] = [`load${n}`, isGear(n)];
  return [
    torqueOf(load, String(n), when),
    equation(`Ft${n}`, { when }, `2000*T_${load}/abs(${load}.diameter)`),
    equation(`Fr${n}`, { when, givenAs: [`${load}.radial`] }, [
      [`given(${load}.alpha)`, `Ft${n}*tan(${load}.alpha)`],
      ["else", `Ft${n}*tan(20)/cos(${load}.helix)`],
    ]),
    equation(`Fa${n}`, { when }, [
      [`given(${load}.axial)`, `abs(${load}.axial)`],
      [`given(${load}.hand) and ${load}.hand = 0`, "0"],
      ["else", `Ft${n}*tan(${load}.helix)`],
    ]),
  ];
}

const FORCES: Section = {
  title: text("Forces on the shaft"),
  basis: text(
    "Gears are numbered first, then pulleys and forces. A gear's forces act at its working circle. A coupling's force has no fixed direction.",
  ),
  source: "",
  lines: [
    equation(term("L", "L", text("Length"), "mm"), "sum(steps.length)"),
    refusal(`support_b - support_a <= ${2 * SAME_PLACE}`, "supportsOutOfOrder", {
      value: "support_b",
      limit: "support_a",
    }),
    refusal(`support_b > L + ${SAME_PLACE}`, "supportOffShaft", { limit: "L" }),
    refusal(`highest(loads.at) > L + ${SAME_PLACE}`, "loadOffShaft", { value: "highest(loads.at)", limit: "L" }),
    refusal("not given(torque) and highest(loads.shared) > 0", "loadNeedsTorque", {
      row: "highest(loads.shared*loads.row)",
    }),
    equation(term("T_in", "T_in", text("Torque"), "N·m"), passed("loads.sense")),
    equation(term("T_out", "T_out", text("Torque"), "N·m"), passed("-loads.sense")),
    refusal(`abs(T_in - T_out) > ${TORQUE_ROUNDING}*max(T_in, T_out)`, "torquesUnbalanced", {
      value: "T_in",
      limit: "T_out",
    }),
    warning(`not ${HANDED}`, "handUnknown"),
    ...GEARS.flatMap(gearLines),
    ...GEARS.flatMap((n) => [
      torqueOf(`coupling${n}`, `c${n}`, `given(coupling${n}.at)`),
      equation(
        term(`Fc${n}`, `F_c${n}`, marked(text("Force of a coupling"), n), "N"),
        { when: `given(coupling${n}.at)`, givenAs: [`coupling${n}.radial`], source: "handbook" },
        `overhung*sqrt(T_coupling${n})`,
      ),
    ]),
    equation(
      term("Rc_a", "R_cA", marked(text("Reaction to the couplings"), "A"), "N"),
      overEach(
        "coupling",
        (n) => `Fc${n}*abs(support_b - coupling${n}.at)`,
        (sum) => `(${sum})/(support_b - support_a)`,
      ),
    ),
    equation(
      term("Rc_b", "R_cB", marked(text("Reaction to the couplings"), "B"), "N"),
      overEach(
        "coupling",
        (n) => `Fc${n}*abs(coupling${n}.at - support_a)`,
        (sum) => `(${sum})/(support_b - support_a)`,
      ),
    ),
  ],
};

const AXES = [
  { axis: "x", along: "cos", around: (angle: string) => `- {}*sin(${angle})` },
  { axis: "y", along: "sin", around: (angle: string) => `+ {}*cos(${angle})` },
] as const;

/** The names of the second way of turning end in `r`, and its symbols have a prime. */
interface Way {
  readonly tag: "" | "r";
  readonly prime: "" | "′";
  readonly when: string;
}

const WAYS: readonly [Way, Way] = [
  { tag: "", prime: "", when: ONE_WAY },
  { tag: "r", prime: "′", when: OTHER_WAY },
];

function components(n: number, { tag, prime, when: inWay }: Way): Line[] {
  const load = `load${n}`;
  const when = `${inWay} and given(${load}.at)`;
  const ifGear = (formula: string, condition = ""): Branch[] =>
    n <= MOST_GEARS ? [[isGear(n) + condition, formula]] : [];
  const turning = `turn${tag}*${load}.sense`;
  return [
    equation(
      term(`Fz${tag}_${n}`, `F${prime}_z${n}`, marked(text("Axial force"), n), "N"),
      { when, givenAs: [`${load}.axial`] },
      [...ifGear(`-${load}.hand*${turning}*Fa${n}`, ` and Fa${n} > 0`), ["else", "0"]],
    ),
    ...AXES.flatMap(({ axis, along, around }) => {
      const [outward, tangential] = [
        `${along}(${load}.angle)`,
        around(`${load}.angle`).replace("{}", `${turning}*Ft${n}`),
      ];
      return [
        equation(
          term(`F${axis}${tag}_${n}`, `F${prime}_${axis}${n}`, marked(text("Force"), `${axis}${n}`), "N"),
          { when },
          [
            ...ifGear(`-Fr${n}*${outward} ${tangential}`, ` and ${load}.diameter > 0`),
            ...ifGear(`Fr${n}*${outward} ${tangential}`),
            [`given(${load}.radial)`, `${load}.radial*${outward}`],
            ["else", "0"],
          ],
        ),
        equation(
          term(
            `C${axis}${tag}_${n}`,
            `C${prime}_${axis}${n}`,
            marked(text("Couple of the axial force"), `${axis}${n}`),
            "N·mm",
          ),
          { when },
          [
            [`given(${load}.diameter) and Fz${tag}_${n} <> 0`, `Fz${tag}_${n}*abs(${load}.diameter)/2*${outward}`],
            ["else", "0"],
          ],
        ),
      ];
    }),
  ];
}

function reactionLines(way: Way): Line[] {
  const { tag, prime, when } = way;
  const reaction = (axis: string, side: string): Measure =>
    term(`R${axis}${tag}${side}`, `R${prime}_${axis}${side}`, marked(text("Reaction"), axis + side), "N");
  return [
    equation(
      term(`turn${tag}`, `ω${prime}`, text("1 for turning anticlockwise, −1 for clockwise")),
      { when: tag ? `${ONE_WAY} and ${isGear(1)} and (not given(rotation) or rotation = 'both')` : HANDED },
      tag
        ? "-1"
        : [
            ["given(rotation) and rotation = 'cw'", "-1"],
            ["else", "1"],
          ],
    ),
    ...LOADS.flatMap((n) => components(n, way)),
    ...AXES.flatMap(({ axis }) => [
      equation(
        reaction(axis, "B"),
        { when },
        overEach(
          "load",
          (n) => `C${axis}${tag}_${n} - F${axis}${tag}_${n}*(load${n}.at - support_a)`,
          (sum) => `(${sum})/(support_b - support_a)`,
        ),
      ),
      equation(
        reaction(axis, "A"),
        { when },
        overEach(
          "load",
          (n) => `F${axis}${tag}_${n}`,
          (sum) => `-(${sum}) - R${axis}${tag}B`,
        ),
      ),
    ]),
    equation(
      term(`Fz${tag}`, `F${prime}_z`, text("Axial force"), "N"),
      { when },
      overEach("load", (n) => `Fz${tag}_${n}`),
    ),
  ];
}

const inEachWay = (size: (tag: string) => string, more: string): Branch[] => [
  [`not ${HANDED}`, SEARCH],
  [OTHER_WAY, `max(${size("")}, ${size("r")}) + ${more}`],
  ["else", `${size("")} + ${more}`],
];

const REACTION_BASIS = text(
  "z runs from the left end. Each plane is balanced alone, and the couplings' share is added in the worst direction.",
);

const REACTIONS: readonly Section[] = [
  { title: text("Reactions"), basis: REACTION_BASIS, source: "", lines: reactionLines(WAYS[0]) },
  {
    title: text("Reactions for the other way of turning"),
    basis: text("The shaft may turn either way, so each result is that of the worse."),
    source: "",
    lines: reactionLines(WAYS[1]),
  },
  {
    title: text("Loads on the bearings"),
    basis: REACTION_BASIS,
    source: "",
    lines: [
      ...["a", "b"].flatMap((side) => {
        const letter = side.toUpperCase();
        return [
          ...AXES.map(({ axis }) =>
            equation(`R${axis}_${side}`, { when: `${ONE_WAY} and not ${OTHER_WAY}` }, `R${axis}${letter}`),
          ),
          equation(
            `radial_${side}`,
            inEachWay((tag) => `sqrt(Rx${tag}${letter}^2 + Ry${tag}${letter}^2)`, `Rc_${side}`),
          ),
        ];
      }),
      equation("thrust", [
        [`not ${HANDED}`, SEARCH],
        [`${OTHER_WAY} and min(Fz, Fzr) >= 0`, "-max(Fz, Fzr)"],
        [OTHER_WAY, "max(abs(Fz), abs(Fzr))"],
        ["else", "-Fz"],
      ]),
      equation("thrust_reverses", [
        [`not ${HANDED}`, SEARCH],
        [`${OTHER_WAY} and Fz*Fzr < 0`, "'yes'"],
        ["else", "'no'"],
      ]),
    ],
  },
];

/** A figure of the weakest section, which is found by rating every section. */
export const ofWeakest = (get: (section: ShaftSection) => number | undefined): Search =>
  search((input: RatedShaftInput) => get(solveShaft(input).weakest.section));

const arm = (from: string): string => `max(0, at - ${from})`;

const MOMENT: Section = {
  title: text("The weakest section"),
  basis: text(
    "Every shoulder, keyway and fit is rated, and this one has the least safety. Its moment is that of all the loads to its left.",
  ),
  source: "",
  lines: [
    ...["at", "diameter", "T"].map((name) => equation(name, SEARCH)),
    equation(
      term("beyond", "δ", text("1 where the moment is higher on the right of a gear")),
      ofWeakest(({ side }) => Number(side === "right")),
    ),
    ...LOADS.map((n) =>
      equation(
        term(`left_${n}`, `δ_${n}`, marked(text("1 for a load to the left of the section"), n)),
        { when: `${ONE_WAY} and given(load${n}.at)` },
        [
          [`abs(load${n}.at - at) <= ${SAME_PLACE}`, "beyond"],
          [`load${n}.at < at`, "1"],
          ["else", "0"],
        ],
      ),
    ),
    ...WAYS.flatMap(({ tag, prime, when }) =>
      AXES.map(({ axis }) =>
        equation(
          term(`M${axis}${tag}`, `M${prime}_${axis}z`, marked(text("Bending moment"), `${axis}z`), "N·m"),
          { when },
          overEach(
            "load",
            (n) => `0.001*left_${n}*(F${axis}${tag}_${n}*(at - load${n}.at) + C${axis}${tag}_${n})`,
            (sum) => `0.001*R${axis}${tag}A*${arm("support_a")} + 0.001*R${axis}${tag}B*${arm("support_b")} + ${sum}`,
          ),
        ),
      ),
    ),
    equation(
      term("Mc", "M_c", text("Moment from the couplings"), "N·m"),
      overEach("coupling", (n) => {
        const place = `coupling${n}.at`;
        const reactions = `((support_b - ${place})*${arm("support_a")} + (${place} - support_a)*${arm("support_b")})`;
        return `0.001*Fc${n}*abs(${arm(place)} - ${reactions}/(support_b - support_a))`;
      }),
    ),
    equation(
      term("M_sum", "M_Σ", text("Bending moment"), "N·m"),
      { when: ONE_WAY },
      inEachWay((tag) => `sqrt(Mx${tag}^2 + My${tag}^2)`, "Mc").slice(1),
    ),
    equation("M", [
      [`not ${HANDED}`, SEARCH],
      ["M_sum < 1e-9", "0"],
      ["else", "M_sum"],
    ]),
  ],
};

export const STATICS_SECTIONS: readonly Section[] = [FORCES, ...REACTIONS, MOMENT];
