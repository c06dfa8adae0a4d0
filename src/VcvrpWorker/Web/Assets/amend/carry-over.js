import { call, failurePanel } from '../app/api.js';
import { field, input } from '../app/forms.js';
import { fill, h, queryString } from '../common/dom.js';
import { count } from '../common/format.js';
import { day } from '../plan/clock.js';
import { isPinned } from '../plan/model.js';
import { askToAmend } from './controls.js';
import { clockForTyping, departureField, departureOfWave } from './departure.js';
/** @import { Amender } from './amender.js' */
/** @import { PlanModel } from '../plan/model.js' */

const previewPause = 250;
const longestWaveStem = 60;

/** The wave's name with the new day in place of any old one. @param {string} waveId @param {string} date */
function nextWaveName(waveId, date) {
  const dated = waveId.replace(/\d{4}-\d\d-\d\d/, date);
  return dated !== waveId ? dated : `${[...waveId].slice(0, longestWaveStem).join('')}-${date}`;
}

/** @param {Amender} amender @param {PlanModel} model */
export function askToCarryOver(amender, model) {
  const [departAt, clock] = [departureOfWave(amender, model), clockForTyping(model)];
  // A day on the clocks, which has 23 or 25 hours when they change.
  const tomorrow = new Date(Date.parse(`${clock.shown(departAt ?? Date.now())}Z`) + day).toISOString();
  const name = /** @type {HTMLInputElement} */ (input('waveId', { required: true, autocomplete: 'off' }));
  name.value = amender.wave?.amendments?.carriedOver.at(-1)?.waveId ?? nextWaveName(amender.waveId, tomorrow.slice(0, 10));
  const time = departureField(model, 'It departs', departAt && tomorrow);
  const timeInput = /** @type {HTMLInputElement} */ (time.querySelector('input'));
  const preview = h('div', { role: 'status', class: 'carry-preview' }, 'Counting…');
  let [timer, asked] = [0, 0];

  /** A wave that exists keeps its own departure. @returns {Amendment} */
  const change = () => ({
    carryOver: { waveId: name.value.trim(), departAt: !time.hidden && timeInput.value ? clock.instantOf(timeInput.value) : undefined },
  });

  async function showPreview() {
    const turn = ++asked;
    const waveId = name.value.trim();
    try {
      const exists = waveId !== '' && await call(`wave?${queryString({ waveId })}`).then(() => true, () => false);
      if (turn === asked) {
        time.hidden = exists;
        const { changes } = waveId ? await amender.dryRun(change()) : { changes: ['Name the wave that takes them.'] };
        // A dry run speaks as if it were done.
        const words = changes.join(' ').replace(/^Carried/, 'This will carry');
        turn === asked && fill(preview, h('p', { class: 'working' }, words, exists && ' That wave exists, and keeps its departure.'));
      }
    } catch (error) {
      turn === asked && fill(preview, failurePanel(error));
    }
  }

  const pinned = model.plan.trips.filter(isPinned).length;
  askToAmend(amender, 'Carry over what has not left', [
    h('p', {}, 'Every unit on no dispatched or pinned trip leaves this wave, unassigned and held ones too.',
      pinned > 0 && ` ${count(pinned, 'pinned trip')} ${pinned > 1 ? 'stay' : 'stays'} here.`),
    h('div', { class: 'stack', oninput: () => [clearTimeout(timer), timer = setTimeout(showPreview, previewPause)] },
      field('Into the wave', name, 'Upload tomorrow’s orders into the same wave. VINs that they repeat are planned once.'), time),
    preview,
  ], 'Carry them over', change);
  showPreview();
}
