enum Marks { Hyperlink = 1, Shaded = 2 }
interface Run { marks: number }
interface HyperlinkRun extends Run { hrefs: string[] }

function linksOf(run: Run): string {
  if ((run.marks & Marks.Hyperlink) !== 0) return (run as HyperlinkRun).hrefs.join(); // left: to-subtype
  return run.marks & Marks.Hyperlink ? (run as HyperlinkRun).hrefs.join() : ""; // left: to-subtype
}

function countOf(run: Run): number {
  const { marks } = run;
  if (!(marks & Marks.Hyperlink)) return 0;
  return (run as HyperlinkRun).hrefs.length; // left: to-subtype
}

function firstLinkOf(run: Run): string {
  switch (run.marks) {
    case Marks.Hyperlink:
      return (run as HyperlinkRun).hrefs[0]; // left: to-subtype
    default:
      return "";
  }
}

// This flag says nothing of links.
function shadedLinksOf(run: Run): string {
  if (run.marks & Marks.Shaded) {
    return (run as HyperlinkRun).hrefs.join();
  }
  return "";
}

const link: HyperlinkRun = { marks: 3, hrefs: ["a"] };
export const result = [linksOf(link), linksOf({ marks: 0 }), shadedLinksOf(link), countOf(link), firstLinkOf(link)];
