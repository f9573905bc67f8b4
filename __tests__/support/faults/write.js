// Acts just before the file named by AT is replaced. DO is a signal to send, or `edit:<file>` to play a user who saves it.
import fs from "node:fs";

const { AT, DO } = process.env;
const { renameSync } = fs;
let isDone = false;
fs.renameSync = (from, to) => {
  if (to.endsWith(AT) && !isDone) {
    isDone = true;
    if (DO.startsWith("edit:")) fs.appendFileSync(DO.slice(5), "// mine\n");
    else process.kill(process.pid, DO);
  }
  renameSync(from, to);
};
