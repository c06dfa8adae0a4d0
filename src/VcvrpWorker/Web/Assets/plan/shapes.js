// The parts of a vehicle drawing. One unit is a metre, the front is on the left, and y grows downwards.
import { svg } from '../common/dom.js';

export const cabLength = 2.3;
export const chassisHeight = 0.95;
const shortestCar = 2.6;

/** Browsers lay out glyphs badly below one pixel, so text is set large and scaled down.
 * @param {number} x @param {number} y @param {string} kind @param {string | number} text */
export const caption = (x, y, kind, text, scale = 1) =>
  svg('text', { class: kind, transform: `translate(${x} ${y}) scale(${scale / 30})` }, text);

/** Cuts text to about the metres that it may take. @param {string} text @param {number} metres */
export function clipped(text, metres) {
  let room = metres / 0.21;
  const kept = [...text].filter(letter => (room -= letter > '\u2e7f' ? 1.8 : 1) >= 0).join('');
  return kept === text || kept === '' ? kept : `${[...kept].slice(0, -1).join('')}…`;
}

/** @param {number} x @param {number} y @param {number} radius */
const wheel = (x, y, radius) => svg('circle', { class: 'wheel', cx: x, cy: y, r: radius * 0.72, 'stroke-width': radius * 0.56 });

/** The cab, frame and wheels under a load bed at y = 0. @param {number} length */
export function chassis(length) {
  const axles = length > 12 ? [length * 0.24, length - 3.6, length - 2.5] : [length * 0.72];
  return svg('g', {},
    svg('rect', { class: 'frame', x: -0.4, y: 0.1, width: length + 0.5, height: 0.26, rx: 0.06 }),
    svg('path', { class: 'cab', d: 'M-2.3 .5V-.9l.2-1.1q.06-.3.4-.3h1.25q.2 0 .2.2V.5z' }),
    svg('path', { class: 'glass', d: 'M-2.08-.95l.16-.9h1.05v.75z' }),
    [-1.25, ...axles].map(x => wheel(x, 0.48, 0.46)));
}

/** A unit that stands on y = 0: a car if it has a car's proportions, otherwise a crate. @param {number} length @param {number} height */
export function unitShape(length, height) {
  if (length < shortestCar || height > length * 0.6) {
    return svg('rect', { class: 'body crate', y: -height, width: length, height, rx: Math.min(0.08, length / 10) });
  }
  const [body, glass] = height > 1.8 ? vanOutline : height > 1.55 || length < 4.2 ? hatchOutline : saloonOutline;
  const stretched = `scale(${length / 100} ${height / 100})`;
  return [
    svg('path', { class: 'body', transform: stretched, d: body }),
    svg('path', { class: 'glass', transform: stretched, d: glass }),
    [0.17, 0.83].map(share => wheel(length * share, -0.27, 0.27)),
  ];
}

// Body and windows, each in a box of 100 by 100.
const saloonOutline = [
  'M2-12Q0-12 0-22V-42Q0-56 8-60L24-68 36-95Q39-100 45-100H66Q72-100 76-94L88-72 97-69Q100-67 100-56V-22Q100-12 98-12z',
  'M30-69 39-90Q40-92 44-92H54V-69zM56-69V-92H66Q70-92 72-88L81-69z'];
const hatchOutline = [
  'M2-12Q0-12 0-22V-44Q0-57 7-61L21-67 33-95Q36-100 42-100H84Q90-100 92-94L99-66Q100-62 100-54V-22Q100-12 98-12z',
  'M27-68 36-90Q37-92 41-92H56V-68zM58-68V-92H82Q86-92 87-88L91-68z'];
const vanOutline = [
  'M2-10Q0-10 0-18V-40Q0-52 5-55L13-60 24-95Q26-100 31-100H96Q100-100 100-92V-18Q100-10 98-10z',
  'M19-62 27-88Q28-91 31-91H44V-62z'];
