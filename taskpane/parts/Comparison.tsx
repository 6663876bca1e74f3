import { useState, type ReactElement } from "react";
import { figure, HeaderRow, Scroller, Toggle } from "../controls";
import { familyOf } from "./families";

export const MOST_COMPARED = 4;

interface Props {
  readonly codes: readonly string[];
  readonly onRemove: (code: string) => void;
  readonly onOpen: (code: string) => void;
}

export function Comparison({ codes, onRemove, onOpen }: Props): ReactElement {
  const [differencesOnly, setDifferencesOnly] = useState(true);
  if (!codes.length)
    return <p className="quiet">Tick up to {MOST_COMPARED} parts in the search to see them side by side.</p>;

  // The families use some symbols for different things (B, H, d1), so those get a line each.
  const lines = new Map<string, { property: string; unit: string; description: string; values: string[] }>();
  codes.forEach((code, column) => {
    for (const { property, value, unit, description } of familyOf(code).datasheet(code).slice(1)) {
      const id = ["C", "C0", "size", "mass"].includes(property) ? property : `${property} ${description}`;
      const line = lines.get(id) ?? { property, unit, description, values: codes.map(() => "–") };
      line.values[column] = figure(value);
      lines.set(id, line);
    }
  });
  const shown = [...lines].filter(([, { values }]) => !differencesOnly || codes.length < 2 || new Set(values).size > 1);
  const titles = codes.map((code) => (
    <>
      <button className="plain link" onClick={() => onOpen(code)}>
        {code}
      </button>
      <br />
      <button className="plain quiet" aria-label={`Remove ${code}`} onClick={() => onRemove(code)}>
        Remove
      </button>
    </>
  ));

  return (
    <>
      <Toggle label="Only what differs" value={differencesOnly} onChange={setDifferencesOnly} />
      <Scroller label="Comparison" className="tall compact">
        <HeaderRow titles={["", ...titles]} />
        <tbody>
          {shown.map(([id, { property, unit, description, values }]) => (
            <tr key={id}>
              <th scope="row" className="wraps" title={description}>
                {property} <span className="quiet">{unit}</span>
              </th>
              {values.map((value, column) => (
                <td key={column} className={value.length > 12 ? "wraps" : undefined}>
                  {value}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Scroller>
    </>
  );
}
