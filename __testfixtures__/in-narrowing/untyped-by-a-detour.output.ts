interface Portrait { portraitUrl: string }
interface Monogram { monogramText: string }
function avatarOf(face: Portrait | Monogram): string {
  if (!face.hasOwnProperty("portraitUrl")) return "none"; // left: primitive-receiver
  return (face as Portrait).portraitUrl; // left: passed-on
}
const painters: Record<string, (payload: any) => string> = { avatar: avatarOf };

interface Banner { bannerUrl: string }
interface Plain { plainColour: string }
class Skin {
  header: Banner | Plain = { plainColour: "red" };
  load(text: string): this {
    return Object.assign(this, JSON.parse(text));
  }
  hasBanner(): boolean {
    return this.header.hasOwnProperty("bannerUrl"); // left: primitive-receiver
  }
}

interface Parcel { parcelGrams: number }
interface Letter { letterStamps: number }
function isParcel(mail: any): mail is Parcel {
  return mail.hasOwnProperty("parcelGrams"); // left: from-any
}
const gramsOf = (mail: Parcel | Letter): number => (isParcel(mail) ? mail.parcelGrams : 0);

interface Lamp { lampWatts: number }
interface Candle { candleHours: number }
const isElectric = (light: Lamp | Candle): boolean => "lampWatts" in light;

export const result = [
  painters["avatar"]?.("face.png"),
  new Skin().load('{"header":"top.png"}').hasBanner(),
  JSON.parse('["a"]').map(gramsOf),
  isElectric({ lampWatts: 5 }),
];
