interface Shaking { annotates: boolean }
interface Unit { scope: { context: { options: { shaking: Shaking | false } } } }

export const annotates = (unit: Unit): boolean =>
  (unit.scope.context.options.shaking as Shaking).annotates === true; // left: reads-worse
