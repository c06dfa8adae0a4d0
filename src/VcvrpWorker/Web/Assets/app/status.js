import { h } from '../common/dom.js';
import { count, localTime } from '../common/format.js';
import { badge, pagedList, panel, table } from '../common/widgets.js';
import { faultList } from './api.js';

const stateTones = /** @type {const} */ ({ planned: 'good', planning: 'info', rejected: 'bad', failed: 'bad' });

/** @param {WaveOverview} wave */
export const stateBadge = wave => badge(wave.state, stateTones[wave.state]);

/** What the reader must know about a wave before trusting its plan. @param {WaveOverview} wave */
export function waveNotices({ state, failure, newestPlan, rejections }) {
  return [
    state === 'planning' && h('p', { class: 'working busy' },
      newestPlan
        ? 'The wave has changed. Its next version appears here as soon as it is ready.'
        : 'Planning. The plan appears here as soon as it is ready.'),
    state === 'failed' && panel('Planning failed', 'bad', h('p', {}, failure), h('p', {}, 'The orders are kept. Replan to try again.')),
    rejections.length > 0 && panel(`${count(rejections.length, 'rejection')}`, 'bad',
      pagedList('rejections', rejections, 3, page => page.map(({ batchId, revision, rejectedAt, errors }) =>
        h('div', { class: 'rejection' },
        h('b', {}, `Batch ${batchId}, revision ${revision}`), ' ', h('small', {}, localTime(rejectedAt)), faultList(errors))))),
  ];
}

/** @param {WaveOverview} wave */
export function batchesPanel({ batches }) {
  return batches.length > 0 && panel('Batches', '', pagedList('batches', batches, 10, page => table(['Batch', 'Revision', 'Received'],
    page.map(batch => [[batch.batchId, ' ', batch.cancelled && badge('cancelled')], batch.revision, localTime(batch.receivedAt)]))));
}
