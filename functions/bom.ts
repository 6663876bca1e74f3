import { columnUses, findLayout } from "../src/bom/layout";
import { resultGrid } from "../src/bom/table";
import { formula } from "./formula";
import { range } from "./parameters";

const table = range("table", "The bill of materials with its header. It needs a part column.", (grid) => grid);
const EXAMPLE = [
  ["Part", "Qty", "Load (kN)"],
  ["SHS25C", 2, 4],
];

export const BOM_FORMULAS = [
  formula({
    name: "BOM.CHECK",
    summary:
      "Checks every guide and rod end in a bill of materials. It spills one row for each row of the table, so put it beside the table's first row. " +
      "BOM.COLUMNS shows which column it took for what.",
    parameters: [table],
    example: { args: [EXAMPLE], result: 13.1 },
    run: (grid) => resultGrid(grid, { zeroIsBlank: true }),
  }),
  formula({
    name: "BOM.COLUMNS",
    summary: "Which column of a bill of materials BOM.CHECK takes for what, and which it does not use.",
    parameters: [table],
    example: { args: [EXAMPLE], result: "load" },
    run: (grid) => [
      ["header", "taken for"],
      ...columnUses(findLayout(grid)).map(({ header, takenFor }) => [header, takenFor ?? "not used"]),
    ],
  }),
];
