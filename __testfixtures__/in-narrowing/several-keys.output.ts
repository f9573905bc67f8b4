function pathOf(page: object): string {
  if ("pageSlug" in page && "pageLanguage" in page) {
    const { pageSlug, pageLanguage } = page;
    return `${pageLanguage}/${pageSlug}`;
  }
  return "";
}

export const result = [pathOf({ pageSlug: "home", pageLanguage: "cy" }), pathOf({ pageSlug: "home" })];
