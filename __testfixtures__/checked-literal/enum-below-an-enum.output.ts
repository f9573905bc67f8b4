function columnWidth(label: string) {
  return [label, { rank: "chief" as CrewRank }.rank].join().length; // left: lint-error
}
enum CrewColumn {
  Name = columnWidth("a"),
}
enum CrewRank {
  Chief = "chief",
}

export const result = CrewColumn.Name;
