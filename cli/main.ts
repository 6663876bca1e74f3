import { main } from "./commands";
import { errorCode } from "./terminal";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error) => {
  if (errorCode(error) !== "EPIPE") throw error;
});

void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
