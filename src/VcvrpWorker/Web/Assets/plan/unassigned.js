import { h } from '../common/dom.js';
import { foldedText } from '../common/folds.js';
import { count, number } from '../common/format.js';
import { badge, pagedList, panel, table } from '../common/widgets.js';
import { unitsIn } from './model.js';
/** @import { PlanModel } from './model.js' */

const unitIdsInPlace = 3;

/** Outlasts a new version, for the dispatcher who works through the lines on a phone. */
let areLinesUnfolded = false;

/** @param {PlanModel} model @param {PlanHost} [host] */
export function unassignedPanel(model, host) {
  const { stranded } = model;
  const lines = unassignedTable(model, 'unassigned lines', stranded, host);
  const folding = { open: areLinesUnfolded, ontoggle: (/** @type {ToggleEvent} */ event) => areLinesUnfolded = event.newState === 'open' };
  return stranded.length > 0 && panel(`${count(unitsIn(stranded), 'unit')} unassigned`, 'warn unassigned',
    isPhone() && stranded.length > 1
      ? h('details', folding, h('summary', {}, `${count(stranded.length, 'line')}, and why`), lines)
      : lines);
}

/** @param {PlanModel} model @param {string} name @param {UnassignedLine[]} lines @param {PlanHost} [host] */
export function unassignedTable(model, name, lines, host) {
  const columns = ['Order', 'Destination', 'Units', 'Reason', ...actionColumn(host)];
  return pagedList(name, lines, 5, page => table(columns, page.map(line => [
    ...lineCells(model, line),
    [
      badge(line.reason.replaceAll('-', ' '), 'warn'), ' ', isPhone() ? foldedText(line.detail ?? '') : line.detail,
      model.holdCostOf(line) > 0 && ` Its hold cost of ${number(model.holdCostOf(line))} is part of the plan’s cost.`,
    ],
    actionCell(host, line),
  ])));
}

/** There each row of a table is a card, and a few would push the trips far down. */
export const isPhone = () => matchMedia('screen and (width < 720px)').matches;

/** @param {PlanHost} [host] */
export const actionColumn = host => host?.unitAction ? ['#Change'] : [];

/** @param {PlanHost | undefined} host @param {Units} units @param {Trip} [trip] */
export const actionCell = (host, units, trip) =>
  host?.unitAction && h('span', { class: 'actions unit-actions' }, host.unitAction(units, trip));

/** A line's order, destination and units. @param {PlanModel} model @param {UnassignedLine} line @returns {Child[]} */
export const lineCells = (model, line) =>
  [line.orderId, model.nameAndIdOf(line.destination), [`${number(line.quantity)} × ${line.itemType}`, unitIdList(line.unitIds ?? [])]];

/** @param {string[]} ids */
function unitIdList(ids) {
  const list = h('div', { class: 'code' }, ids.join(' '));
  return ids.length > unitIdsInPlace ? h('details', {}, h('summary', {}, count(ids.length, 'VIN')), list) : list;
}

/** @param {DispatchedUnit[]} units */
export function alreadyDispatchedPanel(units) {
  return units.length > 0 && panel(`${count(units.length, 'unit')} already dispatched`, 'already-dispatched',
    pagedList('already dispatched units', units, 5, page => table(['VIN', 'Left in wave', 'On trip'],
      page.map(unit => [h('span', { class: 'code' }, unit.unitId), unit.waveId, unit.tripId]))));
}
