import { currentRoute, h } from '../common/dom.js';
import { localTime } from '../common/format.js';
import { badge, pagedList, panel, table } from '../common/widgets.js';
import { refusalLine, refusalList } from './refusals.js';

const stateTones = /** @type {const} */ ({ planned: 'good', planning: 'info', rejected: 'bad', failed: 'bad' });

/** @param {WaveOverview} wave */
export const stateBadge = ({ state, waitingFor }) => waitingFor === 'routing-server'
  ? badge('waiting for routing server', 'warn')
  : badge(state, stateTones[state]);

/** Whether a plan may come at any moment. @param {WaveOverview} wave */
export const isBusy = ({ state, waitingFor }) => state === 'planning' && waitingFor !== 'routing-server';

/** What the reader must know about a wave before trusting its plan. @param {WaveOverview} wave */
export function waveNotices(wave) {
  const { state, failure, waitingFor, newestPlan } = wave;
  return [
    waitingFor === 'routing-server' && panel('Waiting for the routing server', 'warn',
      h('p', {}, 'This wave needs road distances that are not stored yet, and the routing server did not answer.'),
      h('p', {}, 'The orders are kept, and are planned as soon as it is back.',
        newestPlan && ` Until then version ${newestPlan.version} is out of date.`)),
    isBusy(wave) && h('p', { class: 'working busy' },
      waitingFor === 'legs' && 'Fetching road distances. ',
      newestPlan
        ? 'The wave has changed. Its next version appears here as soon as it is ready.'
        : 'Planning. The plan appears here as soon as it is ready.'),
    state === 'failed' && panel('Planning failed', 'bad', h('p', {}, failure), h('p', {}, 'The orders are kept. Replan to try again.')),
    state === 'rejected'
      ? panel('Nothing is planned, since every batch was refused', 'bad', refusalList(wave))
      : !currentRoute().has('trip') && refusalLine(wave),
  ];
}

/** @param {WaveOverview} wave */
export function batchesPanel(wave) {
  const { batches, rejections, state } = wave;
  return state !== 'rejected' && batches.length + rejections.length > 0 && panel('Batches', '',
    refusalList(wave),
    batches.length > 0 && pagedList('batches', batches, 10, page => table(['Batch', 'Revision', 'Received'],
      page.map(batch => [[batch.batchId, ' ', batch.cancelled && badge('cancelled')], batch.revision, localTime(batch.receivedAt)]))));
}
