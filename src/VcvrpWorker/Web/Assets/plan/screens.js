import { h } from '../common/dom.js';
import { count, listed, number } from '../common/format.js';
import { button } from '../common/widgets.js';
import { changesPanel } from './changes.js';
import { figures } from './figures.js';
import { heldPanel } from './held.js';
import { offerForPrint } from './print.js';
import { loadingSheet } from './sheet.js';
import { loadStepper } from './stepper.js';
import { tripBrowser } from './trips.js';
import { alreadyDispatchedPanel, unassignedPanel } from './unassigned.js';
import { planWarnings } from './warnings.js';
/** @import { PlanModel } from './model.js' */

const mostDepotsNamed = 4;

let arePicturesUnfolded = false;

/** What needs a decision comes first. @param {PlanModel} model @param {PlanHost} host @param {TripFilter} filter */
export function planScreen(model, host, filter) {
  return [
    unassignedPanel(model, host),
    planWarnings(model.plan.warnings),
    alreadyDispatchedPanel(model.plan.alreadyDispatched ?? []),
    figures(model),
    heldPanel(model, host),
    changesPanel(model, host),
    picturesToggle(),
    tripBrowser(model, host, filter),
  ];
}

/** On a phone the chart and the map would stand between the figures and the first trip, so there they start folded. */
function picturesToggle() {
  const toggle = button('Chart and map', () => {
    arePicturesUnfolded = !arePicturesUnfolded;
    toggle.ariaExpanded = String(arePicturesUnfolded);
  }, { class: 'pictures', 'aria-expanded': String(arePicturesUnfolded), 'data-key': 'pictures' });
  return toggle;
}

/** One load that has been checked, with no route. @param {PlanModel} model @param {PlanHost} host */
export function loadScreen(model, host) {
  return [
    model.plan.warnings.map(advice => h('p', {}, advice)),
    model.plan.trips.map(trip => h('article', { class: 'trip', 'aria-label': trip.tripId },
      h('header', {},
        h('h2', {}, trip.tripId), h('span', { class: 'type' }, trip.vehicleType),
        h('span', { class: 'actions' }, h('a', { class: 'button', href: host.link(trip.tripId) }, 'Loading sheet'))),
      loadStepper(model, trip))),
  ];
}

/** @param {PlanModel} model */
export function planFacts(model) {
  const { departAt, depots } = model.view;
  const { algorithm, solveSeconds, stopReason } = model.plan.summary;
  const later = model.plan.trips.some(trip => Date.parse(model.departureOf(trip) || '') > Date.parse(departAt ?? ''));
  return [
    `From ${depots.length > mostDepotsNamed ? count(depots.length, 'depot') : listed(depots.map(id => model.nameOf(id)))}`,
    departAt && `${later ? 'Earliest start' : 'Departs'} ${model.clock.time(departAt, '')}`,
    departAt && model.clock.zone && `Times in ${model.clock.zone}`,
    `Planned by ${algorithm} in ${number(Math.max(0.01, solveSeconds))} s${stopReason === 'cancelled' ? ', cut short' : ''}`,
  ];
}

/** @param {PlanModel} model @param {PlanHost} host @param {string} tripId */
export function sheetScreen(model, host, tripId) {
  const trips = model.plan.trips;
  const index = trips.findIndex(trip => trip.tripId === tripId);
  const back = h('a', { class: 'button', href: host.link(), 'data-key': 'back' }, '← Plan');
  if (index < 0) {
    const heir = [...model.replaced].find(([, replaces]) => replaces === tripId)?.[0];
    return h('div', { class: 'empty' },
      h('h1', { tabindex: -1 }, `Trip ${tripId} is not in this plan`),
      h('p', {}, heir
        ? ['It was replaced by ', h('a', { href: host.link(heir) }, heir), '.']
        : 'A replan may have dropped or replaced it.'),
      back);
  }
  /** @param {string} label @param {Trip} [trip] */
  const neighbour = (label, trip) => trip && h('a', { class: 'button', href: host.link(trip.tripId) }, label);
  const screen = h('div', { class: 'sheet-screen' },
    h('div', { class: 'toolbar' }, back, neighbour('Previous trip', trips[index - 1]), neighbour('Next trip', trips[index + 1]),
      h('span', { class: 'actions' }, host.tripAction?.(trips[index]), button('Print', () => print(), { class: 'primary' }))),
    loadingSheet(model, trips[index], host));
  offerForPrint(screen, model, [trips[index]]);
  return screen;
}

/** Back from a loading sheet, the reader is where they left the list. @param {string | null} tripId */
export function returnToTrip(tripId) {
  const link = /** @type {HTMLElement | null} */ (document.querySelector(`[data-key="${CSS.escape(`trip ${tripId}`)}"]`));
  link?.focus({ preventScroll: true });
  link?.scrollIntoView({ block: 'center' });
}
