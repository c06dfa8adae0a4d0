import { folded, sum } from '../common/format.js';
import { PlanClock } from './clock.js';
import { legEntries } from './timeline.js';

const stopColours = 8;

/** The class that colours a stop and its units. @param {number} index */
export const stopClass = index => `stop-${index % stopColours}`;

/** @typedef {Pick<LoadRow, 'destination' | 'reloadedAt'>} Cargo */

/** @param {Trip} trip @param {Cargo} row */
export const stopOf = (trip, row) => trip.stops.findIndex(stop => stop.location === row.destination);

/** A trip that has left since its plan was made may still be marked pinned there. @param {Trip} trip */
export const isPinned = trip => Boolean(trip.pinned) && !trip.dispatched;

/** @param {Units[]} rows */
export const unitsIn = rows => sum(rows, row => row.quantity);

/** @param {LoadRow[]} rows */
export const lateUnitsIn = rows => unitsIn(rows.filter(row => row.late));

/** @param {Trip} trip @param {TripStop} stop */
export const loadFor = (trip, stop) => trip.load.filter(row => row.destination === stop.location);

/** @param {Trip} trip @param {TripStop} stop */
export const unitsFor = (trip, stop) => unitsIn(loadFor(trip, stop));

/** @param {Cargo} row @param {TripStop} stop */
export const isReloaded = (row, stop) => Boolean(row.reloadedAt?.includes(stop.location));

/** What becomes of a row at a step of its trip: 0 is the depot, 1 the first stop. @param {Trip} trip @param {Cargo} row */
export function stateOf(trip, row, step = 0) {
  const leavesAt = stopOf(trip, row) + 1;
  if (step === 0) {
    return 'aboard';
  }
  if (leavesAt <= step) {
    return leavesAt === step ? 'off' : 'gone';
  }
  return isReloaded(row, trip.stops[step - 1]) ? 'moved' : 'stays';
}

/** The rows that travel on after a step. @param {Trip} trip */
export const aboardAfter = (trip, step = 0) => trip.load.filter(row => stopOf(trip, row) >= step);

/** The share of a vehicle that rows fill by its load factors. @param {VehicleType | undefined} type @param {Units[]} rows */
export const factorShare = (type, rows) =>
  sum(rows, row => row.quantity / (type?.loadFactors?.find(factor => factor.itemType === row.itemType)?.units ?? Infinity));

/** A plan with the look-ups that its views need. */
export class PlanModel {
  /** @type {WeakMap<object, string>} */
  #searchTexts = new WeakMap();
  #holdCosts;
  /** Each truck's trips, in the order in which it makes them. @type {Map<string, Trip[]>} */
  duties = new Map();

  /** @param {PlanView} view */
  constructor(view) {
    this.view = view;
    this.plan = view.plan;
    this.clock = new PlanClock(view.timeZone, view.departAt);
    this.places = new Map(view.map.places.map(place => [place.id, place]));
    this.itemTypes = new Map(view.itemTypes.map(type => [type.id, type]));
    this.vehicleTypes = new Map(view.vehicleTypes.map(type => [type.id, type]));
    this.trips = new Map(view.plan.trips.map(trip => [trip.tripId, trip]));
    this.added = new Set(view.previous?.changes.added);
    this.replaced = new Map(view.previous?.changes.changed.map(change => [change.tripId, change.replaces]));
    this.retimed = new Set(view.previous?.changes.retimed);
    this.loads = new Map(Object.entries(view.loads));
    for (const trip of view.plan.trips) {
      if (trip.truck != null) {
        this.duties.set(trip.truck, [...this.duties.get(trip.truck) ?? [], trip]);
      }
    }
    /** A truck that has left may no longer be the site's. */
    this.trucks = [...new Set([...view.trucks ?? [], ...this.duties.keys()])];
    this.hasDepotsOrTrucks = view.depots.length > 1 || this.trucks.length > 0;
    this.held = view.plan.unassigned.filter(line => line.reason === 'held');
    /** The unassigned lines that could not go. */
    this.stranded = view.plan.unassigned.filter(line => line.reason !== 'held');
    this.#holdCosts = new Map(view.plan.unassigned.map((line, index) => [line, view.holdCosts?.[index] ?? 0]));
  }

  /** All the trips of a trip's vehicle. @param {Trip} trip */
  dutyOf(trip) {
    return trip.truck == null ? [trip] : this.duties.get(trip.truck) ?? [trip];
  }

  /** For all its units. @param {UnassignedLine} line */
  holdCostOf(line) {
    return line.quantity * (this.#holdCosts.get(line) ?? 0);
  }

  /** @param {string} id */
  nameOf(id) {
    return this.places.get(id)?.name || id;
  }

  /** @param {string} id */
  nameAndIdOf(id) {
    return this.nameOf(id) === id ? id : `${this.nameOf(id)} (${id})`;
  }

  /** Stop −1 is the depot and −2 the start of the empty run to it. After the last stop comes the trip's end.
   * @param {Trip} trip @param {number} index */
  nameOfStop(trip, index) {
    const place = index < -1 ? trip.start : index < trip.stops.length ? trip.stops[index]?.location : trip.end;
    return this.nameOf(place ?? trip.depot);
  }

  /** When a trip leaves its depot. One that has left keeps its own time, or its lack of one. Plans of format version 1 have only the
   * wave's. @param {Trip} trip */
  departureOf(trip) {
    const loaded = legEntries(trip).find(({ activity, leg }) => leg >= 0 && (activity === 'drive' || activity === 'unload'));
    return loaded?.from ?? trip.departAt ?? (trip.stops[0]?.arrival && this.view.departAt);
  }

  /** @param {Units} row */
  sizeOf(row) {
    const { length = 4, height = Math.min(1.5, length) } = this.itemTypes.get(row.itemType) ?? {};
    return { length, height };
  }

  /** @param {Units[]} rows */
  weightOf(rows) {
    return sum(rows, row => row.quantity * (this.itemTypes.get(row.itemType)?.weight ?? 0));
  }

  /** Whether a trip or a line mentions the text, which is already folded. @param {Trip | Units} subject @param {string} text */
  mentions(subject, text) {
    if (text && !this.#searchTexts.has(subject)) {
      const own = 'tripId' in subject ? [subject.tripId, subject.vehicleType, subject.truck, subject.driver] : [];
      const rows = 'tripId' in subject ? subject.load : [subject];
      const words = rows.flatMap(row => [row.orderId, this.nameAndIdOf(row.destination), row.itemType, ...row.unitIds ?? []]);
      this.#searchTexts.set(subject, folded([...own, ...words].join('\n')));
    }
    return !text || Boolean(this.#searchTexts.get(subject)?.includes(text));
  }
}
