const place = (point: { height: number; scale: number }) => point.height * point.scale;
const top = (scale: number, height?: number) => (height !== undefined && Number.isFinite(height) ? place({ height, scale }) : 0);

export const result = [top(2), top(2, 3)];
