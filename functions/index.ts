import { BOM_FORMULAS } from "./bom";
import type { Formula } from "./formula";
import { CATALOGUE_FORMULAS as RODEND_CATALOGUE } from "./rodend/catalogue";
import { LIFE_FORMULAS as RODEND_LIFE } from "./rodend/life";
import { AXIS_FORMULAS } from "./shs/axis";
import { CATALOGUE_FORMULAS as SHS_CATALOGUE } from "./shs/catalogue";
import { LIFE_FORMULAS as SHS_LIFE } from "./shs/life";

export const GROUPS: readonly { readonly title: string; readonly formulas: readonly Formula[] }[] = [
  { title: "THK SHS guides", formulas: [...SHS_LIFE, ...SHS_CATALOGUE, ...AXIS_FORMULAS] },
  { title: "Hirschmann rod ends and bearings", formulas: [...RODEND_LIFE, ...RODEND_CATALOGUE] },
  { title: "Bills of materials", formulas: BOM_FORMULAS },
];

export const FORMULAS: readonly Formula[] = GROUPS.flatMap(({ formulas }) => formulas);

export function findFormula(name: string): Formula | undefined {
  return FORMULAS.find((formula) => formula.name === name.toUpperCase());
}
