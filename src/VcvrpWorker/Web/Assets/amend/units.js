import { field, input } from '../app/forms.js';
import { h } from '../common/dom.js';
import { count, number } from '../common/format.js';
import { button } from '../common/widgets.js';
import { unitsIn } from '../plan/model.js';
import { ChoiceList, choiceRow } from './choice-list.js';
import { askToAmend, offerChoices } from './controls.js';
/** @import { Amender } from './amender.js' */
/** @import { PlanModel } from '../plan/model.js' */

/** @param {Units} line @returns {UnitSelection[]} */
export function selectionsOf({ orderId, destination, itemType, quantity, unitIds = [] }) {
  const unnamed = quantity - unitIds.length;
  return [...unitIds.map(unitId => ({ unitId })), ...unnamed > 0 ? [{ orderId, destination, itemType, quantity: unnamed }] : []];
}

/** What a button calls a line. @param {Units} line */
export const shortNameOf = line =>
  line.quantity === 1 && line.unitIds?.[0] || `${number(line.quantity)} × ${line.itemType} of ${line.orderId}`;

/** Such as "Mirlo V0X12 for Málaga". @param {PlanModel} model @param {Units[]} lines */
export function unitWords(model, lines) {
  const [{ itemType, quantity, unitIds, destination }] = lines;
  const what = lines.length > 1 ? count(unitsIn(lines), 'unit')
    : quantity === 1 ? [itemType, ...unitIds ?? []].join(' ') : `${number(quantity)} × ${itemType}`;
  return `${what} for ${model.nameOf(destination)}`;
}

/** Lets the dispatcher narrow lines to some of their units: by VIN where they have them, and else by number.
 * @param {Units[]} lines @param {() => void} [changed] @returns {{ element: Child, chosen: () => UnitSelection[] }} */
export function unitPicker(lines, changed) {
  const all = lines.flatMap(selectionsOf);
  if (unitsIn(lines) === 1) {
    return { element: null, chosen: () => all };
  }
  const controls = all.map(({ unitId, quantity }) => /** @type {HTMLInputElement} */ (unitId
    ? input('unit', { type: 'checkbox', checked: true })
    : input('quantity', { type: 'number', min: all.length > 1 ? 0 : 1, max: quantity, value: quantity, required: true })));
  const ticks = controls.filter(control => control.type === 'checkbox');
  const toggle = () => {
    const checked = !ticks.every(tick => tick.checked);
    ticks.forEach(tick => tick.checked = checked);
    changed?.();
  };
  const element = h('fieldset', { class: 'unit-picker', oninput: changed }, h('legend', {}, 'Which units'),
    all.map(({ unitId, orderId, itemType, quantity }, index) => unitId
      ? h('label', { class: 'code' }, controls[index], unitId)
      : field(`How many of ${quantity} × ${itemType} (${orderId})`, controls[index])),
    ticks.length > 2 && button('All or none', toggle));
  const chosen = () => all.flatMap((selection, index) => {
    const { checked, valueAsNumber: quantity } = controls[index];
    return selection.unitId ? checked ? [selection] : [] : quantity > 0 ? [{ ...selection, quantity }] : [];
  });
  return { element, chosen };
}

/** @param {UnitSelection[]} units */
export function atLeastOne(units) {
  if (units.length === 0) {
    throw new Error('Choose at least one unit.');
  }
  return units;
}

/** @param {Amender} amender @param {PlanModel} model @param {Units} line */
export function askToCancel(amender, model, line) {
  const picker = unitPicker([line]);
  askToAmend(amender, `Cancel ${unitWords(model, [line])}?`,
    [picker.element, h('p', {}, 'What is cancelled stays out of this wave, even if a later file repeats it, until you restore it.')],
    line.quantity > 1 ? 'Cancel these units' : 'Cancel this car', () => ({ cancelUnits: atLeastOne(picker.chosen()) }));
}

/** @param {Amender} amender */
export function showCancelled(amender) {
  /** @param {UnitSelection} unit */
  const nameOf = unit => unit.unitId ?? `${number(unit.quantity ?? 1)} × ${unit.itemType} of ${unit.orderId}`;
  const list = new ChoiceList('units', 8, nameOf);
  offerChoices(amender, 'Cancelled units', choice => {
    const units = amender.wave?.amendments?.cancelledUnits ?? [];
    return units.length === 0 ? h('p', {}, 'No unit is cancelled.') : [
      list.draw(units, unit => choiceRow(nameOf(unit), unit.destination && `for ${amender.model?.nameOf(unit.destination)}`, [
        (unit.quantity ?? 1) > 1 && choice('Restore one', () => ({ restoreUnits: [{ ...unit, quantity: 1 }] }),
          { 'aria-label': `Restore one of ${nameOf(unit)}`, 'data-key': 'restore' }),
        choice('Restore', () => ({ restoreUnits: [unit] }), { 'aria-label': `Restore ${nameOf(unit)}`, 'data-key': 'restore' }),
      ])),
      units.length > 1 && h('div', {}, choice('Restore all', () => ({ restoreUnits: units }))),
    ];
  }, { staysOpen: true });
}
