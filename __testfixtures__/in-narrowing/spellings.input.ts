interface Text { text: string }
interface Image { url: string }
const has = Object.prototype.hasOwnProperty;
const { hasOwn } = Object;

const forms = [
  (part: Text | Image) => (Object.prototype.hasOwnProperty.call(part, "url") ? (part as Image).url : ""),
  (part: Text | Image) => ({}).hasOwnProperty.call(part, "url") && (part as Image).url,
  (part: Text | Image) => (!has.call(part, "url") ? (part as Text).text : ""),
  (part: Text | Image) => Object.hasOwn(part, `text`) === true,
  (part: Text | Image) => (hasOwn(part, "text") ? part.text : part.url),
];

export const result = forms.map((form) => [form({ text: "t" }), form({ url: "u" })]);
