/** A rod end or a bearing, from the front and from the side. The ball's centre is the origin. */
import type { ReactElement } from "react";
import { BOLTS, SEALS } from "../../src/rodend/catalogue";
import type { RodEnd } from "../../src/rodend/part";
import { across, box, dimension, type Dimension, type View } from "./Drawing";

/** Both views get one scale: the head is as tall in each, and narrow enough to leave room for the lanes. */
function heightOf(part: RodEnd): number {
  const { head, bottom } = outline(part);
  return (head / 2 - bottom) * (72 / head);
}

function outline({ dimensions, form }: RodEnd): Record<"head" | "thread" | "shank" | "bottom", number> {
  const head = dimensions.A ?? dimensions.OD ?? 0;
  const thread = Number(/\d+/.exec(dimensions.G ?? "0"));
  return {
    head,
    thread,
    shank: dimensions.N1 ?? thread,
    bottom: form === "bearing" ? -head / 2 : -(dimensions.H ?? 0),
  };
}

/** `collar` is the collar's width in this view. */
function Shank({ part, collar, neck }: { part: RodEnd; collar: number; neck: number }): ReactElement | null {
  const { head, thread, shank, bottom } = outline(part);
  const { G1 = 0, H2 = 0 } = part.dimensions;
  if (part.form === "bearing") return null;
  const shoulder = Math.max(bottom + G1 * (part.form === "male" ? 1 : 0.6), -head * 0.62);
  const core = part.form === "male" ? thread * 0.8 : thread;
  return (
    <>
      <polygon
        className="solid"
        points={[
          [neck / 2, -head * 0.3],
          [shank / 2, shoulder],
          [shank / 2, bottom],
          [-shank / 2, bottom],
          [-shank / 2, shoulder],
          [-neck / 2, -head * 0.3],
        ].join(" ")}
      />
      {H2 > 0 && box("solid", -collar / 2, bottom, collar / 2, bottom + H2)}
      {box("unseen-edge", -core / 2, bottom, core / 2, bottom + G1)}
    </>
  );
}

/** The dimension, if this form of part has it. */
function given(value: number | undefined, make: (value: number) => Dimension): Dimension[] {
  return value === undefined ? [] : [make(value)];
}

function front(part: RodEnd): View {
  const { d, d1, d2, A, OD, H, H1, H2, G, G1, N1, N2 } = part.dimensions;
  const { head, thread, shank, bottom } = outline(part);
  return {
    title: "Front view",
    box: { left: -head / 2, right: head / 2, bottom, top: head / 2 },
    height: heightOf(part),
    half: true,
    shapes: (
      <>
        <Shank part={part} collar={N2 ?? 0} neck={head * 0.78} />
        <circle className="solid" r={head / 2} />
        {part.code.sealed ? (
          <circle className="accent" r={SEALS[part.size].A2 / 2} />
        ) : (
          <circle className="steel" r={Math.sqrt(d2 ** 2 - part.dimensions.Cwidth ** 2) / 2} />
        )}
        <circle className="steel" r={d1 / 2} />
        <circle className="hole" r={d / 2} />
      </>
    ),
    dimensions: [
      across("d", d, "top", 0),
      ...given(A, (value) => across("A", value, "top", 0)),
      ...given(OD, (value) => across("OD", value, "top", 0)),
      ...given(H, (value) => dimension("H", value, "left", bottom, 0, -shank / 2)),
      ...given(H1, (value) => dimension("H1", value, "left", bottom, head / 2, 0)),
      ...given(G1, (value) => dimension("G1", value, "right", bottom, bottom + value, thread / 2)),
      ...given(H2, (value) => dimension("H2", value, "right", bottom, bottom + value, shank / 2)),
      ...(G ? [dimension("G", `${G}${part.code.left ? " LH" : ""}`, "bottom", -thread / 2, thread / 2, bottom)] : []),
      ...given(N1, (value) => across("N1", value, "bottom", bottom)),
      ...given(N2, (value) => across("N2", value, "bottom", bottom)),
    ],
  };
}

function side(part: RodEnd): View {
  const { d, d1, d2, B, Cwidth, N } = part.dimensions;
  const { head, shank, bottom } = outline(part);
  const seal = part.code.sealed ? SEALS[part.size] : undefined;
  const bolt = part.code.bolt ? BOLTS[part.size] : undefined;
  const half = Math.max(B, shank, N ?? 0, seal?.B1 ?? 0) / 2;
  const arc = `A${d2 / 2} ${d2 / 2} 0 0 0`;
  return {
    title: "Side view",
    box: { left: -half, right: Math.max(half, bolt ? bolt.L1 + bolt.L3 : 0), bottom, top: head / 2 },
    height: heightOf(part),
    half: !bolt,
    shapes: (
      <>
        <Shank part={part} collar={N ?? 0} neck={Cwidth} />
        {bolt && box("accent", 0, -d / 2, bolt.L1 + bolt.L3, d / 2)}
        {bolt && box("accent", B / 2, -bolt.D / 2, bolt.L1, bolt.D / 2)}
        <path
          className="steel"
          d={`M${-B / 2} ${d1 / 2}${arc} ${B / 2} ${d1 / 2}V${-d1 / 2}${arc} ${-B / 2} ${-d1 / 2}Z`}
        />
        {seal && (
          <polygon
            className="accent"
            points={[1, -1]
              .flatMap((up) =>
                [
                  [-seal.B1, seal.A1],
                  [-Cwidth, seal.A2],
                  [Cwidth, seal.A2],
                  [seal.B1, seal.A1],
                ].map(([x, y]) => [(up * x) / 2, (up * y) / 2]),
              )
              .join(" ")}
          />
        )}
        {box("solid", -Cwidth / 2, -head / 2, Cwidth / 2, head / 2)}
        <circle className="unseen-edge" r={d2 / 2} style={{ clipPath: `inset(0 ${50 - (50 * B) / d2}%) fill-box` }} />
        {box("unseen-edge", -B / 2, -d / 2, B / 2, d / 2)}
      </>
    ),
    dimensions: [
      across("Cwidth", Cwidth, "top", head / 2, "C"),
      across("B", B, "top", d1 / 2),
      across("d1", d1, "left", -B / 2),
      across("d2", d2, "left", 0),
      ...given(seal?.B1, (value) => across("sealB1", value, "top", 0, "B1")),
      ...given(bolt?.D, (value) => across("boltD", value, "right", B / 2, "D")),
      ...given(N, (value) => across("N", value, "bottom", bottom)),
    ],
  };
}

export function rodEndViews(part: RodEnd): View[] {
  return [front(part), side(part)];
}
