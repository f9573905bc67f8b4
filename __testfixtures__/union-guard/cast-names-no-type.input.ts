interface FirstFormat {
  path: string;
}
interface SecondFormat {
  edition: string;
}

function editionOf(request: FirstFormat | SecondFormat): string {
  const loose = request as { edition?: string };
  if (typeof loose.edition === "undefined") {
    return "1.0";
  }
  return loose.edition;
}

export const result = [editionOf({ path: "/" }), editionOf({ edition: "1.0" })];
