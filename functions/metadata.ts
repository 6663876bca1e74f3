/** functions.json, from which Excel learns the names, parameters and help of the formulas. */
import type { Formula } from "./formula";
import { FORMULAS } from "./index";

/** Where a formula stands on the reference page. */
export function anchorOf({ name }: Formula): string {
  return name.toLowerCase().replace(".", "-");
}

/** `baseUrl` ends with a slash. */
export function metadata(baseUrl: string): object {
  return {
    allowErrorForDataTypeAny: true,
    functions: FORMULAS.map((formula) => ({
      id: formula.name,
      name: formula.name,
      description: formula.summary,
      helpUrl: `${baseUrl}reference.html#${anchorOf(formula)}`,
      result: { dimensionality: "matrix" },
      parameters: formula.parameters.map(({ name, description, optional }) => ({
        name,
        description,
        type: "any",
        dimensionality: "matrix",
        ...(optional && { optional }),
      })),
    })),
  };
}
