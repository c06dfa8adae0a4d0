import { announce, post } from '../app/api.js';
import { h, queryString } from '../common/dom.js';
import { count, listed, number, sum } from '../common/format.js';
import { button } from '../common/widgets.js';
import { askToCarryOver } from './carry-over.js';
import { amendButton, onceButton } from './controls.js';
import { askToPostpone } from './departure.js';
import { offerFleet } from './fleet.js';
import { showCancelled } from './units.js';
/** @import { Amender } from './amender.js' */
/** @import { PlanModel } from '../plan/model.js' */

/** The changes to a whole wave. @param {Amender} amender @param {PlanModel} model */
export const waveAmendments = (amender, model) => [
  button('Postpone', () => askToPostpone(amender, model), { 'data-key': 'postpone' }),
  onceButton('Fleet', () => offerFleet(amender, model), { 'data-key': 'fleet' }),
  button('Carry over', () => askToCarryOver(amender, model), { 'data-key': 'carry' }),
];

/** What stands of a wave's amendments. @param {Amender} amender @param {WaveOverview} wave */
export function amendBar(amender, wave) {
  const { model } = amender;
  const { cancelledUnits = [], trucksOut = [], carriedOver = [] } = wave.amendments ?? {};
  const cancelled = sum(cancelledUnits, unit => unit.quantity ?? 1);
  const standing = [
    cancelled > 0 && button(`${number(cancelled)} cancelled`, () => showCancelled(amender), { 'data-key': 'cancelled' }),
    model && trucksOut.length > 0 && onceButton(`${trucksOut.length > 2 ? count(trucksOut.length, 'truck') : listed(trucksOut)} out`,
      () => offerFleet(amender, model), { 'data-key': 'fleet out' }),
    ...carriedOver.map(({ waveId, units }) =>
      h('a', { class: 'button', href: `#${queryString({ wave: waveId })}` }, `${number(units)} carried over to ${waveId}`)),
  ].filter(Boolean);
  const undo = undoLine(amender, wave);
  return (undo || standing.length > 0) &&
    h('div', { class: 'amend-bar' }, undo, standing.length > 0 && h('div', { class: 'actions standing' }, standing));
}

/** @param {Amender} amender @param {WaveOverview} wave */
export function undoLine(amender, { amendments }) {
  const last = amendments?.undoable;
  const words = last?.changes.join(' ');
  return last && h('p', { class: 'last-change' },
    h('span', { id: 'last-change', title: words }, h('b', {}, 'Last change: '), words),
    amendButton(amender, 'Undo', () => ({ undo: last.amendmentId }), { 'aria-describedby': 'last-change', 'data-key': 'undo' }));
}

/** @param {Amender} amender */
export const stopButton = amender => onceButton('Stop and keep the best plan', async () => {
  /** @type {Acknowledgement} */
  const { detail } = await post('stops', { waveId: amender.waveId });
  announce(detail);
  await amender.refresh();
}, { class: 'stop-solve', 'data-key': 'stop' });
