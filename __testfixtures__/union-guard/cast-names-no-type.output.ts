interface FirstFormat {
  path: string;
}
interface SecondFormat {
  edition: string;
}

function editionOf(request: FirstFormat | SecondFormat): string {
  if (!("edition" in request) || typeof request.edition === "undefined") {
    return "1.0";
  }
  return request.edition;
}

export const result = [editionOf({ path: "/" }), editionOf({ edition: "1.0" })];
