import { join } from "node:path";

/** The package's own folder. The command is bundled into a folder directly below it. */
export const PACKAGE = join(__dirname, "..");
export const DIST = join(PACKAGE, "dist");
