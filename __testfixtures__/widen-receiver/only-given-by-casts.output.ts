interface PlotMark {
  kind: string;
}

const countMarks = (marks: Map<PlotMark, number>): number => marks.size;
const marksIn = (plot: Map<PlotMark, number>): number => countMarks(plot);

const countLayers = (layers: Map<string, number> | Map<PlotMark, number>): number => layers.size;
const layersIn = (plot: Map<PlotMark, number>): number => countLayers(plot);

export const result = [marksIn(new Map()), layersIn(new Map()), countLayers(new Map<string, number>())];
