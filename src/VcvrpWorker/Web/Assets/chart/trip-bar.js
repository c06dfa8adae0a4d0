import { h } from '../common/dom.js';
import { count, duration } from '../common/format.js';
import { lateUnitsIn, loadFor, unitsIn } from '../plan/model.js';
import { drivingIn, entryWords, isEmptyDrive, legEntries, minutesOf, periodOf } from '../plan/timeline.js';
import { placed } from './axis.js';
/** @import { PlanModel } from '../plan/model.js' */

/** @param {Period} period @returns {Stretch} */
const stretchOf = ({ from, to }) => ({ from: Date.parse(from), to: Date.parse(to) });

/** One trip in the chart: a button with a piece for each entry of its timeline, and one for its truck's pause before it. */
export class TripBar {
  #model;
  #entries;
  #period;

  /** @param {PlanModel} model @param {Trip} trip It has a timeline. @param {Trip} [previous] Its truck's. */
  constructor(model, trip, previous) {
    this.#model = model;
    this.trip = trip;
    this.#entries = legEntries(trip);
    this.#period = /** @type {Period} */ (periodOf(trip));
    const free = previous && periodOf(previous)?.to;
    if (free && minutesOf({ from: free, to: this.#period.from }) >= 1) {
      this.#entries.unshift({ activity: 'between', from: free, to: this.#period.from, leg: this.#entries[0].leg });
    }
    this.stretch = stretchOf(this.#period);
    this.pieces = this.#entries.map(entry => placed(this.#piece(entry), this.stretch, stretchOf(entry)));
    const label = [trip.tripId, trip.truck, model.clock.period(this.#period), lateUnitsIn(trip.load) > 0 && 'late'].filter(Boolean);
    const caption = [trip.tripId, model.view.depots.length > 1 && model.nameOf(trip.depot)].filter(Boolean).join(' ·\u00a0');
    this.element = h('button',
      { type: 'button', tabindex: -1, 'aria-label': label.join(', '), 'data-key': `bar ${trip.tripId}`, 'data-trip': trip.tripId },
      trip.truck != null && h('span', { class: 'caption', 'data-caption': caption }), this.pieces);
  }

  /** The trip in words, and under it one of its pieces. @param {number} [piece] @returns {Child} */
  details(piece = -1) {
    const { trip } = this;
    const model = this.#model;
    const entry = this.#entries[piece];
    const words = entry && entryWords(model, trip, this.#entries, entry);
    const unloaded = entry ? this.#unloadedBy(entry) : trip.load;
    const late = lateUnitsIn(unloaded);
    const places = [...model.view.depots.length > 1 ? [trip.depot] : [], ...trip.stops.map(stop => stop.location)];
    const facts = [
      trip.truck, trip.driver, trip.vehicleType, model.clock.period(this.#period), `${duration(drivingIn(this.#entries))} of driving`];
    return [
      h('div', {}, h('b', {}, trip.tripId), facts.map(fact => fact && ` · ${fact}`)),
      h('div', {},
        words ? [h('b', {}, words.what), words.details] : places.map(id => model.nameOf(id)).join(' → '),
        unloaded.length > 0 && ` · ${count(unitsIn(unloaded), 'unit')}`, late > 0 && h('b', { class: 'late' }, `, ${late} late`)),
    ];
  }

  /** @param {LegEntry} entry */
  #unloadedBy({ activity, leg }) {
    return activity === 'unload' && this.trip.stops[leg] ? loadFor(this.trip, this.trip.stops[leg]) : [];
  }

  /** @param {LegEntry} entry */
  #piece(entry) {
    return h('span', {
      'data-activity': isEmptyDrive(this.trip, entry) ? 'empty' : entry.activity,
      'data-towards': entry.activity === 'drive' && this.#model.nameOfStop(this.trip, entry.leg),
      'data-late': lateUnitsIn(this.#unloadedBy(entry)) > 0,
    });
  }
}
