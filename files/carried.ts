import { isEarlierResult } from "../src/bom/layout";
import type { Source } from "./source";

/** The input's columns that go into the output: all but the results of an earlier check. */
export function carriedColumns({ layout, width }: Source): number[] {
  return Array.from({ length: width }, (_, index) => index).filter(
    (index) => !isEarlierResult(layout.earlierResults, index),
  );
}
