import { h } from '../common/dom.js';
import { count, number, signed } from '../common/format.js';
import { badge, pagedList, panel, table } from '../common/widgets.js';
import { strandedUnits } from './figures.js';
import { unitsIn } from './model.js';
import { emptyRuns } from './route.js';
import { isPhone } from './unassigned.js';
/** @import { PlanModel } from './model.js' */

/** @param {PlanModel} model @param {PlanHost} host */
export function changesPanel(model, host) {
  const previous = model.view.previous;
  if (!previous) {
    return null;
  }
  const { added, changed, dropped, retimed = [] } = previous.changes;
  const before = new Map(previous.trips.map(trip => [trip.tripId, trip]));
  /** @param {string} id */
  const link = id => h('a', { href: host.link(id) }, id);
  const rows = [
    ...changed.map(({ tripId, replaces }) => () =>
      [badge('changed', 'info'), [link(tripId), ` replaces ${replaces}`],
        difference(model, before.get(replaces), model.trips.get(tripId))]),
    ...added.map(id => () => [badge('added', 'good'), link(id), outline(model, model.trips.get(id))]),
    ...dropped.map(id => () => [badge('dropped', 'bad'), id, outline(model, before.get(id))]),
    ...retimed.map(id => () => [badge('retimed', 'info'), link(id), movedTimes(model, before.get(id), model.trips.get(id))]),
  ];
  const kept = model.trips.size - added.length - changed.length - retimed.length;
  const tally = `${count(kept, 'trip')} unchanged, ${changed.length} changed, ${added.length} added, ${dropped.length} dropped`
    + (retimed.length > 0 ? `, ${retimed.length} retimed.` : '.');
  return panel(`Since version ${previous.version}`, 'changes',
    h('p', {}, tally, ' ', totalsDifference(previous.summary, model.plan.summary)),
    rows.length > 0 && h('details', { open: !isPhone() }, h('summary', {}, 'Trip by trip'),
      pagedList('changes', rows, 5, page => table(['Change', 'Trip', 'What'], page.map(row => row())))));
}

/** @param {PlanSummary} before @param {PlanSummary} after */
export function totalsDifference(before, after) {
  /** @type {[string, (summary: PlanSummary) => number][]} */
  const totals = [
    ['Units', ({ units }) => units], ['Unassigned', strandedUnits], ['Held', ({ heldUnits = 0 }) => heldUnits],
    ['Kilometres', ({ distance }) => distance], ['Cost', ({ cost }) => cost],
  ];
  return totals.filter(([, of]) => Math.abs(of(after) - of(before)) >= 0.005)
    .map(([name, of]) => `${name} ${signed(of(after) - of(before))}.`).join(' ');
}

/** @param {PlanModel} model @param {Trip} trip */
const stopNames = (model, trip) => trip.stops.map(stop => model.nameOf(stop.location)).join(' → ');

/** @param {PlanModel} model @param {Trip} [trip] */
const outline = (model, trip) => trip && `${trip.truck ?? trip.vehicleType} with ${count(unitsIn(trip.load), 'unit')}`
  + `${model.view.depots.length > 1 ? ` from ${model.nameOf(trip.depot)}` : ''} to ${stopNames(model, trip)}`;

/** What differs in who drives a trip, where it loads and where it runs empty.
 * @param {PlanModel} model @param {Trip} before @param {Trip} after */
function reassignments(model, before, after) {
  /** @param {Trip} trip */
  const vehicle = trip => trip.truck ?? (before.truck === after.truck ? trip.vehicleType : `hired ${trip.vehicleType}`);
  /** @param {string} words @param {string} [was] @param {string} [now] */
  const moved = (words, was, now) => was !== now && (now == null
    ? `No longer ${words.toLowerCase()} ${model.nameOf(was ?? '')}`
    : `${words} ${model.nameOf(now)}${was == null ? '' : ` instead of ${model.nameOf(was)}`}`);
  return [
    vehicle(before) !== vehicle(after) && `${vehicle(after)} instead of ${vehicle(before)}`,
    before.truck != null && before.truck === after.truck && before.vehicleType !== after.vehicleType
      && `${after.vehicleType} instead of ${before.vehicleType}`,
    after.driver && before.driver !== after.driver && `Driven by ${after.driver}`,
    moved('Loads at', before.depot, after.depot),
    moved('Starts empty from', before.start, after.start),
    moved('Ends at', before.end, after.end),
  ];
}

/** A retimed trip has the same stops in both versions. @param {PlanModel} model @param {Trip} [before] @param {Trip} [after] */
function movedTimes(model, before, after) {
  if (!before || !after) {
    return outline(model, after);
  }
  /** @param {Trip} trip */
  const times = trip => [trip.timeline?.[0]?.from ?? trip.departAt, ...trip.stops.map(stop => stop.arrival),
    emptyRuns(trip).after && trip.timeline?.at(-1)?.to]
    .map(time => time && model.clock.time(time));
  const events = ['Starts', ...after.stops.map(stop => `At ${model.nameOf(stop.location)}`), 'Ends'];
  const was = times(before);
  const moves = times(after).map((time, index) =>
    time && time !== was[index] && `${events[index]} ${time}${was[index] ? ` instead of ${was[index]}` : ''}`);
  const notes = [...reassignments(model, before, after), ...moves].filter(Boolean);
  return notes.length > 0 ? notes.map(note => h('div', {}, note)) : outline(model, after);
}

/** @param {PlanModel} model @param {Trip} [before] @param {Trip} [after] */
function difference(model, before, after) {
  if (!before || !after) {
    return outline(model, after);
  }
  /** @type {Map<string, number>} */
  const moved = new Map();
  for (const [trip, sign] of /** @type {const} */ ([[after, 1], [before, -1]])) {
    for (const row of trip.load) {
      const line = `${row.itemType} for ${model.nameOf(row.destination)} (${row.orderId})`;
      moved.set(line, (moved.get(line) ?? 0) + sign * row.quantity);
    }
  }
  const notes = [
    ...reassignments(model, before, after),
    stopNames(model, before) !== stopNames(model, after) && `Now to ${stopNames(model, after)}`,
    ...[...moved].map(([line, units]) => units !== 0 && `${units > 0 ? 'Takes on' : 'Gives up'} ${number(Math.abs(units))} × ${line}`),
  ].filter(Boolean);
  return notes.length > 0 ? notes.map(note => h('div', {}, note)) : 'The same orders, with other VINs, positions or times';
}
