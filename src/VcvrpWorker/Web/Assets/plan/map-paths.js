import { svg } from '../common/dom.js';

/** @typedef {{ x: number, y: number }} Pixel */

/** A share of the line's length. */
const sideBow = 0.14;
const sidePixels = 3.5;

/** @param {Pixel} pixel */
const pixelText = ({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`;

/** @param {Pixel[]} way */
export const pathAlong = way => `M${way.map(pixelText).join('L')}`;

/** An empty run often goes back along a loaded leg, which would hide it. So a straight one bows out, and one on a road keeps to
 * its side. @param {Pixel[]} way */
export function pathBeside(way) {
  const [from, to] = [way[0], way[way.length - 1]];
  const right = { x: from.y - to.y, y: to.x - from.x };
  /** @param {Pixel} pixel @param {number} share */
  const aside = ({ x, y }, share) => ({ x: x + share * right.x, y: y + share * right.y });
  if (way.length > 2) {
    const share = sidePixels / (Math.hypot(right.x, right.y) || 1);
    return pathAlong(way.map(pixel => aside(pixel, share)));
  }
  return `M${pixelText(from)}Q${pixelText(aside({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, sideBow))} ${pixelText(to)}`;
}

/** @param {string} kind @param {(Pixel & { radius: number })[]} points */
export function circles(kind, points) {
  return svg('path', { class: kind, d: points.map(({ x, y, radius: r }) => `M${x - r} ${y}a${r} ${r} 0 1 0 0-.01z`).join('') });
}
