/** One view of a part, to scale, with its dimensions in lanes around it so that no two labels meet. */
import type { ReactElement, ReactNode } from "react";

type Side = "top" | "bottom" | "left" | "right";

export interface Dimension {
  /** The property that it shows. */
  readonly name: string;
  readonly label: string;
  readonly side: Side;
  /** Along the side, in mm. */
  readonly from: number;
  readonly to: number;
  /** Where on the part the extension lines begin, across the side. */
  readonly at: number;
}

/** In mm, with y upwards. */
export interface View {
  readonly title: string;
  readonly box: { readonly left: number; readonly right: number; readonly bottom: number; readonly top: number };
  /** The most pixels that the part itself may take in height. */
  readonly height: number;
  /** Set for a view that takes half the pane's width, beside another. */
  readonly half?: boolean;
  readonly shapes: ReactNode;
  readonly dimensions: readonly Dimension[];
}

export function dimension(
  name: string,
  value: number | string,
  side: Side,
  from: number,
  to: number,
  at: number,
  symbol = name,
): Dimension {
  return { name, label: `${symbol}=${value}`, side, from, to, at };
}

/** A dimension of something that is centred on 0. */
export function across(name: string, value: number, side: Side, at: number, symbol = name): Dimension {
  return dimension(name, value, side, -value / 2, value / 2, at, symbol);
}

/** A rectangle between two corners. */
export function box(kind: string, x1: number, y1: number, x2: number, y2: number): ReactElement {
  return (
    <rect
      className={kind}
      x={Math.min(x1, x2)}
      y={Math.min(y1, y2)}
      width={Math.abs(x2 - x1)}
      height={Math.abs(y2 - y1)}
    />
  );
}

export const WIDTH = 296;
const LANE = 15;
const MARGIN = 6;
/** Wide enough for the widest fonts that stand in for Segoe UI. */
const LETTER = 6.6;
const TICK = 3;

const widthOf = ({ half }: View): number => (half ? WIDTH / 2 : WIDTH);
const isUpright = (side: Side): boolean => side === "left" || side === "right";

interface Placed extends Dimension {
  readonly lane: number;
  /** Where the label's middle is, in pixels from the part's left or bottom. */
  readonly middle: number;
}

/** Short dimensions go nearest the part. Two share a lane only if neither lines nor labels meet. */
function place({ dimensions, box: { left, right, bottom, top } }: View, scale: number): Placed[] {
  const taken: { side: Side; lane: number; start: number; end: number }[] = [];
  return [...dimensions]
    .sort((a, b) => a.to - a.from - (b.to - b.from))
    .map((item) => {
      const [origin, extent] = isUpright(item.side) ? [bottom, top - bottom] : [left, right - left];
      const [from, to] = [item.from, item.to].map((mm) => (mm - origin) * scale);
      const half = (item.label.length * LETTER) / 2;
      // An upright label stays beside the part, since the corners belong to the labels above and below.
      const middle = isUpright(item.side)
        ? Math.max(half, Math.min((from + to) / 2, extent * scale - half))
        : (from + to) / 2;
      const [start, end] = [Math.min(from, middle - half), Math.max(to, middle + half)];
      let lane = 1;
      while (
        taken.some(
          (other) =>
            other.side === item.side && other.lane === lane && other.start < end - 0.01 && start < other.end - 0.01,
        )
      )
        lane++;
      taken.push({ side: item.side, lane, start, end });
      return { ...item, lane, middle };
    });
}

const lanesOn = (placed: readonly Placed[], side: Side): number =>
  Math.max(0, ...placed.map((item) => (item.side === side ? item.lane : 0)));

/** The largest scale at which the part and its lanes fit. */
function fit(view: View): [scale: number, placed: Placed[]] {
  const { left, right, bottom, top } = view.box;
  for (let scale = Math.min(view.height / (top - bottom), WIDTH / (right - left)); ; scale *= 0.97) {
    const placed = place(view, scale);
    if (
      (right - left) * scale + (lanesOn(placed, "left") + lanesOn(placed, "right")) * LANE + 2 * MARGIN <=
      widthOf(view)
    )
      return [scale, placed];
  }
}

interface Props {
  readonly view: View;
  readonly part: string;
  readonly lit: string | undefined;
  readonly onPoint: (name: string | undefined) => void;
}

export function Drawing({ view, part, lit, onPoint }: Props): ReactElement {
  const { left, right, bottom, top } = view.box;
  const [scale, placed] = fit(view);
  const [width, height] = [(right - left) * scale, (top - bottom) * scale];
  const x0 = (widthOf(view) - width + (lanesOn(placed, "left") - lanesOn(placed, "right")) * LANE) / 2;
  const y0 = lanesOn(placed, "top") * LANE + MARGIN + TICK;
  const x = (mm: number): number => x0 + (mm - left) * scale;
  const y = (mm: number): number => y0 + (top - mm) * scale;

  // A label stands above its line, or to the left of it.
  const drawn = placed.map(({ side, lane, middle, from, to, at, name, label }) => {
    const line = {
      top: y0 - lane * LANE + 9,
      bottom: y0 + height + lane * LANE + 2,
      left: x0 - lane * LANE + 9,
      right: x0 + width + lane * LANE + 2,
    }[side];
    const past = line + (side === "top" || side === "left" ? -TICK : TICK);
    if (isUpright(side)) {
      const path = `M${x(at)} ${y(from)}H${past}M${x(at)} ${y(to)}H${past}M${line} ${y(from)}V${y(to)}`;
      return { name, label, path, transform: `translate(${line - 3} ${y0 + height - middle}) rotate(-90)` };
    }
    const path = `M${x(from)} ${y(at)}V${past}M${x(to)} ${y(at)}V${past}M${x(from)} ${line}H${x(to)}`;
    return { name, label, path, transform: `translate(${x0 + middle} ${line - 3})` };
  });

  return (
    <figure className={view.half ? undefined : "wide"}>
      <figcaption>{view.title}, mm</figcaption>
      <svg
        role="img"
        aria-label={`${view.title} of ${part}: ${drawn.map(({ label }) => label).join(", ")}`}
        viewBox={`0 0 ${widthOf(view)} ${y0 + height + lanesOn(placed, "bottom") * LANE + MARGIN}`}
        onMouseLeave={() => onPoint(undefined)}
      >
        <g transform={`translate(${x(0)} ${y(0)}) scale(${scale} ${-scale})`}>{view.shapes}</g>
        {drawn.map(({ name, path }) => (
          <path key={name} data-dimension={name} className={name === lit ? "dimension lit" : "dimension"} d={path} />
        ))}
        {drawn.map(({ name, label, transform }) => (
          <text
            key={name}
            className={name === lit ? "lit" : undefined}
            textAnchor="middle"
            transform={transform}
            onMouseEnter={() => onPoint(name)}
          >
            {label}
          </text>
        ))}
      </svg>
    </figure>
  );
}
