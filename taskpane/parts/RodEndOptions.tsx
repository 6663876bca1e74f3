import type { ReactElement } from "react";
import { CLEARANCES } from "../../src/rodend/code";
import { partOf, type RodEnd } from "../../src/rodend/part";
import { labelled, optionControls } from "./options";

export function RodEndOptions({ part, onChange }: { part: RodEnd; onChange: (code: string) => void }): ReactElement {
  const { code, form } = part;
  const { choice, toggle } = optionControls(code, (changed) => partOf(changed).designation, onChange);
  const isRodEnd = form !== "bearing";
  return (
    <div className="fields">
      {choice("Lining", "ptfe", [
        [false, "bronze"],
        [true, "PTFE"],
      ])}
      {choice("Material", "material", [
        ["", "standard"],
        ["X", "X: high-strength"],
        ["R", "R: stainless"],
      ])}
      {isRodEnd &&
        choice("Thread hand", "left", [
          [false, "right"],
          [true, "left"],
        ])}
      {choice("Clearance", "clearance", labelled(CLEARANCES))}
      {choice(
        "Inner ring",
        "ring",
        [
          [null, "standard"],
          ["IR", "IR: stainless"],
          ["IH", "IH: hard-chromed"],
          ["H", "H: hard-chromed, the housing too"],
        ],
        true,
      )}
      {toggle("Sealed (2RS)", "sealed")}
      {toggle("Bolt (W)", "bolt")}
      {form === "female" && toggle("CETOP", "cetop")}
    </div>
  );
}
