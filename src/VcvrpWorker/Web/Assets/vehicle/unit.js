import { svg } from '../common/dom.js';
import { stateOf, stopClass, stopOf } from '../plan/model.js';
import { caption, clipped, pill, unitShape } from './shapes.js';
/** @import { PlanModel } from '../plan/model.js' */

/** The word on a unit at the stop shown. @param {string} state @param {number} x @param {number} y */
export const stateTag = (state, x, y) => ['off', 'moved', 'gone'].includes(state) && pill(x, y, 'tag', state);

/** A unit that stands on y = 0 with its front at `x`.
 * @param {PlanModel} model @param {Trip} trip @param {LoadRow} row @param {number} x @param {DrawingOptions} options */
export function drawUnit(model, trip, row, x, { step, loadingOrder, sought }) {
  const { length, height } = model.sizeOf(row);
  const mark = (loadingOrder ? trip.load.indexOf(row) : stopOf(trip, row)) + 1;
  const state = stateOf(trip, row, step);
  const faded = sought && !model.mentions(row, sought) ? ' faded' : '';
  const roomy = length >= 2.6;
  const look = `unit ${stopClass(stopOf(trip, row))} ${state}${faded}`;
  return svg('g', { class: look, transform: `translate(${x} 0)`, 'data-row': trip.load.indexOf(row) },
    svg('title', {}, [row.itemType, ...row.unitIds ?? [], row.orderId, model.nameOf(row.destination)].join(' · ')),
    unitShape(length, height),
    roomy && caption(length / 2, -0.58, 'label', `${mark} · ${clipped(row.itemType, length - 1.3)}`),
    caption(length / 2, -height * 0.25, roomy ? 'mark spare' : 'mark', mark, Math.min(1, length, height)),
    stateTag(state, length / 2, 0.15 - height));
}
