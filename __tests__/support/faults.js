/** The environment in which a process loads one of the faults in this folder's `faults/`. */
export const preloading = (name, env) => ({
  NODE_OPTIONS: `--import ${new URL(`faults/${name}.js`, import.meta.url).href}`,
  ...env,
});
