import { tripChart } from '../chart/chart.js';
import { fill, h, keepingFocus } from '../common/dom.js';
import { count, folded, number, percent, sum } from '../common/format.js';
import { badge, button, pager, panel, searchBox, select } from '../common/widgets.js';
import { countAndCost } from './figures.js';
import { heldTable } from './held.js';
import { RoutePicture } from './map.js';
import { isPinned, lateUnitsIn, unitsIn } from './model.js';
import { printSheets } from './print.js';
import { assignmentLine, distanceWords } from './route.js';
import { loadStepper } from './stepper.js';
import { unassignedTable } from './unassigned.js';
/** @import { PlanModel } from './model.js' */

const tripsPerPage = 20;

/** The chart, and under it the map beside the trips, a page of them at a time.
 * @param {PlanModel} model @param {PlanHost} host @param {TripFilter} filter */
export function tripBrowser(model, host, filter) {
  /** @param {Partial<TripFilter>} change */
  const narrow = change => {
    Object.assign(filter, { page: 1, trip: undefined, truck: undefined }, change);
    keepingFocus(redraw);
  };
  const search = searchBox(`Find a VIN, order, dealer or ${model.trucks.length > 0 ? 'truck' : 'trip'}`, filter.text,
    text => narrow({ text }));
  const map = new RoutePicture(model, place => narrow({ place }));
  const chart = tripChart(model, {
    pointed: trip => trip ? map.highlight(trip) : map.show(found),
    picked: ({ tripId }) => narrow({ trip: tripId === filter.trip ? undefined : tripId }),
    pickedTruck: truck => narrow({ truck: truck === filter.truck ? undefined : truck }),
  });
  const groups = tripGroups(model);
  const tally = h('span', { class: 'tally', 'aria-live': 'polite' });
  const list = h('div', { class: 'trip-list' });
  let found = model.plan.trips;

  function redraw() {
    const text = folded(filter.text);
    const inGroup = groups.get(filter.only) ?? (() => true);
    const { place } = filter;
    const matching = model.plan.trips.filter(trip => inGroup(trip) && model.mentions(trip, text) && (!place || callsAt(trip, place)));
    const chosen = matching.filter(trip => filter.truck ? trip.truck === filter.truck : trip.tripId === filter.trip);
    found = chosen.length > 0 ? chosen : matching;
    chart?.show(matching, chosen);
    const [behind, held] = [model.stranded, model.held].map(lines => text ? lines.filter(line => model.mentions(line, text)) : []);
    const page = Math.max(1, Math.min(filter.page, Math.ceil(found.length / tripsPerPage)));
    tally.textContent = found.length === model.trips.size ? number(found.length) : `${number(found.length)} of ${number(model.trips.size)}`;
    map.show(found);
    fill(list,
      (chosen.length > 0 || place) && h('p', { class: 'working' },
        chosen.length > 0
          ? `${filter.truck ? `The trips of ${filter.truck}` : `Trip ${filter.trip}`}, chosen in the chart.`
          : `Trips that ${model.view.depots.includes(place ?? '') ? 'load or stop' : 'stop'} at ${model.nameAndIdOf(place ?? '')}.`,
        button('Show all', () => narrow({ place: undefined }))),
      behind.length > 0 && panel('Found among the unassigned', 'warn', unassignedTable(model, 'unassigned matches', behind, host)),
      held.length > 0 && panel('Found among the held', '', heldTable(model, 'held matches', held, host)),
      found.length === 0 && h('p', { class: 'empty' }, model.trips.size ? 'No trip matches.' : 'This plan has no trips.'),
      found.slice((page - 1) * tripsPerPage, page * tripsPerPage).map(trip => tripCard(model, host, trip, text, () => map.highlight(trip))),
      pager('trips', { page, pageSize: tripsPerPage, total: found.length }, to => {
        narrow({ page: to });
        list.querySelector('a')?.focus();
      }));
  }

  redraw();
  return [chart?.element, h('div', { class: 'plan-body' }, map.element,
    h('section', { class: 'trips', onmouseleave: () => map.show(found) },
      h('div', { class: 'toolbar' },
        h('h2', {}, 'Trips ', tally), search,
        select({ 'aria-label': 'Which trips', 'data-key': 'group', onchange: event => narrow({ only: event.target.value }) },
          [...groups.keys()].map(name => [name, name]), filter.only),
        button('Print sheets', () => printSheets(model, found))),
      host.unitAction && model.plan.trips.some(trip => !trip.dispatched) && h('p', { class: 'hint drag-hint' },
        'Choose a car to move or cancel it', h('span', { class: 'for-pointer' }, ', or drag it to another trip'), '.'),
      list))];
}

