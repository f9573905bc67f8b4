const stanzaTo = (address: string): string => `<iq to="${address}"/>`;

export function ping(device: Record<string, string | number | boolean>): string {
  return stanzaTo(device.address as string); // left: passed-on
}
