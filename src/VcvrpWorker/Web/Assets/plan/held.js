import { h } from '../common/dom.js';
import { count, listed, number, sum } from '../common/format.js';
import { pagedList, panel, table } from '../common/widgets.js';
import { unitsIn } from './model.js';
import { actionCell, actionColumn, lineCells } from './unassigned.js';
/** @import { PlanModel } from './model.js' */

/** A longer list starts folded, so that it does not push the trips out of sight. */
const mostHeldLinesUnfolded = 2;
const mostHeldPlacesNamed = 6;

/** Holding is the plan's choice and needs no remedy, so it is no warning. @param {PlanModel} model @param {PlanHost} [host] */
export function heldPanel(model, host) {
  const { held } = model;
  const cost = sum(held, line => model.holdCostOf(line));
  const places = [...new Set(held.map(line => line.destination))].map(id => model.nameOf(id));
  return held.length > 0 && panel(`${count(unitsIn(held), 'unit')} held for a later wave`, 'held',
    h('p', {}, `For ${listed(places, mostHeldPlacesNamed)}. Holding adds ${number(cost)} to the plan’s cost.`),
    h('details', { open: held.length <= mostHeldLinesUnfolded },
      h('summary', {}, `${count(held.length, 'line')}, and what sending would cost`), heldTable(model, 'held lines', held, host)));
}

/** @param {PlanModel} model @param {string} name @param {UnassignedLine[]} lines @param {PlanHost} [host] */
export function heldTable(model, name, lines, host) {
  return pagedList(name, lines, 5, page => table(['Order', 'Destination', 'Units', '#Hold cost', 'Why', ...actionColumn(host)],
    page.map(line => [...lineCells(model, line), number(model.holdCostOf(line)), line.detail, actionCell(host, line)])));
}
