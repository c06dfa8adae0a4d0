import { h } from '../common/dom.js';
import { count, listed } from '../common/format.js';
import { button } from '../common/widgets.js';
import { unitsIn } from '../plan/model.js';
import { ChoiceList, choiceRow } from './choice-list.js';
import { amendButton, askToAmend, offerChoices } from './controls.js';
import { oneFewer } from './fleet.js';
import { offerMove } from './move.js';
import { askToCancel, selectionsOf, shortNameOf, unitWords } from './units.js';
/** @import { Amender } from './amender.js' */
/** @import { PlanModel } from '../plan/model.js' */

/** @param {Amender} amender @param {PlanModel} model @param {Trip} trip */
export function tripAmendments(amender, model, trip) {
  const { tripId, pinned } = trip;
  /** @param {string} label @param {string} key */
  const named = (label, key) => ({ 'aria-label': `${label} ${tripId}`, 'data-key': `${key} ${tripId}` });
  const pinLabel = pinned ? 'Unpin' : 'Pin';
  return trip.dispatched ? button('Recall', () => askToRecall(amender, model, trip), named('Recall', 'trip')) : [
    amendButton(amender, pinLabel, () => pinned ? { unpinTrips: [tripId] } : { pinTrips: [tripId] }, {
      ...named(pinLabel, 'pin'),
      title: pinned ? 'Let replanning change this trip again' : 'Keep its vehicle, stops and load in every replan',
    }),
    button('Change', () => offerTripChanges(amender, model, trip), named('Change', 'change')),
  ];
}

/** @param {Amender} amender @param {PlanModel} model @param {Trip} trip */
function askToRecall(amender, model, trip) {
  const duty = model.dutyOf(trip);
  const later = duty.slice(duty.indexOf(trip) + 1).filter(other => other.dispatched).map(other => other.tripId);
  askToAmend(amender, `Recall ${listed([trip.tripId, ...later])}?`, [
    h('p', {}, `${trip.truck ?? `The ${trip.vehicleType}`} has not left after all. `,
      `Its ${count(unitsIn(trip.load), 'unit')} can be planned again.`),
    later.length > 0 && h('p', { class: 'panel warn' },
      `${trip.truck} makes ${listed(later)} after ${trip.tripId}, so ${later.length > 1 ? 'those are' : 'that is'} recalled too.`),
  ], 'Recall', () => ({ recallTrips: [trip.tripId] }));
}

/** The way to a trip's cars that needs no pointer. @param {Amender} amender @param {PlanModel} model @param {Trip} trip */
function offerTripChanges(amender, model, trip) {
  const { truck } = trip;
  const hired = model.view.choices?.hired.find(type => type.id === trip.vehicleType);
  const list = new ChoiceList('units', 12, (/** @type {LoadRow} */ row) => [unitWords(model, [row]), row.orderId, row.unitIds].join('\n'));
  offerChoices(amender, `Change ${trip.tripId}`, (choice, close) =>
    list.draw(trip.load, row => {
      const name = shortNameOf(row);
      const cancel = { 'aria-label': `Cancel ${name}`, class: 'danger' };
      const facts = [listed(row.unitIds ?? [], 1), row.orderId, row.position ?? row.deck].filter(Boolean);
      return choiceRow(unitWords(model, [{ ...row, unitIds: [] }]), facts.join(' · '), [
        button('Move', () => [close(), offerMove(amender, model, { lines: [row], trip })], { 'aria-label': `Move ${name}` }),
        row.quantity > 1
          ? button('Cancel', () => [close(), askToCancel(amender, model, row)], cancel)
          : choice('Cancel', () => ({ cancelUnits: selectionsOf(row) }), cancel),
      ]);
    }), {
    actions: choice => truck != null
      ? choice(`Take ${truck} out`, () => ({ trucksOut: [truck] }), { class: 'danger' })
      : hired && choice(`Take one ${hired.id} out`, () => oneFewer(amender, model, hired), { class: 'danger' }),
  });
}
