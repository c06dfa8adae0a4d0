import { h } from '../common/dom.js';
import { count, number } from '../common/format.js';
import { table } from '../common/widgets.js';
import { vehicleDrawing } from '../vehicle/drawing.js';
import { isPinned, isReloaded, loadFor, stopClass, stopOf, unitsFor, unitsIn } from './model.js';
import { hoursThatDay } from './opening-hours.js';
import { distanceWords, emptyRuns, turnOf } from './route.js';
import { lateBadge } from './stepper.js';
import { entryWords, isPause, legEntries, minutesOf, periodOf } from './timeline.js';
import { actionCell } from './unassigned.js';
/** @import { PlanModel } from './model.js' */

/** What the yard loads by and the driver takes along. @param {PlanModel} model @param {Trip} trip @param {PlanHost} [host] */
export function loadingSheet(model, trip, host) {
  const { waveId, version } = model.view;
  const period = periodOf(trip);
  const clockChange = period && model.clock.changeNote(Date.parse(period.from), Date.parse(period.to));
  const weight = model.weightOf(trip.load);
  const onDecks = trip.load.some(row => row.deck != null);
  const facts = [
    ...trip.truck == null ? [] : [['Truck', `${trip.truck}, ${turnOf(model, trip)}`]],
    ...trip.driver ? [['Driver', trip.driver]] : [],
    ['Vehicle', trip.vehicleType],
    ...model.hasDepotsOrTrucks ? [] : [['From', model.nameOf(trip.depot)]],
    ['Load', count(unitsIn(trip.load), 'unit') + (weight > 0 ? `, ${number(weight)} kg` : '')],
    ['Distance', distanceWords(trip)],
    ...timeFacts(model, trip),
  ];
  const amendable = Boolean(host?.unitAction) && !trip.dispatched;
  return h('article', { class: amendable ? 'sheet amendable' : 'sheet', 'data-trip': trip.tripId },
    h('header', {},
      h('h1', { tabindex: -1 }, `Loading sheet ${trip.tripId}`),
      h('p', {}, waveId, version && ` · version ${version}`, trip.dispatched && ' · dispatched', isPinned(trip) && ' · pinned')),
    model.hasDepotsOrTrucks && depotBox(model, trip),
    h('dl', { class: facts.length > 5 && 'two-lines' }, facts.map(([name, value]) => h('div', {}, h('dt', {}, name), h('dd', {}, value)))),
    vehicleDrawing(model, trip, { loadingOrder: true }),
    h('div', { class: 'tables' },
      h('h2', {}, 'Loading order'), loadTable(model, trip, onDecks, amendable ? host : undefined),
      (onDecks || trip.load.some(row => row.position != null)) && h('p', { class: 'hint' },
        'Numbers in the drawing are the loading order.', onDecks && ' Positions run from the deck’s front to the unit’s.'),
      h('h2', {}, 'Stops'), stopTable(model, trip), lastRun(model, trip),
      clockChange && h('p', { class: 'hint' }, clockChange),
      reloadTable(model, trip)),
    h('footer', {}, ['Loaded by', 'Driver', 'Registration', 'Left at'].map(name => h('span', {}, name))));
}

/** The first thing on the sheet, since a driver who goes to the wrong depot loses the day. @param {PlanModel} model @param {Trip} trip */
function depotBox(model, trip) {
  const { before } = emptyRuns(trip);
  const entries = legEntries(trip);
  const run = entries.filter(entry => entry.leg < 0);
  const drives = run.filter(entry => entry.activity === 'drive');
  const departAt = model.departureOf(trip);
  const [setsOff, arrives] = [drives[0]?.from, drives.at(-1)?.to].map(time => time && model.clock.time(time, departAt));
  return h('div', { class: 'load-at' },
    h('h2', {}, `Load at ${model.nameAndIdOf(trip.depot)}`),
    h('div', { class: 'address' }, model.places.get(trip.depot)?.address),
    before && h('p', {},
      `Drive there empty from ${model.nameAndIdOf(before.from)}`, setsOff && `: set off ${setsOff}, arrive ${arrives}`, '.'),
    run.filter(isListedPause).map(pause => h('p', { class: 'hint' }, pauseWords(model, trip, entries, pause))));
}

/** @param {PlanModel} model @param {Trip} trip */
function lastRun(model, trip) {
  const { after } = emptyRuns(trip);
  const address = after && model.places.get(after.to)?.address;
  return after && h('p', { class: 'last-run' },
    'Then drive empty to ', h('b', {}, model.nameAndIdOf(after.to)), address && `, ${address}`, '.');
}

/** @param {LegEntry} entry */
const isListedPause = entry => isPause(entry) && minutesOf(entry) >= 1;

/** @param {PlanModel} model @param {Trip} trip @param {LegEntry[]} entries @param {LegEntry} pause */
function pauseWords(model, trip, entries, pause) {
  const { what, details } = entryWords(model, trip, entries, pause, model.departureOf(trip));
  return [h('b', {}, what), details];
}

/** Loading that takes no time has no start of its own. @param {PlanModel} model @param {Trip} trip */
function timeFacts(model, trip) {
  const { clock } = model;
  const departAt = model.departureOf(trip);
  const period = periodOf(trip);
  const loading = trip.timeline?.find(entry => entry.activity === 'load');
  return !departAt ? [] : [
    ...loading && loading.from !== departAt ? [['Start loading', clock.time(loading.from, departAt)]] : [],
    ['Departs', clock.time(departAt, '')],
    ...period ? [['Ends', clock.time(period.to, departAt)]] : [],
    ...clock.zone ? [['Times in', clock.zone]] : [],
  ];
}

