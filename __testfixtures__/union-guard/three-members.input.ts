interface Zip { unzip(): string }
interface Tar { untar(): string }
interface Raw { rawSize: number }

// The first guard leaves two members, so the second probe needs its own.
function open(bundle: Zip | Tar | Raw): string {
  if ((bundle as Zip).unzip) return (bundle as Zip).unzip();
  if ((bundle as Tar).untar) return (bundle as Tar).untar();
  return `${(bundle as Raw).rawSize} bytes`;
}

export const result = [open({ unzip: () => "zip" }), open({ untar: () => "tar" }), open({ rawSize: 1 })];
