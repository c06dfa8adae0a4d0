import { openDialog } from '../app/forms.js';
import { fill, h, keepingFocus, queryString } from '../common/dom.js';
import { count, localTime, number, signed } from '../common/format.js';
import { badge, button, pager } from '../common/widgets.js';
import { onceButton, showRefusal } from './controls.js';
import { historyPage } from './news.js';

const versionsPerPage = 10;

/** @param {string} waveId */
export const historyButton = waveId => onceButton('History', () => showHistory(waveId), { 'data-key': 'history' });

/** @param {string} waveId */
async function showHistory(waveId) {
  const list = h('div');
  /** @param {number} page */
  const show = async page => {
    const found = await historyPage(waveId, page, versionsPerPage);
    keepingFocus(() => fill(list, h('ol', { class: 'history' }, found.items.map(entry => historyEntry(waveId, entry))),
      pager('the history', found, to => show(to).catch(showRefusal))));
  };
  await show(1);
  openDialog('History', close => [h('h2', {}, 'History'), list, h('div', { class: 'actions' }, button('Close', close))], 'wide');
}

/** @param {string} waveId @param {HistoryEntry} entry */
function historyEntry(waveId, { version, planId, cost, costChange, vehicles, units, unassignedUnits, changes }) {
  const moved = costChange != null && Math.abs(costChange) >= 0.005;
  return h('li', {},
    h('div', { class: 'version' },
      planId ? h('a', { href: `#${queryString({ wave: waveId, plan: planId })}` }, `Version ${version}`) : h('b', {}, 'Being planned'),
      planId && h('small', {}, `${count(vehicles ?? 0, 'vehicle')}, ${count(units ?? 0, 'unit')}`,
        unassignedUnits ? `, ${number(unassignedUnits)} left behind` : null),
      cost != null && h('span', { class: 'cost' }, `Cost ${number(cost)} `, moved && badge(signed(costChange)))),
    changes.map(({ at, text, undone }) => h('p', {},
      h('time', { datetime: at }, localTime(at)), h('span', {}, undone ? [h('s', {}, text), ' ', badge('undone')] : text))));
}
