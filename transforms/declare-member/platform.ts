// Globals that a browser, a runtime or a test runner may own, although this project loads no types for them.

const NAMES = new Set(
  `window self global top parent name status event origin location history navigator document screen console crypto
  performance process require module exports define fetch caches indexedDB localStorage sessionStorage matchMedia
  getComputedStyle customElements structuredClone queueMicrotask atob btoa alert confirm prompt open close postMessage
  innerWidth innerHeight devicePixelRatio scrollTo addEventListener removeEventListener gc chrome browser
  __dirname __filename jest vi expect describe it test Buffer Deno Bun URL URLSearchParams WebSocket Worker Blob File
  Headers Request Response FormData Image Event CSS XMLHttpRequest TextEncoder TextDecoder`.split(/\s+/),
);

const FAMILIES =
  /^((webkit|WebKit|moz|ms|HTML|SVG|DOM|RTC)[A-Z]|(set|clear)(Timeout|Interval|Immediate)$|(request|cancel)(AnimationFrame|IdleCallback)$)|^[A-Z]\w*(Observer|Event|Stream)$/;

/** To write one is to polyfill or to stub it, and the platform's own value has another type. */
export function isPlatformGlobal(name: string): boolean {
  return NAMES.has(name) || FAMILIES.test(name);
}
