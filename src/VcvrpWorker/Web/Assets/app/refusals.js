// The batches of a wave that were refused and have not been accepted since.
import { fill, h, keepingFocus } from '../common/dom.js';
import { count, localTime, number } from '../common/format.js';
import { button, pagedList } from '../common/widgets.js';
import { setDismissed, undismissedRefusals } from './dismissals.js';
import { faultList, wordedFault } from './faults.js';

/** By their times, so that a refusal stays open while its wave changes around it. @type {Set<string>} */
const openedRefusals = new Set();

/** One line that leads to the wave's list of refusals. @param {WaveOverview} wave */
export const refusalLine = wave => followingDismissals(wave, standing => standing.length > 0 && h('p', { class: 'refusal-line' },
  h('span', {},
    standing.length > 1 ? `${number(standing.length)} batches refused. Latest: ` : 'Refused: ',
    [standing[0].batchId, standing[0].errors.slice(0, 1).map(error => wordedFault(error).place)].flat().filter(Boolean).join(', ')),
  button('Show', showNewestRefusal, { class: 'inline', 'aria-label': 'Show refusals', 'data-key': 'show refusals' }),
  button('Dismiss', () => markDismissed(wave, standing, true), { class: 'inline', 'aria-label': 'Dismiss refusals' })));

/** Each starts folded, but for the newest in a wave that has nothing else to show. @param {WaveOverview} wave */
export const refusalList = wave => followingDismissals(wave, standing => {
  const dismissed = wave.rejections.length - standing.length;
  return [
    standing.length > 0 && pagedList('refusals', standing, 5, page => page.map(refusal =>
      refusalEntry(wave, refusal, wave.state === 'rejected' && refusal === standing[0]))),
    dismissed > 0 && h('p', { class: 'hint' }, `${count(dismissed, 'refusal')} dismissed in this browser. `,
      button('Show again', () => markDismissed(wave, wave.rejections, false), { class: 'inline', 'data-key': 'dismissals' })),
  ];
});

/** @param {WaveOverview} wave @param {Rejection} refusal @param {boolean} startsOpen */
function refusalEntry(wave, refusal, startsOpen) {
  const { batchId, revision, rejectedAt, errors } = refusal;
  /** @param {{ target: HTMLDetailsElement }} event */
  const ontoggle = ({ target }) => target.open ? openedRefusals.add(rejectedAt) : openedRefusals.delete(rejectedAt);
  return h('div', { class: 'rejection' },
    h('details', { open: startsOpen || openedRefusals.has(rejectedAt), ontoggle },
      h('summary', { 'data-key': `refusal ${batchId}` },
        h('b', {}, `${batchId}, revision ${revision}`), ` was refused for ${count(errors.length, 'fault')} `,
        h('small', {}, localTime(rejectedAt))),
      faultList(errors)),
    button('Dismiss', () => markDismissed(wave, [refusal], true),
      { class: 'inline', 'aria-label': `Dismiss the refusal of ${batchId}`, 'data-key': 'dismissals' }));
}

function showNewestRefusal() {
  const summary = /** @type {HTMLElement | null} */ (document.querySelector('.rejection summary'));
  summary?.parentElement?.setAttribute('open', '');
  summary?.focus({ preventScroll: true });
  summary?.scrollIntoView({ block: 'center' });
}

/** A screen is drawn again only when its wave changes, which a dismissal does not do.
 * @param {WaveOverview} wave @param {(standing: Rejection[]) => Child} draw */
function followingDismissals(wave, draw) {
  const redraw = () => fill(holder, draw(undismissedRefusals(wave)));
  /** @type {HTMLElement} */
  const holder = h('div', { class: 'refusals', ondismissal: redraw });
  return wave.rejections.length > 0 && redraw();
}

/** @param {WaveOverview} wave @param {Rejection[]} refusals @param {boolean} areDismissed */
function markDismissed({ waveId }, refusals, areDismissed) {
  setDismissed(waveId, refusals, areDismissed);
  keepingFocus(() => document.querySelectorAll('.refusals').forEach(holder => holder.dispatchEvent(new Event('dismissal'))));
}
