export * as bom from "./bom/index";
export * as rodend from "./rodend/index";
export * as shs from "./shs/index";
export { CalcError } from "./errors";
export type { Cell, Grid, Value } from "./cells";
export type { Check } from "./checks";
export type { DatasheetLine } from "./properties";
