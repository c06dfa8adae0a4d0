import { h } from '../common/dom.js';
import { count, number } from '../common/format.js';
import { badge, pagedList, panel, table } from '../common/widgets.js';
import { unitsIn } from './model.js';
/** @import { PlanModel } from './model.js' */

const unitIdsInPlace = 3;

/** @param {PlanModel} model */
export function unassignedPanel(model) {
  const { stranded } = model;
  return stranded.length > 0 && panel(`${count(unitsIn(stranded), 'unit')} unassigned`, 'warn unassigned',
    unassignedTable(model, 'unassigned lines', stranded));
}

/** @param {PlanModel} model @param {string} name @param {UnassignedLine[]} lines */
export function unassignedTable(model, name, lines) {
  return pagedList(name, lines, 5, page => table(['Order', 'Destination', 'Units', 'Reason'], page.map(line => [
    ...lineCells(model, line),
    [
      badge(line.reason.replaceAll('-', ' '), 'warn'), ' ', line.detail,
      model.holdCostOf(line) > 0 && ` Its hold cost of ${number(model.holdCostOf(line))} is part of the plan’s cost.`,
    ],
  ])));
}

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

/** @param {string[]} warnings */
export function warningsPanel(warnings) {
  return warnings.length > 0 && panel(count(warnings.length, 'warning'), 'warn',
    pagedList('warnings', warnings, 5, page => h('ul', {}, page.map(warning => h('li', {}, warning)))));
}
