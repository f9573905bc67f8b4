function pathOf(page: object): string {
  if (page.hasOwnProperty("pageSlug") && page.hasOwnProperty("pageLanguage")) {
    const { pageSlug, pageLanguage } = page as { pageSlug: string; pageLanguage: string };
    return `${pageLanguage}/${pageSlug}`;
  }
  return "";
}

export const result = [pathOf({ pageSlug: "home", pageLanguage: "cy" }), pathOf({ pageSlug: "home" })];
