/** Why a site is left, and what a person can do about it. The ids are public and never change. */
export const REASONS = {
  "false-at-run-time": {
    summary: "the tests saw a value here that is not of the claimed type",
    next: "Mend the bug or the type. If the cast is false on purpose, spare it with a cast-codemod-ignore comment.",
  },
  "not-observed": {
    summary: "the tests never ran this cast, and types cannot decide it",
    next: "Add a test that reaches it, and run with --observe again.",
  },
  "passed-on": {
    summary: "the value is only handed on, so types cannot say whether the cast holds",
    next: "Let the tests decide with --observe, check it regardless with --assert all, or narrow the type where the value is made.",
  },
  "would-throw": {
    summary: "the fix would add a check that can throw, and --assert none forbids that",
    next: "Run with --assert committed.",
  },
  "tested-later": {
    summary: "the code tests the value itself, so the cast may be false on purpose",
    next: "Move that test into a type guard, and call the guard before the value is used.",
  },
  "proven-already": {
    summary: "a check or an assignment has made the cast true, in a way that the compiler cannot follow",
    next: "Keep the checked or assigned value in a const, and use that.",
  },
  "shares-value": {
    summary: "the casts on one value go together, and another of them has to stay",
    next: "Settle the other casts on this value in the function, and run again.",
  },
  "reads-worse": {
    summary: "the guard that would keep the behaviour is harder to read than the cast",
    next: "Test for the member in a statement of its own, and run again.",
  },
  "written-through": {
    summary: "a write through the cast may be what makes it true",
    next: "Build the complete value in one expression, or declare the member on the type.",
  },
  "in-error-handler": {
    summary: "a throw inside catch or finally would bury the first error",
    next: "Test the value with instanceof or typeof, and give a fallback for anything else.",
  },
  "in-test-file": {
    summary: "tests pass partial fakes on purpose, so they get no new throw",
    next: "Run with --assert all if the fakes are complete.",
  },
  "members-look-alike": {
    summary: "no shallow test tells the wanted members from the others",
    next: "Add a literal tag such as `kind` to each member of the union.",
  },
  "others-have-member": {
    summary: "other types have the member in use too, so a check could reject values that work today",
    next: "Declare the member on the common type, or cast to all the types that have it.",
  },
  "not-repeatable": {
    summary: "a guard would evaluate the operand a second time",
    next: "Put the operand in a const, and run again.",
  },
  "cannot-name-type": {
    summary: "the fix needs a type or value that this file cannot name as it stands",
    next: "Import it, give the type a name, or rename what hides it, and run again.",
  },
  "outside-data": {
    summary: "the value comes from outside the program, and no shallow check makes it safe",
    next: "Validate it where it enters, with a schema library or a parser of your own.",
  },
  "from-any": {
    summary: "the operand is or holds `any`, which would spread without the cast",
    next: "Give the operand a real type where it is declared, and run again.",
  },
  "from-unknown": {
    summary: "the operand is `unknown`, and the target needs more than a shallow check",
    next: "Write a guard for the target type, or validate the value with a schema.",
  },
  "to-type-parameter": {
    summary: "the target depends on a type parameter, which does not exist at run time",
    next: "Take a guard or a constructor from the caller, or return the type that is really known.",
  },
  "to-subtype": {
    summary: "the target is a subtype that has no tag or class to test for",
    next: "Give the subtype a literal tag, or declare the value with the subtype where it is made.",
  },
  "to-foreign-class": {
    summary: "the target is a DOM or library class, and `instanceof` fails across frames and package copies",
    next: "Run with --assert all if the values all come from one realm, and import the class as a value.",
  },
  "to-literals": {
    summary: "a string or number is claimed to be one of a set, or to carry a brand",
    next: "Look the value up in a list of the allowed ones where it enters the program.",
  },
  "to-type-arguments": {
    summary: "the cast changes only the items or type arguments, which no shallow check can see",
    next: "Give the collection its type where it is made, or check each item with `every`.",
  },
  "unrelated-types": {
    summary: "the operand does not have the type that is claimed for it",
    next: "Correct one of the two types, or convert the value.",
  },
  "missing-member": {
    summary: "the cast reaches a member that the operand's type does not declare",
    next: "Declare the member, with `declare global` or module augmentation if the type is not yours.",
  },
  "hidden-member": {
    summary: "the cast gets around `private`, `protected` or `readonly`",
    next: "Open up the member, or add a method that does the job.",
  },
  "dynamic-key": {
    summary: "the cast allows a computed key that the object's type does not cover",
    next: "Use a Map or an index signature, or type the key as `keyof` the object.",
  },
  "silences-mismatch": {
    summary: "`as any` or `as never` hides a mismatch between the value and the place it goes",
    next: "Remove the cast, read the compiler's error, and correct the type that is wrong.",
  },
  "widens-type": {
    summary: "the cast widens a type on purpose, which is safe",
    next: "Keep it, or use a type annotation or a type argument.",
  },
  "feeds-inference": {
    summary: "a generic call takes its result type from the cast",
    next: "Check the result, or pass the type argument where the function can really vouch for it.",
  },
  "incomplete-literal": {
    summary: "the literal lacks members of the type that it claims",
    next: "Add the members, or make them optional.",
  },
  "inherited-key": {
    summary: "a prototype may supply the key, and `in` would see it there",
    next: "Keep the own-property check, and move it into a type guard if it should narrow.",
  },
  "primitive-receiver": {
    summary: "the receiver may be a primitive, on which `in` throws",
    next: 'Test `typeof value === "object"` first, and run again.',
  },
  "nothing-to-narrow": {
    summary: "`in` would narrow no union and free no cast here",
    next: "Keep it: the check is correct.",
  },
  "returns-any-value": {
    summary: "the function returns a value that is itself `any` and comes from no parameter",
    next: "Type that value, or return `unknown` and check it in the callers.",
  },
  "fixed-signature": {
    summary: "overloads, an override or a placeholder body decide this signature",
    next: "Type the overloads or the base declaration first.",
  },
  "callers-rely-on-any": {
    summary: "the real return type does not compile in the function or in one of its callers",
    next: "Write the return type by hand, and mend what the compiler then reports.",
  },
  "changes-export": {
    summary: "the fix would change an exported type",
    next: "Annotate the declaration with the type it should have. If you gave --keep-exports, run without it.",
  },
  "outside-paths": {
    summary: "the fix needs an edit in a file that this run may not change",
    next: "Add that file to the paths, and run again.",
  },
  "other-project": {
    summary: "the file is in several projects, and the fix does not compile in one of them",
    next: "Keep it, or bring the options of those projects into line.",
  },
  "unknown-options": {
    summary: "there is no tsconfig, and the fix compiles under some options only",
    next: "Add a tsconfig.json, or name one with --project.",
  },
  "unchecked-user": {
    summary: "the fix would change an exported type, and code that cannot be checked from here may use it",
    next: "Make the change by hand, and run that code's own type check.",
  },
  "in-template": {
    summary: "it is in a component's template, and only scripts are migrated",
    next: "Move the expression into the script, and run again.",
  },
  "framework-rule": {
    summary: "it is an idiom of Vue's, or its fix would break a rule of macros, scope or reactivity",
    next: "Keep it, or move the expression into a plain function and run again.",
  },
  "framework-rejected": {
    summary: "vue-tsc or svelte-check found a new error that the fix may have caused",
    next: "Make the fix by hand, and run that checker.",
  },
  "single-byte-file": {
    summary: "the fix would copy a word that is not ASCII into or out of a single-byte file",
    next: "Convert the file to UTF-8, and run again.",
  },
  "crosses-shard": {
    summary: "the fix would change an exported type that another shard's files may use",
    next: "Once the shards have landed, run again without --shard.",
  },
  "comment-in-the-way": {
    summary: "the fix would remove a comment",
    next: "Move the comment out of the cast, and run again.",
  },
  explained: {
    summary: "a comment speaks of the cast or the `any`, and would be false without it",
    next: "If the comment is out of date, remove it and run again.",
  },
  "type-test": {
    summary: "it is part of a test of types, where the cast is the input under test",
    next: "Keep it.",
  },
  "lint-error": {
    summary: "the fix would leave code that a recommended lint rule rejects",
    next: "Remove the cast by hand, and rewrite what the rule then reports.",
  },
  "unresolved-type": {
    summary: "a type here does not resolve",
    next: "Install the dependencies or mend the import, and run again.",
  },
  "errors-suppressed": {
    summary: "a `@ts-` comment hides the compiler's verdict here",
    next: "Remove the suppression, and run again.",
  },
  ignored: {
    summary: "a cast-codemod-ignore comment spares it",
    next: "Remove the comment to have it migrated.",
  },
  "not-selected": {
    summary: "a fix is on offer, but the options of this run rule it out",
    next: "Run again with all transforms and grades.",
  },
  "compiler-rejected": {
    summary: "each rewrite that was tried failed to compile",
    next: "Remove the cast by hand to see the error.",
  },
  "command-rejected": {
    summary: "the command of --verify or --observe fails with the fix, and passes without it",
    next: "Make the fix by hand to see the failure, or spare the site with a cast-codemod-ignore comment.",
  },
  "internal-error": {
    summary: "a transform failed on this code",
    next: "Report it, with the message and the code.",
  },
} as const satisfies Record<string, { summary: string; next: string }>;

export type ReasonId = keyof typeof REASONS;

export function isReasonId(id: string): id is ReasonId {
  return Object.hasOwn(REASONS, id);
}