/** @param {Trip} trip @param {string} place */
const callsAt = (trip, place) => trip.depot === place || trip.stops.some(stop => stop.location === place);

/** @param {PlanModel} model */
function tripGroups(model) {
  /** @type {Map<string, (trip: Trip) => boolean>} */
  const groups = new Map();
  groups.set('All trips', () => true).set('Not dispatched', trip => !trip.dispatched).set('Dispatched', trip => trip.dispatched);
  if (model.plan.trips.some(isPinned)) {
    groups.set('Pinned', isPinned);
  }
  if (model.view.previous) {
    groups.set('Added or changed', trip => model.added.has(trip.tripId) || model.replaced.has(trip.tripId));
  }
  if (model.retimed.size > 0) {
    groups.set('Retimed', trip => model.retimed.has(trip.tripId));
  }
  if (model.plan.summary.lateUnits) {
    groups.set('With late units', trip => lateUnitsIn(trip.load) > 0);
  }
  for (const type of Object.keys(model.plan.summary.vehiclesByType)) {
    groups.set(`Type: ${type}`, trip => trip.vehicleType === type);
  }
  for (const depot of model.view.depots.length > 1 ? model.view.depots : []) {
    groups.set(`Depot: ${model.nameAndIdOf(depot)}`, trip => trip.depot === depot);
  }
  if (model.duties.size > 0) {
    groups.set('Own trucks', trip => trip.truck != null).set('Hired', trip => trip.truck == null);
  }
  for (const truck of model.trucks.filter(id => model.duties.has(id))) {
    groups.set(`Truck: ${truck}`, trip => trip.truck === truck);
  }
  return groups;
}

/** @param {PlanModel} model @param {PlanHost} host @param {Trip} trip @param {string} text @param {() => void} pointed */
function tripCard(model, host, trip, text, pointed) {
  const id = trip.tripId;
  const sought = text && trip.load.some(row => model.mentions(row, text)) ? text : undefined;
  const reloads = sum(trip.stops, stop => stop.reloads ?? 0);
  const reloadCost = reloads * (model.vehicleTypes.get(trip.vehicleType)?.reloadCost ?? 0);
  const late = lateUnitsIn(trip.load);
  const look = host.unitAction && !trip.dispatched ? 'trip amendable' : 'trip';
  return h('article', { class: look, 'aria-label': `Trip ${id}`, 'data-trip': id, onmouseenter: pointed, onfocusin: pointed },
    h('header', {},
      h('h3', {}, id), h('span', { class: 'type' }, trip.vehicleType),
      trip.dispatched && badge('dispatched', 'good'),
      isPinned(trip) && h('span', { class: 'badge pinned' }, 'pinned'),
      model.added.has(id) && badge('added', 'info'),
      model.replaced.has(id) && badge(`replaces ${model.replaced.get(id)}`, 'info'),
      model.retimed.has(id) && badge('retimed', 'info'),
      reloads > 0 && badge(countAndCost(reloads, 'reload', reloadCost), 'warn'),
      late > 0 && badge(countAndCost(late, 'late unit', trip.lateCost), 'bad'),
      h('span', { class: 'facts' },
        [count(unitsIn(trip.load), 'unit'), `${percent(trip.utilization)} full`, distanceWords(trip)]
          .map(fact => h('span', {}, fact))),
      h('span', { class: 'actions' },
        h('a', { class: 'button', href: host.link(id), 'aria-label': `Loading sheet ${id}`, 'data-key': `trip ${id}` }, 'Loading sheet'),
        host.tripAction?.(trip))),
    assignmentLine(model, trip),
    loadStepper(model, trip, sought));
}
