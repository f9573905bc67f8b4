interface FormPart {
  tag: string;
}
interface TextPart extends FormPart {
  value: string;
}
interface RadioParts {
  length: number;
  value: string;
}

function textOfPart(part: FormPart | RadioParts): string {
  return (part as TextPart).value.trim(); // left: others-have-member
}

const email: TextPart = { tag: "input", value: " a " };
export const result = textOfPart(email);
