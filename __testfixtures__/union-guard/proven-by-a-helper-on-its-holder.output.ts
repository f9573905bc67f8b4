type Easing = { ease(step: number): number };
type Glide = { millis: number; easing?: Easing };

function isGliding(glide: Glide): boolean {
  const { millis, easing } = glide;
  return millis > 0 && Boolean(easing);
}
const isEased = ({ easing }: Glide): boolean => easing !== undefined;
const isSmooth = (glide: Glide): boolean => !!glide.easing;
const isSlow = (glide: Glide): boolean => glide.millis > 500;

export function byConstant(glide: Glide): number {
  return isGliding(glide) ? (glide.easing as Easing).ease(1) : 0; // left: proven-already
}

export function byPattern(glide: Glide): number {
  if (!isEased(glide)) return 0;
  return (glide.easing as Easing).ease(2); // left: proven-already
}

export function byMember(scene: { glide: Glide }): number {
  if (!isSmooth(scene.glide)) return 0;
  return (scene.glide.easing as Easing).ease(3); // left: proven-already
}

export function byNothing(glide: Glide): number {
  if (!isSlow(glide)) return 0;
  if (!glide.easing) throw new TypeError("Expected glide.easing to be defined");
  return glide.easing.ease(4);
}
