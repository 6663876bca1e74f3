/** Splits delimited text into rows, a piece at a time. */
import Papa from "papaparse";
import { FileError } from "../platform";

const LONGEST_ROW = 1 << 22;

interface Parsed {
  readonly data: string[][];
  readonly errors: readonly { readonly code: string; readonly row?: number }[];
  readonly meta: { readonly cursor: number };
}

export class RowParser {
  private pending = "";
  private endedInReturn = false;
  private rowsDone = 0;
  /** Whether the text ended with a line break. */
  endsWithBreak = false;

  /** With `spaced`, a space stands after each separator, also in front of a quote. */
  constructor(
    private readonly separator: string,
    private readonly spaced = false,
  ) {}

  /** The rows that `piece` completes. */
  push(piece: string, last: boolean): string[][] {
    let fresh = this.endedInReturn && piece.startsWith("\n") ? piece.slice(1) : piece;
    if (piece) this.endedInReturn = piece.endsWith("\r");
    if (!this.rowsDone && !this.pending) fresh = fresh.replace(/^\ufeff+/, "");
    const text = this.pending + (fresh.includes("\r") ? fresh.replace(/\r\n?/g, "\n") : fresh);
    if (piece) this.endsWithBreak = /[\r\n]$/.test(piece.slice(-1));
    // Only whole lines are parsed, so that a quote at the end of a piece is never misjudged.
    const cut = last ? text.length : text.lastIndexOf("\n") + 1;
    const lines = this.spaced
      ? text.slice(0, cut).replace(new RegExp(`[${this.separator}] +"(?!")`, "g"), `${this.separator}"`)
      : text.slice(0, cut);
    const parser = new Papa.Parser({ delimiter: this.separator, newline: "\n" });
    const { data, errors, meta } = parser.parse(lines, 0, !last) as Parsed;
    if (errors.length) {
      const row = this.rowsDone + (errors[0].row ?? 0) + 1;
      const cause =
        errors[0].code === "MissingQuotes"
          ? "has an unclosed quote"
          : "has an unclosed quote, or text after a closing quote";
      throw new FileError(
        `Row ${row} ${cause}, so the rows after it cannot be told apart. Close the quote, or double it ("").`,
      );
    }
    this.pending = last ? "" : lines.slice(meta.cursor) + text.slice(cut);
    this.rowsDone += data.length;
    if (this.pending.length > LONGEST_ROW) {
      throw new FileError(
        `Row ${this.rowsDone + 1} has an unclosed quote, or is longer than the limit of ${LONGEST_ROW} characters.`,
      );
    }
    return data;
  }
}
