/** The library's `bom`: bills of materials as arrays of rows, with the header among them. */
export { RESULT_HEADERS as HEADERS } from "./result";
export { checkTable as check, resultGrid } from "./table";
export type { ColumnChoices, ColumnUse } from "./layout";
export type { BomRow, Purchase, Status, Totals } from "./result";
export type { BomOptions, BomResult } from "./table";
