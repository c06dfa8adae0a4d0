import { h } from '../common/dom.js';
import { number } from '../common/format.js';
/** @import { PlanModel } from './model.js' */

/** Where a trip drives empty before loading and after its last stop. A truck may have its end where that stop is.
 * @param {Trip} trip */
export function emptyRuns({ start, depot, stops, end }) {
  const last = stops.at(-1)?.location ?? depot;
  return {
    before: start != null && start !== depot ? { from: start, to: depot } : undefined,
    after: end != null && end !== last ? { from: last, to: end } : undefined,
  };
}

/** @param {Trip} trip */
export const distanceWords = ({ distance, emptyDistance }) =>
  `${number(distance)} km${emptyDistance ? `, ${number(emptyDistance)} empty` : ''}`;

/** Such as "trip 2 of 4". @param {PlanModel} model @param {Trip} trip */
export function turnOf(model, trip) {
  const duty = model.dutyOf(trip);
  return `trip ${duty.indexOf(trip) + 1} of ${duty.length}`;
}

/** Who drives a trip and where it loads, unless the site leaves no choice of either. @param {PlanModel} model @param {Trip} trip */
export function assignmentLine(model, trip) {
  const { before, after } = emptyRuns(trip);
  const who = trip.truck == null ? 'Hired' : [h('b', {}, trip.truck), trip.driver && ` (${trip.driver})`, `, ${turnOf(model, trip)}`];
  return model.hasDepotsOrTrucks && h('p', { class: 'assignment' },
    model.trucks.length > 0 && h('span', {}, who), ' ',
    h('span', {},
      before ? `Drives empty from ${model.nameOf(before.from)} and loads at ` : 'Loads at ', h('b', {}, model.nameOf(trip.depot)),
      after && `. Ends with an empty run to ${model.nameOf(after.to)}`, '.'));
}
