declare global {
  var activeInspector: Inspector | undefined;
  var debugTools: typeof tools | undefined;
  var restartApp: typeof restart | undefined;
  var InspectorClass: typeof Inspector | undefined;
}

const tools = { ping: () => 1 };
function restart({ isHard = true } = {}) {
  return isHard;
}
class Inspector {
  attach() {
    globalThis.activeInspector = this;
  }
}

globalThis.debugTools = tools;
globalThis.restartApp = restart;
globalThis.InspectorClass = Inspector;
(globalThis as any).tools = tools; // left: missing-member
new Inspector().attach();

export const result = tools.ping();
