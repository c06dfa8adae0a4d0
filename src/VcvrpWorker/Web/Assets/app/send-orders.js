// Sends an orders file. Tomorrow's export often has today's file name, so it is tried first, and nothing is displaced unasked.
import { h, queryString } from '../common/dom.js';
import { count } from '../common/format.js';
import { announce, ApiError, call, post } from './api.js';
import { ask } from './forms.js';

const longestStem = 60;

/** @param {FormData} data */
export async function sendOrders(data) {
  const trial = await tryOrders(data);
  if (trial && trial.outcome !== 'ignored' && !trial.leavesWave) {
    return storeOrders(data);
  }
  /** @type {UploadPreview} */
  const { batchId } = await post('uploads/orders/preview', data);
  const renamed = await underUnusedName(data, batchId ?? 'orders');
  const keepBoth = `Plan as “${renamed.get('batchId')}”`;
  const offer = h('p', {}, 'If these are new orders, plan them under a name of their own, and both are kept.');
  if (trial?.leavesWave) {
    const { units, waveId } = trial.leavesWave;
    ask(`Take ${count(units, 'unit')} out of the wave “${waveId}”?`,
      [h('p', {}, `This file would replace the batch “${batchId}”, which is in “${waveId}”, and move it to “${trial.waveId}”.`), offer],
      keepBoth, () => storeOrders(renamed), { label: 'Replace and move', send: () => storeOrders(data) });
  } else {
    ask(`Other orders are stored as “${batchId}”`,
      [offer, h('p', {}, trial && `${trial.detail} `, 'To replace the stored ones instead, cancel and give a higher Revision.')],
      keepBoth, () => storeOrders(renamed));
  }
}

/** @param {FormData} data */
async function storeOrders(data) {
  /** @type {Acknowledgement} */
  const answer = await post('uploads/orders', data);
  if (answer.outcome === 'ignored') {
    throw new Error(`${answer.detail} Give a higher Revision to replace it, or a new name under Batch.`);
  }
  announce(answer.outcome === 'accepted' ? 'The orders are stored.' : 'These orders were already stored.');
  location.hash = queryString({ wave: answer.waveId });
}

/** @param {FormData} data @returns {Promise<Acknowledgement | null>} Null if this revision of the batch is stored with other content. */
const tryOrders = data => post('uploads/orders', withFields(data, { dryRun: 'true' })).catch(error =>
  error instanceof ApiError && error.errors[0]?.code === 'revision-conflict' ? null : Promise.reject(error));

/** A name that already holds these very orders will do, so that sending them twice plans them once.
 * @param {FormData} data @param {string} batchId */
async function underUnusedName(data, batchId) {
  const day = String(data.get('departAt') || new Date().toLocaleDateString('sv')).slice(0, 10);
  const stem = `${[...batchId.replace(/-\d{4}-\d\d-\d\d(-\d+)?$/, '')].slice(0, longestStem).join('')}-${day}`;
  for (let attempt = 1; ; attempt++) {
    const name = attempt === 1 ? stem : `${stem}-${attempt}`;
    const renamed = withFields(data, { batchId: name, revision: '1' });

    // Any other refusal is not about the name, and is shown if the offer is taken.
    const trial = await tryOrders(renamed).catch(() => undefined);
    const joinsAnother = !data.get('waveId') && trial?.outcome !== 'repeated' && await waveExists(name);
    if (trial !== null && trial?.outcome !== 'ignored' && !joinsAnother) {
      return renamed;
    }
  }
}

/** @param {string} waveId */
const waveExists = waveId => call(`wave?${queryString({ waveId })}`).then(() => true, () => false);

/** @param {FormData} data @param {Record<string, string>} fields */
function withFields(data, fields) {
  const copy = new FormData();
  data.forEach((value, name) => copy.append(name, value));
  Object.entries(fields).forEach(([name, value]) => copy.set(name, value));
  return copy;
}
