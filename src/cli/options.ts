// Reads the command line.
import yargs from "yargs";
import { messageOf, UserError } from "../model/error.js";
import { type Grade, GRADES } from "../model/fix.js";
import type { Shard } from "../model/result.js";
import { ASSERT_LEVELS } from "../model/transform.js";
import { packageVersion } from "../model/version.js";
import type { Job } from "./thread.js";

export interface MigrateCommand {
  readonly kind: "migrate";
  readonly mode: "write" | "dry-run" | "check";
  readonly job: Job;
  /** The test command of `--observe`. */
  readonly tests: string | undefined;
  readonly verify: string | undefined;
  readonly reports: readonly string[];
}

export type Command =
  | MigrateCommand
  | { readonly kind: "undo"; readonly path: string }
  | { readonly kind: "merge"; readonly files: readonly string[]; readonly reports: readonly string[] }
  | { readonly kind: "explain"; readonly name?: string }
  | { readonly kind: "print"; readonly text: string };

const list = { type: "string", array: true, requiresArg: true } as const;

const USAGE = `Migrates unsafe TypeScript casts to narrowed code.

$0 <paths...>        rewrite files, folders or globs in place
$0 undo [path]       restore what the last run wrote
$0 explain [name]    describe a transform or a reason, or list them
$0 merge <json...>   join the reports of shards, for --report`;

function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split("/").map(Number) : [];
  if (index < 1 || index > count)
    throw new Error(`--shard takes i/n with i from 1 to n, such as 2/4, not "${text}"`);
  return { index, count };
}

function parseGrade(text: string): Grade {
  const grade = GRADES.find((each) => each === text);
  if (!grade) throw new Error(`Unknown grade "${text}". Choose from ${GRADES.join(", ")}`);
  return grade;
}

function parseShellCommand(flag: string, given: unknown): string | undefined {
  if (given === undefined || (typeof given === "string" && given.trim() !== "")) return given;
  throw new Error(`${flag} takes one command, such as "npm test"`);
}

export async function parseCommand(args: readonly string[]): Promise<Command> {
  const parser = yargs()
    .scriptName("cast-codemod")
    .usage(USAGE)
    .parserConfiguration({ "parse-positional-numbers": false })
    .options({
      "dry-run": {
        alias: ["d", "dry"],
        type: "boolean",
        describe: "Write nothing; print the diff and the summary",
      },
      check: { type: "boolean", describe: "Write nothing; exit 1 if something would change" },
      transform: { ...list, alias: "t", describe: "Run only these transforms" },
      skip: { ...list, describe: "Run all transforms but these" },
      assert: {
        choices: ASSERT_LEVELS,
        default: "committed" as const,
        describe: "Which casts may gain a check that throws",
      },
      project: {
        ...list,
        alias: "p",
        describe: "The tsconfig files to use, if not those found from the paths",
      },
      "ignore-pattern": { ...list, describe: "Files to pass over, besides git-ignored and generated ones" },
      "keep-exports": { type: "boolean", describe: "Change no exported signature (for published libraries)" },
      observe: {
        type: "string",
        requiresArg: true,
        describe:
          "Run this test command to learn which casts hold. It edits files while the command runs, even with --dry-run, and puts them back",
      },
      verify: {
        type: "string",
        requiresArg: true,
        describe:
          "Keep only the fixes with which this command passes. It edits files while the command runs, even with --dry-run, and puts them back",
      },
      grade: { ...list, describe: `Make only fixes of these grades: ${GRADES.join(", ")}` },
      todo: { type: "boolean", describe: "Put a comment with the reason above each cast that is left" },
      report: { ...list, describe: "Write reports: .html .md .patch .sarif .json" },
      shard: { type: "string", requiresArg: true, describe: "Do part i/n of the projects, such as 2/4" },
      format: {
        type: "boolean",
        default: true,
        describe: "Run the project's formatter on files that passed it; --no-format does not",
      },
    })
    .example("$0 src --dry-run", "See what would change")
    .example("$0 src", "Migrate in place")
    .example("$0 src -d --report r.html", "Write a report for reviewers")
    .example("$0 src --grade types-only", "Make only the fixes that leave the JavaScript as it is")
    .example('$0 src --observe "npm test"', "Also fix the casts that the tests see hold")
    .example('$0 src --verify "npm run lint"', "Drop the fixes that the project's own check refuses")
    .example("$0 src -t needless-cast", "Only drop casts that nothing needs")
    .example("$0 explain passed-on", "Learn what to do about a cast that is left")
    .epilogue("Exit codes: 0 success, 1 --check found changes, 2 error.")
    .version(packageVersion())
    .alias("h", "help")
    .strictOptions()
    .wrap(Math.min(110, process.stdout.columns || 100))
    .fail(false);
  let printed = "";
  try {
    const argv = await parser.parseAsync(args, {}, (error: unknown, _: unknown, output: string) => {
      if (!error) printed = output;
    });
    if (printed) return { kind: "print", text: `${printed}\n` };
    const words = argv._.map(String);
    const [name, ...rest] = words;
    const reports = argv.report ?? [];
    if (name === "explain") return { kind: name, name: rest[0] };
    if (name === "undo" && (argv.dryRun || argv.check)) throw new Error("undo has no dry run");
    if (name === "undo") return { kind: name, path: rest[0] ?? "." };
    if (name === "merge" && rest.length === 0)
      throw new Error("Name the JSON reports to merge, ahead of --report");
    if (name === "merge") return { kind: name, files: rest, reports };
    if (words.length === 0)
      throw new Error("Name the files or folders to migrate, ahead of any flag that takes a list");
    const split = (values: readonly string[] | undefined): string[] =>
      (values ?? []).flatMap((each) => each.split(","));
    const job: Job = {
      paths: words,
      only: split(argv.transform),
      skip: split(argv.skip),
      assert: argv.assert,
      projects: argv.project,
      ignorePatterns: argv.ignorePattern,
      grades: argv.grade && split(argv.grade).map(parseGrade),
      todo: argv.todo,
      keepExports: argv.keepExports,
      format: argv.format,
      shard: argv.shard === undefined ? undefined : parseShard(argv.shard),
    };
    return {
      kind: "migrate",
      mode: argv.check ? "check" : argv.dryRun ? "dry-run" : "write",
      job,
      tests: parseShellCommand("--observe", argv.observe),
      verify: parseShellCommand("--verify", argv.verify),
      reports,
    };
  } catch (error) {
    throw new UserError(`${messageOf(error).replaceAll(/\s+/g, " ")}. See cast-codemod --help.`);
  }
}
