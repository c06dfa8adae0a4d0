import { h } from '../common/dom.js';
import { count, number, percent } from '../common/format.js';
import { qualityOf } from './quality.js';
/** @import { PlanModel } from './model.js' */

/** The units that could not go, which leaves out those that are held. @param {PlanSummary} summary */
export const strandedUnits = ({ unassignedUnits, heldUnits = 0 }) => unassignedUnits - heldUnits;

/** @param {PlanModel} model */
export function figures(model) {
  const { summary } = model.plan;
  const fleet = Object.entries(summary.vehiclesByType).map(([type, used]) => `${number(used)} × ${type}`).join(', ');
  const left = strandedUnits(summary);
  const { emptyDistance, heldUnits } = summary;
  return h('dl', { class: 'figures' },
    figure('Vehicles', number(summary.vehicles), [fleet, tripsByOwner(model)]),
    figure('Units', number(summary.units), [
      left ? `${number(left)} more unassigned` : !heldUnits && 'none left behind',
      heldUnits ? h('div', { class: 'calm' }, `${number(heldUnits)} more held`) : null,
      summary.lateUnits ? h('div', { class: 'late' }, `${number(summary.lateUnits)} late`) : null,
    ], left ? 'warn' : ''),
    figure('Distance', `${number(summary.distance)} km`, [
      `vehicles ${percent(summary.utilization)} full`,
      emptyDistance ? h('div', {}, `${percent(emptyDistance / summary.distance, 1)} empty: ${number(emptyDistance)} km`) : null,
    ]),
    figure('Cost', number(summary.cost), [
      summary.units > 0 && `${number(summary.cost / summary.units)} a unit`,
      summary.reloads ? h('div', {}, countAndCost(summary.reloads, 'reload', summary.reloadCost)) : null,
      summary.hoursCost ? h('div', {}, `hours cost ${number(summary.hoursCost)}`) : null,
      summary.lateUnits ? h('div', {}, countAndCost(summary.lateUnits, 'late unit', summary.lateCost)) : null,
      summary.holdCost ? h('div', {}, `holding costs ${number(summary.holdCost)}`) : null,
    ]),
    savingFigure(summary, Boolean(model.view.holdCosts)),
    qualityFigure(model.plan));
}

/** Only trucks make a plan's trips outnumber its vehicles. @param {PlanModel} model */
function tripsByOwner({ trips, trucks, duties, plan }) {
  const hired = plan.trips.filter(trip => trip.truck == null).length;
  const used = duties.size < trucks.length ? `${number(duties.size)} of ${count(trucks.length, 'truck')}` : count(duties.size, 'truck');
  return trucks.length > 0 && h('div', {}, h('b', {}, count(trips.size, 'trip')),
    hired > 0 ? `: ${number(trips.size - hired)} by ${used}, ${number(hired)} hired` : ` by ${used}`);
}

/** @param {number} amount @param {string} noun @param {number} [cost] */
export const countAndCost = (amount, noun, cost) => count(amount, noun) + (cost ? ` for ${number(cost)}` : '');

/** @param {string} name @param {string} value @param {Child} note */
function figure(name, value, note, tone = '') {
  return h('div', { class: tone }, h('dt', {}, name), h('dd', { class: 'value' }, value), h('dd', { class: 'note' }, note));
}

/** @param {PlanSummary} summary @param {boolean} mayHold Whether any order has a hold cost. */
function savingFigure({ baseline, algorithm, cost, vehicles, unassignedUnits }, mayHold) {
  const name = 'Saving against dpm-mst';
  if (!baseline) {
    return figure(name, '–', algorithm === 'dpm-mst' ? 'this is the dpm-mst plan' : 'not compared');
  }
  const extra = baseline.unassignedUnits - unassignedUnits;
  const saved = baseline.cost - cost;
  const published = `dpm-mst leaves ${number(baseline.unassignedUnits)} and costs ${number(baseline.cost)}`;
  // Costs compare only between plans that deliver as much, or that pay for what they hold.
  if (extra !== 0 && !mayHold) {
    return figure(name, extra > 0 ? `${count(extra, 'more unit')}` : 'Higher priorities', published, 'good');
  }
  // The baseline does not say how many of its units had to go, so a dearer plan cannot be judged against it.
  if (mayHold && saved < 0) {
    return figure(name, '–', published);
  }
  const spared = baseline.vehicles - vehicles;
  const fleet = spared === 0 ? '' : `, ${count(Math.abs(spared), spared > 0 ? 'fewer vehicle' : 'more vehicle')}`;
  const note = saved === 0 ? 'the same cost' : `${number(Math.abs(saved))} ${saved > 0 ? 'less' : 'more'}`;
  return figure(name, percent(baseline.cost ? saved / baseline.cost : 0, 1),
    [note + fleet, extra !== 0 && h('div', {}, `dpm-mst leaves ${number(baseline.unassignedUnits)}`)], saved > 0 ? 'good' : '');
}

/** A floor far below the cost would read as a saving missed, so it is folded, with the words that explain it. @param {Plan} plan */
function qualityFigure(plan) {
  const { verdict, proof, isClose } = qualityOf(plan);
  return isClose
    ? figure('Quality', verdict, `Proven: ${proof}`, 'good quality')
    : figure('Quality', verdict, h('details', {}, h('summary', {}, 'What is proven'), proof), 'quality');
}
