import type { ReactElement } from "react";
import { SCHEME_NAMES } from "../../../functions/elements/gear/gost/method.js";
import type { PicturedChoice } from "../../model/job.js";

// The pair's place on its two shafts, seen from above: the pinion's shaft over the wheel's.

type Span = readonly [from: number, to: number];

interface Layout {
  /** Where the pair is, across a picture 64 wide. */
  readonly pair: number;
  /** The bearings of the pinion's shaft, and of the wheel's. */
  readonly pinion: Span;
  readonly wheel: Span;
  /** The shaft that also carries the other stage's gear, and where. */
  readonly other?: { readonly on: "pinion" | "wheel"; readonly at: number };
  readonly onRollers?: boolean;
}

const OVERHUNG: Layout = { pair: 51, pinion: [19, 39], wheel: [19, 39] };
const WIDE: Span = [15, 56];

const LAYOUTS: readonly Layout[] = [
  OVERHUNG,
  { ...OVERHUNG, onRollers: true },
  { pair: 25, pinion: WIDE, wheel: WIDE, other: { on: "wheel", at: 43 } },
  { pair: 45, pinion: WIDE, wheel: [34, 56], other: { on: "pinion", at: 24 } },
  { pair: 43, pinion: WIDE, wheel: WIDE, other: { on: "pinion", at: 24 } },
  { pair: 35.5, pinion: WIDE, wheel: WIDE },
  { pair: 35.5, pinion: [26, 45], wheel: [26, 45] },
];

const HEIGHTS = { pinion: 14, wheel: 32 };

function Scheme({ pair, other, onRollers, ...spans }: Layout): ReactElement {
  const gear = (x: number, y: number, radius: number, width: number, look: string): ReactElement => (
    <rect className={look} x={x - width / 2} y={y - radius} width={width} height={2 * radius} />
  );
  return (
    <svg className="sketch" viewBox="0 0 64 48" aria-hidden>
      {(["pinion", "wheel"] as const).map((shaft) => {
        const [[from, to], y] = [spans[shaft], HEIGHTS[shaft]];
        return (
          <g key={shaft}>
            <path d={`M${from - 4},${y}H${Math.max(to + 4, pair)}`} />
            {[from, to].flatMap((x) =>
              [y - 3, y + 3].map((side) => (
                <rect
                  key={`${x} ${side}`}
                  className="second"
                  x={x - 2}
                  y={side - 1.6}
                  width={onRollers ? 5 : 3.2}
                  height={3.2}
                  rx={onRollers ? 0 : 2}
                />
              )),
            )}
          </g>
        );
      })}
      {other &&
        gear(other.at, HEIGHTS[other.on], other.on === "pinion" ? 11 : 5, other.on === "pinion" ? 5 : 9, "second")}
      {gear(pair, HEIGHTS.pinion, 6, 9, "body")}
      {gear(pair, HEIGHTS.wheel, 12, 8, "body")}
    </svg>
  );
}

export const SCHEME_PICTURES: readonly PicturedChoice[] = SCHEME_NAMES.map((label, i) => ({
  value: String(i + 1),
  label,
  Picture: () => <Scheme {...(LAYOUTS[i] as Layout)} />,
}));
