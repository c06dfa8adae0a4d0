import { h } from '../common/dom.js';
import { count, listed, number } from '../common/format.js';
import { ChoiceList, choiceRow } from './choice-list.js';
import { offerChoices } from './controls.js';
/** @import { Amender } from './amender.js' */
/** @import { ChoiceButton } from './controls.js' */
/** @import { PlanModel } from '../plan/model.js' */

/** How many of a hired type the wave has, with any amendment whose plan is not out yet. Undefined is any number.
 * @param {Amender} amender @param {HiredType} type @returns {number | undefined} */
const availableOf = (amender, type) => new Map(Object.entries(amender.wave?.amendments?.available ?? {})).get(type.id) ?? type.available;

/** @param {PlanModel} model @param {HiredType} type */
const hiredInUse = (model, type) => model.plan.trips.filter(trip => trip.truck == null && trip.vehicleType === type.id).length;

/** @param {Amender} amender @param {HiredType} type @returns {Amendment} */
export const oneMore = (amender, type) => ({ available: { [type.id]: (availableOf(amender, type) ?? 0) + 1 } });

/** Of a type with no limit, the wave is left one fewer than it uses.
 * @param {Amender} amender @param {PlanModel} model @param {HiredType} type @returns {Amendment} */
export const oneFewer = (amender, model, type) =>
  ({ available: { [type.id]: (availableOf(amender, type) ?? hiredInUse(model, type)) - 1 } });

/** The hired types that have run out. @param {PlanModel} model */
export const exhaustedTypes = model =>
  (model.view.choices?.hired ?? []).filter(type => hiredInUse(model, type) >= (type.available ?? Infinity));

/** A plan's site shows a type whose trucks are all out as a hired one with no vehicles. Only the worker can tell them apart.
 * @param {Amender} amender @param {PlanModel} model */
async function typesForHire(amender, model) {
  const types = model.view.choices?.hired ?? [];
  const anyOut = Boolean(amender.wave?.amendments?.trucksOut.length);
  const isHired = await Promise.all(types.map(type =>
    !anyOut || type.available !== 0 || amender.dryRun(oneMore(amender, type)).then(() => true, () => false)));
  return types.filter((_, index) => isHired[index]);
}

/** @param {Amender} amender @param {PlanModel} opened */
export async function offerFleet(amender, opened) {
  const hired = await typesForHire(amender, opened);
  // The order stays as it was on opening, so that no row moves away from under the pointer.
  const trucks = [...new Set([...amender.wave?.amendments?.trucksOut ?? [], ...opened.trucks])];
  const truckList = new ChoiceList('trucks', 8, (/** @type {string} */ id) => id);
  const typeList = new ChoiceList('vehicle types', 8, (/** @type {HiredType} */ type) => type.id);
  offerChoices(amender, 'The fleet of this wave', choice => {
    const model = amender.model ?? opened;
    return [
      trucks.length > 0 && [h('h3', {}, 'Trucks'), truckList.draw(trucks, id => truckChoice(amender, model, id, choice))],
      hired.length > 0 && [h('h3', {}, 'Hired vehicles'), typeList.draw(hired, type => hiredChoice(amender, model, type, choice))],
    ];
  }, { staysOpen: true });
}

/** @param {Amender} amender @param {PlanModel} model @param {string} id @param {ChoiceButton} choice */
function truckChoice(amender, model, id, choice) {
  const trips = model.duties.get(id) ?? [];
  const key = { 'data-key': `truck ${id}` };
  return amender.wave?.amendments?.trucksOut.includes(id)
    ? choiceRow(id, 'Out of this wave', choice('Bring back', () => ({ trucksBack: [id] }), { 'aria-label': `Bring back ${id}`, ...key }))
    : choiceRow(id, [trips[0]?.driver && `${trips[0].driver} · `, listed(trips.map(trip => trip.tripId), 6) || 'No trips'],
      choice('Take out', () => ({ trucksOut: [id] }), { 'aria-label': `Take out ${id}`, ...key }));
}

/** @param {Amender} amender @param {PlanModel} model @param {HiredType} type @param {ChoiceButton} choice */
function hiredChoice(amender, model, type, choice) {
  const [available, used] = [availableOf(amender, type), hiredInUse(model, type)];
  return choiceRow(type.id, `${available == null ? 'Any number' : count(available, 'vehicle')}, ${number(used)} in the plan`, [
    (available ?? used) > 0 && choice('Take one out', () => oneFewer(amender, model, type),
      { 'aria-label': `Take one out: ${type.id}`, 'data-key': `fewer ${type.id}` }),
    available != null && choice('Add one', () => oneMore(amender, type),
      { 'aria-label': `Add one: ${type.id}`, 'data-key': `more ${type.id}` }),
  ]);
}
