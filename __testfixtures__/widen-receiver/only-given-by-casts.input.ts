interface PlotMark {
  kind: string;
}

const countMarks = (marks: Map<string, number>): number => marks.size;
const marksIn = (plot: Map<PlotMark, number>): number => countMarks(plot as unknown as Map<string, number>);

const countLayers = (layers: Map<string, number>): number => layers.size;
const layersIn = (plot: Map<PlotMark, number>): number => countLayers(plot as unknown as Map<string, number>);

export const result = [marksIn(new Map()), layersIn(new Map()), countLayers(new Map<string, number>())];