/** @param {number} index @param {string} name */
const numberedStop = (index, name) => [h('span', { class: `dot ${stopClass(index)}` }, index + 1), ' ', name];

/** @param {PlanModel} model @param {Trip} trip @param {boolean} onDecks @param {PlanHost} [host] */
function loadTable(model, trip, onDecks, host) {
  const lanes = trip.load.some(row => (row.lane ?? 1) > 1);
  const onPositions = trip.load.some(row => row.position != null);
  const bays = model.loads.get(trip.tripId)?.bays;
  const vins = trip.load.some(row => row.unitIds?.length);
  /** @type {[string | false, (row: LoadRow, index: number) => Child][]} */
  const columns = [
    ['#No.', (_, index) => h('b', {}, index + 1)],
    [onDecks && 'Deck', row => [row.deck, lanes && `, lane ${row.lane ?? 1}`]],
    [onDecks && '#Position', row => `${(row.offset ?? 0).toFixed(2)} m`],
    [onPositions && 'Position', row => row.position],
    [!onDecks && !onPositions && '#Units', row => number(row.quantity)],
    [Boolean(bays) && 'Bay', (_, index) => bays?.[index]],
    ['Model', row => row.itemType],
    [vins && 'VIN', row => h('span', { class: 'code' }, row.unitIds?.join(' '))],
    ['Order', row => row.orderId],
    ['Stop', row => numberedStop(stopOf(trip, row), model.nameOf(row.destination))],
    ['Loaded', () => h('span', { class: 'tick' })],
    [Boolean(host) && '#Change', row => actionCell(host, row, trip)],
  ];
  return tableOf(columns, trip.load);
}

/** @param {PlanModel} model @param {Trip} trip */
function stopTable(model, trip) {
  /** The window that the arrival falls in. @param {TripStop} stop */
  const windowOf = stop => model.places.get(stop.location)?.windows?.find(({ to }) => Date.parse(to) >= Date.parse(stop.arrival ?? ''));
  /** @param {string} time */
  const withZone = time => model.clock.time(time, model.departureOf(trip));
  /** @param {TripStop} stop */
  const arrivalAt = stop => stop.arrival && [withZone(stop.arrival), lateBadge(loadFor(trip, stop))];
  /** @param {TripStop} stop */
  const hoursOf = stop => stop.arrival && hoursThatDay(model.places.get(stop.location), model.clock.shown(stop.arrival));
  /** @param {TripStop} stop */
  const addressOf = stop => model.places.get(stop.location)?.address;
  /** @type {[string | false, (stop: TripStop, index: number) => Child][]} */
  const columns = [
    ['Stop', (stop, index) => numberedStop(index, model.nameAndIdOf(stop.location))],
    [trip.stops.some(addressOf) && 'Address', stop => h('span', { class: 'address' }, addressOf(stop))],
    [trip.stops.some(stop => stop.via?.length) && 'Via', stop => waypoints(model, stop.via ?? [])],
    [trip.stops.some(stop => stop.arrival) && 'Arrival', arrivalAt],
    [trip.stops.some(hoursOf) && 'Open that day', hoursOf],
    [trip.stops.some(windowOf) && 'Open until', stop => [windowOf(stop)].map(open => open && withZone(open.to))],
    ['#Unload', stop => number(unitsFor(trip, stop))],
    ['Received by', () => h('span', { class: 'blank' })],
  ];
  return withPauses(model, trip, tableOf(columns, trip.stops));
}

/** Puts a row for each pause before the stop that its leg leads to. @param {PlanModel} model @param {Trip} trip @param {Element} stops */
function withPauses(model, trip, stops) {
  const entries = legEntries(trip);
  const rows = stops.querySelectorAll('tbody tr');
  const colspan = stops.querySelectorAll('th').length;
  for (const pause of entries.filter(entry => entry.leg >= 0 && isListedPause(entry))) {
    const row = h('tr', { class: 'pause' }, h('td', { colspan }, pauseWords(model, trip, entries, pause)));
    stops.querySelector('tbody')?.insertBefore(row, rows[pause.leg] ?? null);
  }
  return stops;
}

/** Whatever blocks a unit is loaded after it, so units come off in the reverse of the loading order.
 * @param {PlanModel} model @param {Trip} trip */
function reloadTable(model, trip) {
  /** @param {LoadRow} row */
  const described = row => h('span', { class: 'reload' },
    h('b', {}, `No. ${trip.load.indexOf(row) + 1}`), ` ${row.itemType} (${row.position ?? row.deck})`);
  const rows = trip.stops.flatMap((stop, index) => {
    const moved = trip.load.filter(row => isReloaded(row, stop)).reverse();
    return moved.length > 0 ? [[numberedStop(index, model.nameOf(stop.location)), moved.map(described)]] : [];
  });
  return rows.length > 0 && [h('h2', {}, 'Reloads'), table(['Stop', 'Drive off in this order, and put back in the same places'], rows)];
}

/** A fine road network passes hundreds of junctions, which no driver reads. @param {PlanModel} model @param {string[]} via */
function waypoints(model, via) {
  const names = via.map(id => model.nameOf(id));
  return (names.length > 8 ? [...names.slice(0, 4), '…', ...names.slice(-3)] : names).join(', ');
}

/** Leaves out the columns that have no name.
 * @template T @param {[string | false, (row: T, index: number) => Child][]} columns @param {T[]} rows */
function tableOf(columns, rows) {
  const shown = columns.filter(([name]) => name);
  return table(shown.map(([name]) => String(name)), rows.map((row, index) => shown.map(([, cell]) => cell(row, index))));
}
