type Caption = (total: number) => string;

function captionOf(total: number, own?: Caption, inherited?: Caption): string {
  if (total > 0 && (inherited || own)) {
    const caption = (own ?? inherited) as Caption; // left: proven-already
    return caption(total);
  }
  return "";
}

function boundsOf(range: string | (string | number)[]): string[] {
  if (typeof range === "string" || (typeof range[0] === "string" && range[0].includes("..")))
    return typeof range === "string" ? [range] : (range[0] as string).split(".."); // left: proven-already
  return [];
}

interface Keyring {
  signers?: Map<string, Caption>;
}

function sign(keyring: Keyring, name: string): string {
  if (keyring.signers?.get(name)) {
    const signer = keyring.signers.get(name) as Caption; // left: proven-already
    return signer(1);
  }
  return "";
}

// The other alternative lets a missing caption through.
function forced(isForced: boolean, caption?: Caption): string {
  if (isForced || caption) {
    return (caption as Caption)(0);
  }
  return "";
}

export const result = [captionOf(1, String), boundsOf(["1..2"]), sign({}, "a"), forced(true, String)];
