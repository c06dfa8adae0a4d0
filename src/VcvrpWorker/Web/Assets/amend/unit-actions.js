import { button } from '../common/widgets.js';
import { loadFor } from '../plan/model.js';
import { amendButton, onceButton } from './controls.js';
import { askForDealer, askForSite, offerCorrection } from './dealers.js';
import { dragFrom } from './drag.js';
import { exhaustedTypes, offerFleet, oneMore } from './fleet.js';
import { offerMove } from './move.js';
import { askToCancel, shortNameOf } from './units.js';
/** @import { Amender } from './amender.js' */
/** @import { PlanModel } from '../plan/model.js' */

/** For a row of a trip's load, or a line that stays behind.
 * @param {Amender} amender @param {PlanModel} model @param {Units | UnassignedLine} line @param {Trip} [trip] */
export function unitAmendments(amender, model, line, trip) {
  const name = shortNameOf(line);
  const reason = 'reason' in line ? line.reason : '';
  // A line is dragged a car at a time, since one may fit where all do not.
  const firstCar = { lines: [{ ...line, quantity: 1, unitIds: line.unitIds?.slice(0, 1) }] };
  const dragging = trip ? {} : {
    class: 'grip', title: 'Drag one car onto a trip, or click to choose',
    onpointerdown: (/** @type {PointerEvent} */ press) => dragFrom(amender, model, firstCar, press),
  };
  return !trip?.dispatched && [
    remedies(amender, model, line, reason),
    !reason.startsWith('unknown-') && button('Move', () => offerMove(amender, model, { lines: [line], trip }),
      { 'aria-label': `Move ${name}`, 'data-key': `move ${name}`, ...dragging }),
    button('Cancel', () => askToCancel(amender, model, line), { 'aria-label': `Cancel ${name}`, 'data-key': `cancel ${name}` }),
  ];
}

/** The plan's advice, as buttons. @param {Amender} amender @param {PlanModel} model @param {Units} line @param {string} reason */
function remedies(amender, model, { destination, itemType, orderId }, reason) {
  if (reason === 'unknown-destination') {
    return [
      button('Correct', () => offerCorrection(amender, model, destination), { 'aria-label': `Correct ${destination}` }),
      onceButton('Add dealer', () => askForDealer(amender, model, destination), { 'aria-label': `Add dealer ${destination}` }),
    ];
  }
  if (reason === 'unknown-item-type') {
    return onceButton('Change site',
      () => askForSite(amender, 'Use another site', `Add “${itemType}” and its measures to the site’s file.`));
  }
  if (reason !== 'fleet-exhausted') {
    return null;
  }
  const types = exhaustedTypes(model);
  return types.length === 1 && !amender.wave?.amendments?.trucksOut.length
    ? amendButton(amender, `Add one ${types[0].id}`, () => oneMore(amender, types[0]), { 'data-key': `add for ${orderId}` })
    : onceButton('Add a vehicle', () => offerFleet(amender, model), { 'data-key': `add for ${orderId}` });
}

/** Lets the cars in the drawings be clicked and dragged. @param {HTMLElement} screen @param {Amender} amender */
export function handleDrawnUnits(screen, amender) {
  /** @template {Event} T @param {(model: PlanModel, picked: PickedUnits, event: T) => void} act @returns {(event: T) => void} */
  const onUnit = act => event => {
    const { model } = amender;
    const unit = /** @type {Element} */ (event.target).closest('.amendable .unit');
    const trip = model?.trips.get(unit?.closest('[data-trip]')?.getAttribute('data-trip') ?? '');
    if (model && unit && trip) {
      const [row, stop] = [unit.getAttribute('data-row'), unit.getAttribute('data-stop')];
      act(model, { lines: row == null ? loadFor(trip, trip.stops[Number(stop)]) : [trip.load[Number(row)]], trip }, event);
    }
  };
  screen.addEventListener('click', onUnit((model, picked) => offerMove(amender, model, picked)));
  screen.addEventListener('pointerdown', onUnit((model, picked, press) => dragFrom(amender, model, picked, press)));
}
