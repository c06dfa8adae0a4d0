import { svg } from '../common/dom.js';

const mostLabels = 70;
const longestLabel = 24;

/** Names as many points as fit without overlap, the first ones first.
 * @param {{ x: number, y: number, radius: number, text: string, strong: boolean }[]} points @param {number} width @param {number} height */
export function placeLabels(points, width, height) {
  const inSight = points.filter(({ x, y }) => x > 0 && y > 0 && x < width && y < height).slice(0, 4 * mostLabels);
  const taken = inSight.map(({ x, y, radius }) => ({ left: x - radius, top: y - radius, right: x + radius, bottom: y + radius }));
  const markers = taken.length;
  const labels = [];
  for (const { x, y, radius, text, strong } of inSight) {
    const shown = text.length > longestLabel ? `${[...text].slice(0, longestLabel - 1).join('')}…` : text;
    const length = [...shown].reduce((total, letter) => total + (letter > '\u2e7f' ? 11.5 : strong ? 6.7 : 5.9), 0);
    const gap = radius + 3;
    const spots = [[x + gap, y - 6], [x - gap - length, y - 6], [x - length / 2, y + gap], [x - length / 2, y - gap - 12]];
    const obstacles = strong ? taken.slice(markers) : taken;
    const box = spots.map(([left, top]) => ({ left, top, right: left + length, bottom: top + 12 })).find(spot =>
      spot.left > 2 && spot.right < width - 2 && !obstacles.some(other =>
        spot.left < other.right && other.left < spot.right && spot.top < other.bottom && other.top < spot.bottom));
    if (box && labels.length < mostLabels) {
      taken.push(box);
      labels.push(svg('text', { class: strong ? 'name strong' : 'name', x: box.left + length / 2, y: box.bottom - 2 }, shown));
    }
  }
  return labels;
}
