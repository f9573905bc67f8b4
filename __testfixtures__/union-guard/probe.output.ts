interface Email { address: string; verified: boolean }
interface Phone { digits: string; dial(): string }
type Contact = Email | Phone;

function isPhone(value: Contact): value is Phone {
  return "dial" in value && !!value.dial;
}

function reach(contact: Contact): string {
  if (isPhone(contact)) return contact.dial();
  return contact.address;
}

export const result = [reach({ address: "a@b", verified: true }), reach({ digits: "1", dial: () => "ring" })];
