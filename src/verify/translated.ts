// Has the fast compiler check components as their framework translates them: with their templates, their type
// parameters and each other's types. So a fix is nearly always refused here, where trying is cheap.
import type { Checker } from "../discover/components/checkers.js";
import type { Component } from "../discover/components/component.js";
import { placeInScript, withMarkup } from "../discover/components/script.js";
import type { Translation } from "../discover/components/translation.js";
import type { Texts } from "../discover/texts.js";
import type { Verifier } from "./verifier.js";

export interface Translator {
  readonly textsOf: (texts: Texts) => Texts;
  /** Takes and reports on the modules that stand for components, as any verifier does. */
  readonly around: (verifier: Verifier) => Verifier;
}

/** As it was before the run, before the pass, and now. */
const VERSIONS_KEPT = 3;

export function createTranslator(
  checkers: readonly Checker[],
  components: ReadonlyMap<string, Component>,
): Translator {
  const checkerOf = new Map(checkers.flatMap((checker) => checker.files.map((file) => [file, checker])));
  const versions = new Map<string, { script: string; translation: Translation | undefined }[]>();
  const translationOf = (file: string, script: string | undefined): Translation | undefined => {
    const [component, checker] = [components.get(file), checkerOf.get(file)];
    if (!component || !checker || script === undefined) return undefined;
    const known = versions.get(file) ?? [];
    const version = known.find((each) => each.script === script) ?? {
      script,
      translation: checker.translate(component.path, withMarkup(script, component.markup)),
    };
    versions.set(file, [...known.filter((each) => each !== version), version].slice(-VERSIONS_KEPT));
    return version.translation;
  };
  const textsOf = (texts: Texts): Texts =>
    checkers.length === 0
      ? texts
      : new Map([...texts].map(([file, text]) => [file, translationOf(file, text)?.text ?? text]));
  return {
    textsOf,
    around: ({ check, declare, close }) => ({
      async check(texts, files) {
        return (await check(textsOf(texts), files)).flatMap((error) => {
          const script = texts.get(error.file);
          const translation = translationOf(error.file, script);
          if (!translation || script === undefined) return error;
          const place = translation.placeOf(error.start, error.code);
          return place === undefined ? [] : { ...error, start: placeInScript(script, place) };
        });
      },
      declare: (texts, files) => declare(textsOf(texts), files),
      close,
    }),
  };
}
