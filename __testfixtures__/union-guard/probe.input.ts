interface Email { address: string; verified: boolean }
interface Phone { digits: string; dial(): string }
type Contact = Email | Phone;

function reach(contact: Contact): string {
  if ((contact as Phone).dial) return (contact as Phone).dial();
  return (contact as Email).address;
}

export const result = [reach({ address: "a@b", verified: true }), reach({ digits: "1", dial: () => "ring" })];
