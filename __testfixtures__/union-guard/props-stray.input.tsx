// options: {"jsx":"preserve"}
interface AnchorProps {
  look: "anchor";
  destination: string;
}
interface PlainProps {
  look: "plain";
}

function Action(props: AnchorProps | PlainProps): string {
  return (props as AnchorProps).destination?.trim() ?? "#"; // left: reads-worse
}

export const Plain = (props: AnchorProps) => <Action {...props} look="plain" />;

interface Captioned {
  caption: string;
}
interface Pictured {
  picture: string;
}
export const fallback: Captioned = { caption: "OK" };

function Chip(props: Captioned | Pictured): string {
  return (props as Captioned).caption || (props as Pictured).picture; // left: shares-value, passed-on
}

export const Starred = ({ text }: { text: string }) => <Chip caption={text} picture="star" />;
