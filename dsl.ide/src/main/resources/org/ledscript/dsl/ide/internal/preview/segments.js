// The shape of a 7-segment digit, in dot pitches. Its rows are g, f, e, d, c, b, a and the point.

/** @type {[number, number]} */
export const DIGIT_BOX = [4.9, 6.8];

const [LEFT, RIGHT, TOP, WAIST, BOTTOM] = [0.5, 3.3, 0.5, 3.4, 6.3];
const POINT = { x: 4.3, radius: 0.38 };
/** @type {[number, number, number, number][]} */
const STROKES = [
  [LEFT, WAIST, RIGHT, WAIST],
  [LEFT, TOP, LEFT, WAIST],
  [LEFT, WAIST, LEFT, BOTTOM],
  [LEFT, BOTTOM, RIGHT, BOTTOM],
  [RIGHT, WAIST, RIGHT, BOTTOM],
  [RIGHT, TOP, RIGHT, WAIST],
  [LEFT, TOP, RIGHT, TOP],
];

/** @param {number} x @param {number} y @returns {[number, number]} */
function slanted(x, y) {
  return [x + (BOTTOM - y) * 0.12, y];
}

/** @param {number} row @returns {[number, number]} */
export function segmentMiddle(row) {
  const [x0, y0, x1, y1] = STROKES[row] ?? [POINT.x, BOTTOM, POINT.x, BOTTOM];
  return slanted((x0 + x1) / 2, (y0 + y1) / 2);
}

/** A segment with pointed ends, as an SVG path. */
export function segmentPath(/** @type {number} */ row) {
  const stroke = STROKES[row];
  if (!stroke) {
    const { x, radius } = POINT;
    const arc = (/** @type {number} */ dx) => ["a", radius, radius, 0, 0, 0, dx, 0];
    return ["M", x - radius, BOTTOM, ...arc(2 * radius), ...arc(-2 * radius)].join(" ");
  }
  const [x0, y0, x1, y1] = stroke;
  const [dx, dy] = [Math.sign(x1 - x0), Math.sign(y1 - y0)];
  const [half, gap] = [0.33, 0.09];
  const length = x1 - x0 + y1 - y0;
  /** @type {[number, number][]} */
  const corners = [
    [gap, 0],
    [gap + half, half],
    [length - gap - half, half],
    [length - gap, 0],
    [length - gap - half, -half],
    [gap + half, -half],
  ];
  const points = corners.map(([along, across]) =>
    slanted(x0 + along * dx + across * dy, y0 + along * dy + across * dx),
  );
  return `M ${points.join(" ")} Z`;
}
