import { svg } from '../common/dom.js';
import { count, greatest, number } from '../common/format.js';
import { aboardAfter, factorShare, stateOf, stopClass, unitsIn } from '../plan/model.js';
import { cabLength, caption, onFlatChassis } from './shapes.js';
import { stateTag } from './unit.js';
/** @import { PlanModel } from '../plan/model.js' */

const boxLength = 13.6;
const boxHeight = 2.3;

export const boxWidth = cabLength + boxLength + 6.2;

/** With no decks or positions, each stop gets its share of the tightest limit, the first stop at the rear.
 * @param {PlanModel} model @param {Trip} trip @param {VehicleType | undefined} type @param {DrawingOptions} options */
export function boxLoad(model, trip, type, { step }) {
  /** @type {((rows: LoadRow[]) => number)[]} */
  const shares = [
    rows => unitsIn(rows) / (type?.maxItems ?? Infinity),
    rows => model.weightOf(rows) / (type?.maxWeight ?? Infinity),
    rows => factorShare(type, rows),
  ];
  const fullest = greatest(shares, share => share(trip.load));
  const tightest = shares.find(share => fullest > 0 && share(trip.load) === fullest) ?? unitsIn;
  const filled = Math.min(1, fullest || 1) * boxLength;
  let end = filled;
  const blocks = trip.stops.map((stop, index) => {
    const rows = trip.load.filter(row => row.destination === stop.location);
    const width = filled * tightest(rows) / tightest(trip.load);
    const state = stateOf(trip, { destination: stop.location }, step);
    end -= width;
    return svg('g', { class: `unit ${stopClass(index)} ${state}`, transform: `translate(${end} 0)`, 'data-stop': index },
      svg('title', {}, `${count(unitsIn(rows), 'unit')} for ${model.nameOf(stop.location)}`),
      svg('rect', { class: 'body crate', y: 0.2 - boxHeight, width, height: boxHeight - 0.2 }),
      width > 0.4 && caption(width / 2, -0.8, 'mark', index + 1, Math.min(1, width)),
      stateTag(state, width / 2, 0.5 - boxHeight));
  });
  const aboard = aboardAfter(trip, step);
  return onFlatChassis(boxLength, boxWidth, boxHeight + 0.1, [
    svg('rect', { class: 'box', x: -0.08, y: -boxHeight, width: boxLength + 0.16, height: boxHeight + 0.1, rx: 0.1 }),
    blocks,
    caption(boxLength + 0.4, -1.3, 'dimension',
      type?.maxItems ? `${number(unitsIn(aboard))} of ${number(type.maxItems)} units` : count(unitsIn(aboard), 'unit')),
    model.weightOf(trip.load) > 0 && caption(boxLength + 0.4, -0.6, 'dimension',
      `${number(model.weightOf(aboard))}${type?.maxWeight ? ` of ${number(type.maxWeight)}` : ''} kg`),
  ]);
}
