// options: {"lib": ["es2022", "dom"]}
declare const process: { readonly env: object };

export const isInBrowser = (): boolean => !!(process as any).browser; // left: members-look-alike
export const isInDevelopment = (): boolean => (window as any).__DEV__ === true; // left: members-look-alike
