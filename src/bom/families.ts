import type { Family } from "./family";
import { guides } from "./guides";
import { rodEnds } from "./rod-ends";

export const FAMILIES: readonly Family[] = [guides, rodEnds];
