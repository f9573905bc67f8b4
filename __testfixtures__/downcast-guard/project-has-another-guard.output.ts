interface Sheet {
  path: string;
}
class ScriptSheet implements Sheet {
  path = "a.brs";
  dialect = "bright";
}
const draft = { path: "b.brs", dialect: "bright" };

export function isScriptSheet(sheet: Sheet): sheet is ScriptSheet {
  return sheet.constructor.name === "ScriptSheet";
}

function dialectLength(sheet: Sheet): number {
  return (sheet as ScriptSheet).dialect.length; // left: cannot-name-type
}

export const result = [new ScriptSheet(), draft].map(dialectLength);
