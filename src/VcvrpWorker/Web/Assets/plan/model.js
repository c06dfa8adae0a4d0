import { folded, greatest, sum } from '../common/format.js';

const stopColours = 8;

/** The class that colours a stop and its units. @param {number} index */
export const stopClass = index => `stop-${index % stopColours}`;

/** @param {Trip} trip @param {LoadRow} row */
export const stopOf = (trip, row) => trip.stops.findIndex(stop => stop.location === row.destination);

/** @param {Units[]} rows */
export const unitsIn = rows => sum(rows, row => row.quantity);

/** @param {Trip} trip @param {TripStop} stop */
export const unitsFor = (trip, stop) => unitsIn(trip.load.filter(row => row.destination === stop.location));

/** A plan with the look-ups that its views need. */
export class PlanModel {
  /** @type {WeakMap<object, string>} */
  #searchTexts = new WeakMap();

  /** @param {PlanView} view */
  constructor(view) {
    this.view = view;
    this.plan = view.plan;
    this.places = new Map(view.map.places.map(place => [place.id, place]));
    this.itemTypes = new Map(view.itemTypes.map(type => [type.id, type]));
    this.vehicleTypes = new Map(view.vehicleTypes.map(type => [type.id, type]));
    this.trips = new Map(view.plan.trips.map(trip => [trip.tripId, trip]));
    this.added = new Set(view.previous?.changes.added);
    this.replaced = new Map(view.previous?.changes.changed.map(change => [change.tripId, change.replaces]));
    const used = view.vehicleTypes.filter(type => Object.hasOwn(view.plan.summary.vehiclesByType, type.id));
    /** Every vehicle of a plan is drawn to the scale of its longest. */
    this.longestDeck = greatest(used.flatMap(type => type.decks ?? []), deck => deck.length);
  }

  /** @param {string} id */
  nameOf(id) {
    return this.places.get(id)?.name || id;
  }

  /** @param {string} id */
  nameAndIdOf(id) {
    return this.nameOf(id) === id ? id : `${this.nameOf(id)} (${id})`;
  }

  /** A trip that has left keeps its own time, or its lack of one. Plans of format version 1 have only the wave's. @param {Trip} trip */
  departureOf(trip) {
    return trip.departAt ?? (trip.stops[0]?.arrival && this.view.departAt);
  }

  /** @param {Units[]} rows */
  weightOf(rows) {
    return sum(rows, row => row.quantity * (this.itemTypes.get(row.itemType)?.weight ?? 0));
  }

  /** Whether a trip or a line mentions the text, which is already folded. @param {Trip | Units} subject @param {string} text */
  mentions(subject, text) {
    if (text && !this.#searchTexts.has(subject)) {
      const own = 'tripId' in subject ? [subject.tripId, subject.vehicleType] : [];
      const rows = 'tripId' in subject ? subject.load : [subject];
      const words = rows.flatMap(row => [row.orderId, this.nameAndIdOf(row.destination), row.itemType, ...row.unitIds ?? []]);
      this.#searchTexts.set(subject, folded([...own, ...words].join('\n')));
    }
    return !text || Boolean(this.#searchTexts.get(subject)?.includes(text));
  }
}
