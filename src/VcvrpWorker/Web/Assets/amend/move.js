import { ApiError } from '../app/api.js';
import { fill, h } from '../common/dom.js';
import { count, listed, number, percent } from '../common/format.js';
import { unitsIn } from '../plan/model.js';
import { ChoiceList, choiceRow } from './choice-list.js';
import { offerChoices } from './controls.js';
import { atLeastOne, unitPicker, unitWords } from './units.js';
/** @import { Amender } from './amender.js' */
/** @import { PlanModel } from '../plan/model.js' */

/** @param {UnitSelection[]} units @param {Trip | undefined} from @param {string} toTrip @returns {Amendment} */
export const moveOf = (units, from, toTrip) =>
  ({ moveUnits: atLeastOne(units).map(unit => ({ ...unit, toTrip, fromTrip: unit.unitId ? undefined : from?.tripId })) });

/** Asks what moves would cost, one at a time and each once, since every answer routes a trip again. */
export class MoveTrials {
  #amender;
  /** @type {Map<string, MoveVerdict>} */
  #verdicts = new Map();
  /** @type {Promise<MoveVerdict | undefined>} */
  #queue = Promise.resolve(undefined);

  /** @param {Amender} amender */
  constructor(amender) {
    this.#amender = amender;
  }

  /** @param {Amendment} move @param {() => boolean} isWanted Asked when its turn comes. @returns {Promise<MoveVerdict | undefined>} */
  verdictOn(move, isWanted) {
    const key = JSON.stringify(move);
    return this.#queue = this.#queue.then(() => this.#verdicts.get(key) ?? (isWanted() ? this.#ask(key, move) : undefined));
  }

  /** @param {string} key @param {Amendment} move */
  async #ask(key, move) {
    try {
      const change = (await this.#amender.dryRun(move)).costChange ?? 0;
      const words = Math.abs(change) < 0.005 ? 'Costs the same' : change > 0 ? `Costs ${number(change)} more` : `Saves ${number(-change)}`;
      return this.#verdicts.set(key, { allowed: true, words }).get(key);
    } catch (error) {
      if (!(error instanceof ApiError && error.status >= 400 && error.status < 500)) {
        return { allowed: false, words: error instanceof Error ? error.message : String(error) };
      }
      const words = error.errors.map(fault => fault.message).join(' ') || error.message;
      return this.#verdicts.set(key, { allowed: false, words }).get(key);
    }
  }
}

/** Shows a verdict, or that it is awaited. @param {HTMLElement} line @param {MoveVerdict} [verdict] */
export function showVerdict(line, verdict) {
  line.className = `verdict ${verdict ? verdict.allowed ? 'allowed' : 'refused' : 'awaited'}`;
  return fill(line, verdict?.words ?? 'Working it out…');
}

/** @param {Trip} trip */
const vehicleOf = trip => trip.truck ?? trip.vehicleType;

/** The likeliest first: those with room, and of them those that pass nearest. @param {PlanModel} model @param {PickedUnits} picked */
function moveTargets(model, { lines, trip: from }) {
  const goal = model.places.get(lines[0].destination);
  /** @param {TripStop} stop */
  const away = stop => {
    const place = model.places.get(stop.location);
    return goal && place ? Math.hypot(place.x - goal.x, place.y - goal.y) : 0;
  };
  return model.plan.trips.filter(trip => !trip.dispatched && trip !== from)
    .map(trip => ({ trip, full: Number(trip.utilization >= 0.995), gap: Math.min(...trip.stops.map(away)) }))
    .sort((a, b) => a.full - b.full || a.gap - b.gap).map(({ trip }) => trip);
}

/** Lists the other trips, each with what the move would cost. Only those in sight are asked about.
 * @param {Amender} amender @param {PlanModel} model @param {PickedUnits} picked */
export function offerMove(amender, model, picked) {
  const { lines, trip: from } = picked;
  const targets = moveTargets(model, picked);
  const trials = new MoveTrials(amender);
  /** @param {Trip} trip */
  const stopNames = trip => trip.stops.map(stop => model.nameOf(stop.location));
  const list = new ChoiceList('trips', 5, (/** @type {Trip} */ trip) => [trip.tripId, vehicleOf(trip), ...stopNames(trip)].join('\n'));
  const holder = h('div', { class: 'stack' });
  let redraw = () => {};
  const picker = unitPicker(lines, () => redraw());

  offerChoices(amender, unitWords(model, lines), choice => {
    /** @param {Trip} trip */
    const row = trip => {
      const move = () => moveOf(picker.chosen(), from, trip.tripId);
      const line = showVerdict(h('span'));
      const control = choice(`Move to ${trip.tripId}`, move, { 'aria-disabled': 'true', 'data-key': `move to ${trip.tripId}` });
      trials.verdictOn(move(), () => line.isConnected).then(verdict => {
        showVerdict(line, verdict);
        control.setAttribute('aria-description', verdict?.words ?? '');
        control.ariaDisabled = String(!verdict?.allowed);
      });
      const load = `${count(unitsIn(trip.load), 'unit')}, ${percent(trip.utilization)} full`;
      return choiceRow(`${trip.tripId} · ${vehicleOf(trip)}`, [`${load}, to ${listed(stopNames(trip), 4)}`, line], control);
    };
    redraw = () => fill(holder, picker.chosen().length === 0 ? h('p', {}, 'Choose at least one unit.')
      : targets.length === 0 ? h('p', {}, 'There is no other trip that has not left.') : list.draw(targets, row));
    redraw();
    return [
      h('p', {}, `Order ${listed([...new Set(lines.map(line => line.orderId))], 3)}, ${from ? `on ${from.tripId}` : 'on no trip'}. `,
        'The trip that it moves to is routed again and pinned.'),
      picker.element,
      holder,
    ];
  }, {
    actions: choice => choice(unitsIn(lines) > 1 ? 'Cancel these units' : 'Cancel this car',
      () => ({ cancelUnits: atLeastOne(picker.chosen()) }), { class: 'danger' }),
  });
}
