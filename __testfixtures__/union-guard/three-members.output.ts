interface Zip { unzip(): string }
interface Tar { untar(): string }
interface Raw { rawSize: number }

function isZip(value: Zip | Tar | Raw): value is Zip {
  return "unzip" in value && !!value.unzip;
}

function isTar(value: Zip | Tar | Raw): value is Tar {
  return "untar" in value && !!value.untar;
}

// The first guard leaves two members, so the second probe needs its own.
function open(bundle: Zip | Tar | Raw): string {
  if (isZip(bundle)) return bundle.unzip();
  if (isTar(bundle)) return bundle.untar();
  return `${bundle.rawSize} bytes`;
}

export const result = [open({ unzip: () => "zip" }), open({ untar: () => "tar" }), open({ rawSize: 1 })];
