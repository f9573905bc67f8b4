// npm run bench [-- peers|scaling|coverage|components... project...]
import { compareCheckers } from "./components.js";
import { PROJECTS } from "./corpus.js";
import { showCoverage } from "./coverage.js";
import { comparePeers } from "./peers.js";
import { showScaling } from "./scaling.js";

const WITH_CHECKER = Object.keys(PROJECTS).filter((name) => PROJECTS[name].checker);
const PLAIN = Object.keys(PROJECTS).filter((name) => !WITH_CHECKER.includes(name));
const TABLES = {
  peers: (names = ["hls", "theia", "zod", "effect", "tanstack"]) => comparePeers(names),
  scaling: showScaling,
  coverage: (names = PLAIN) => showCoverage(names),
  components: (names = WITH_CHECKER) => compareCheckers(names),
};

const words = process.argv.slice(2);
const known = [...Object.keys(TABLES), ...Object.keys(PROJECTS)];
if (words.some((word) => !known.includes(word))) {
  console.error(`Choose from ${known.join(", ")}.`);
  process.exit(2);
}
const chosen = (options) =>
  words.some((word) => word in options) ? words.filter((word) => word in options) : undefined;
for (const table of chosen(TABLES) ?? ["peers", "scaling"]) await TABLES[table](chosen(PROJECTS));
