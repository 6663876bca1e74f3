/** Writes the input's columns and the results as CSV, in UTF-8 with the mark that Excel needs to see that. */
import { cellsBeside } from "../../src/bom/table";
import { isError, type Cell } from "../../src/cells";
import type { DecimalMark } from "../../src/quantity";
import { carriedColumns } from "../carried";
import { TextBuffer, type Output } from "../platform";
import type { Sink, Source } from "../source";

/** A spreadsheet runs a field that begins so, unless it is a plain number. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
const HARMLESS = /^\s*(?:[+-]?[\d.,]+(?:e[+-]?\d+)?|-)\s*$/i;

export function csvSink(source: Source, output: Output, separator: string, decimal: DecimalMark): Sink {
  const buffer = new TextBuffer(output);
  const carried = carriedColumns(source);
  const needsQuotes = new RegExp(`["\\r\\n\\u${separator.charCodeAt(0).toString(16).padStart(4, "0")}]`);

  function field(cell: Cell): string {
    if (cell === "" || cell === null || cell === undefined) return "";
    if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
    let text: string;
    if (typeof cell === "number") {
      if (decimal === "point") return String(cell);
      text = String(cell).replace(".", ",");
    } else {
      text = isError(cell) ? cell.code : cell;
      if (FORMULA.test(text) && !HARMLESS.test(text)) text = `'${text}`;
    }
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }

  buffer.write("\ufeff");
  return {
    row(cells, index, result) {
      if (index === 0 && source.dialect?.sepLine) return buffer.write(`sep=${separator}\r\n`);
      const fields = carried.map((column) => field(cells[column]));
      for (const cell of cellsBeside(source.layout, index, result)) fields.push(field(cell));
      buffer.write(`${fields.join(separator)}\r\n`);
    },
    end: () => buffer.flush(),
  };
}
