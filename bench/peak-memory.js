// Loaded into a measured process, to tell its greatest resident size in kB.
process.on("exit", () => require("node:fs").writeSync(2, `\npeak ${process.resourceUsage().maxRSS}\n`));
