import { h } from '../common/dom.js';
import { number } from '../common/format.js';
import { button } from '../common/widgets.js';

export const mostSheetsUnasked = 50;

/** Offers a range of the sheets or all of them, and stays open while they are made.
 * @param {Trip[]} trips @param {(chosen: Trip[], progressed: (sheets: number) => void) => Promise<void>} printChosen
 * @param {() => void} cancel */
export function askWhichSheets(trips, printChosen, cancel) {
  /** @param {number} value */
  const place = value => /** @type {HTMLInputElement} */ (h('input', { type: 'number', required: true, min: 1, max: trips.length, value }));
  const [first, last] = [place(1), place(mostSheetsUnasked)];
  const range = () => trips.slice(first.valueAsNumber - 1, last.valueAsNumber);
  const which = h('p', { class: 'hint', 'aria-live': 'polite' });
  const describeRange = () => {
    last.min = first.validity.valid ? first.value : '1';
    const chosen = first.validity.valid && last.validity.valid ? range() : [];
    which.textContent = chosen.length > 0 ? `From trip ${chosen[0].tripId} to trip ${chosen[chosen.length - 1].tripId}.` : '';
  };
  const progress = /** @type {HTMLProgressElement} */ (h('progress', { 'aria-label': 'Sheets made', hidden: true }));
  let areMade = false;

  /** @param {Trip[]} chosen */
  const start = chosen => {
    Object.assign(progress, { hidden: false, max: chosen.length, value: 0 });
    return printChosen(chosen, sheets => {
      progress.value = sheets;
      areMade = sheets === chosen.length;
      if (areMade) {
        dialog.close();
      }
    });
  };
  /** @param {SubmitEvent} event */
  const onsubmit = event => {
    event.preventDefault();
    start(range());
  };
  const onclose = () => {
    dialog.remove();
    if (!areMade) {
      cancel();
    }
  };

  const title = `Print ${number(trips.length)} loading sheets?`;
  const dialog = /** @type {HTMLDialogElement} */ (h('dialog', { 'aria-label': title, onclose },
    h('form', { class: 'stack', onsubmit, oninput: describeRange },
      h('h2', {}, title),
      h('p', {}, 'Each takes at least a page. Print some of them now, or cancel and narrow the trips with the search and the filter.'),
      h('div', { class: 'range' }, h('label', { class: 'field' }, 'From sheet', first), h('label', { class: 'field' }, 'To sheet', last)),
      which,
      progress,
      h('div', { class: 'actions' },
        h('button', { class: 'primary' }, 'Print these'),
        button(`Print all ${number(trips.length)}`, () => start(trips)),
        button('Cancel', () => dialog.close())))));
  describeRange();
  addEventListener('hashchange', () => dialog.close(), { once: true });
  document.body.appendChild(dialog).showModal();
}
