// Runs in the report's page: filters the cards, and adds them to the document a page at a time.
import type { Card } from "./card.js";

const PAGE = 50;

function element<T extends Element>(selector: string, type: new () => T): T {
  const found = document.querySelector(selector);
  if (!(found instanceof type)) throw new TypeError(`The page has no ${selector}`);
  return found;
}

const isCard = (value: unknown): value is Card =>
  typeof value === "object" && value !== null && "facets" in value;
const data: unknown = JSON.parse(element("#data", HTMLElement).textContent);
const cards = Array.isArray(data) ? data.filter(isCard) : [];
const form = element("#filters", HTMLFormElement);
const path = element("[name=path]", HTMLInputElement);
const list = element("#cards", HTMLElement);
const more = element("#more", HTMLButtonElement);
const selects = [...form.querySelectorAll("select")];

let matching: Card[] = [];
let shown = 0;

function showMore(): void {
  for (const { section, html } of matching.slice(shown, shown + PAGE)) {
    if (matching[shown++ - 1]?.section !== section)
      list.appendChild(document.createElement("h2")).append(section);
    list.insertAdjacentHTML("beforeend", html);
  }
  more.hidden = shown === matching.length;
}

function isAt(file: string, query: string): boolean {
  if (!/(^|\/)\*$/.test(query)) return file.toLowerCase().includes(query.toLowerCase());
  return file.replace(/[^/]*$/, "*") === query;
}

function applyFilters(): void {
  const chosen = selects.filter(({ value }) => value !== "").map(({ name, value }) => ({ name, value }));
  const query = path.value.trim();
  const count = ({ facets }: Card): number =>
    facets.filter((facet) => chosen.every(({ name, value }) => facet[name]?.split(" ").includes(value)))
      .length;
  matching = cards.filter((card) => isAt(card.file, query) && (chosen.length === 0 || count(card) > 0));
  const total = (sizes: readonly number[]): string =>
    sizes.reduce((sum, size) => sum + size, 0).toLocaleString("en");
  element("#count", HTMLElement).textContent =
    `${total(matching.map(count))} of ${total(cards.map(({ facets }) => facets.length))} findings`;
  shown = 0;
  list.replaceChildren();
  showMore();
}

function scrollToList(): void {
  element("#status", HTMLElement).scrollIntoView();
}

function step(offset: 1 | -1): void {
  const articles = (): HTMLElement[] => [...list.querySelectorAll("article")];
  const focused = articles().findIndex((each) => each.contains(document.activeElement));
  const firstInView = articles().findIndex((each) => each.getBoundingClientRect().top >= 0);
  const index = focused === -1 ? firstInView : focused + offset;
  if (index >= shown) showMore();
  articles()[index]?.focus({ preventScroll: true });
  articles()[index]?.scrollIntoView();
}

form.addEventListener("input", () => {
  const isScrolled = list.getBoundingClientRect().top < 0;
  applyFilters();
  if (isScrolled) scrollToList();
});
form.addEventListener("submit", (event) => event.preventDefault());
// The controls get their defaults only after the event.
form.addEventListener("reset", () => setTimeout(applyFilters));
more.addEventListener("click", showMore);
new IntersectionObserver((entries) => entries.some((each) => each.isIntersecting) && showMore(), {
  rootMargin: "800px",
}).observe(more);

for (const bar of document.querySelectorAll("button"))
  if (bar.dataset["filter"])
    bar.addEventListener("click", () => {
      for (const control of [...selects, path])
        control.value =
          control.name === bar.dataset["filter"] ? bar.value : control.name === "show" ? "left" : "";
      applyFilters();
      scrollToList();
    });

element("#theme", HTMLElement).addEventListener("click", () => {
  const { style } = document.documentElement;
  const current =
    style.colorScheme || (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  style.colorScheme = current === "dark" ? "light" : "dark";
});

document.addEventListener("keydown", (event) => {
  const isTyping = event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement;
  if (isTyping && event.key === "Escape") event.target.blur();
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey || !/^[jk/]$/.test(event.key)) return;
  event.preventDefault();
  if (event.key === "/") path.focus();
  else step(event.key === "j" ? 1 : -1);
});

applyFilters();
