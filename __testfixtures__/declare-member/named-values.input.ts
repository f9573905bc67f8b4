const tools = { ping: () => 1 };
function restart({ isHard = true } = {}) {
  return isHard;
}
class Inspector {
  attach() {
    (globalThis as any).activeInspector = this;
  }
}

(globalThis as any).debugTools = tools;
(globalThis as any).restartApp = restart;
(globalThis as any).InspectorClass = Inspector;
(globalThis as any).tools = tools; // left: missing-member
new Inspector().attach();

export const result = tools.ping();
