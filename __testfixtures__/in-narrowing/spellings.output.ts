interface Text { text: string }
interface Image { url: string }

const forms = [
  (part: Text | Image) => ("url" in part ? part.url : ""),
  (part: Text | Image) => "url" in part && part.url,
  (part: Text | Image) => (!("url" in part) ? part.text : ""),
  (part: Text | Image) => "text" in part,
  (part: Text | Image) => ("text" in part ? part.text : part.url),
];

export const result = forms.map((form) => [form({ text: "t" }), form({ url: "u" })]);
