import { ApiError, call } from '../app/api.js';
import { h, queryString } from '../common/dom.js';

/** What became of a trip that the newest plan lacks.
 * @param {string} waveId @param {string} tripId @returns {Promise<TripSuccessor | null>} Null if no version had it. */
export const successorOf = (waveId, tripId) => call(`trip?${queryString({ waveId, tripId })}`)
  .catch(error => error instanceof ApiError && error.status === 404 ? null : Promise.reject(error));

/** @param {string} asked @param {TripSuccessor} successor @param {(plan: string | null, tripId: string) => string} link */
export function successorNotice(asked, { tripId, planId, version, isCurrent }, link) {
  const dropped = `Trip ${asked} ${tripId === asked ? '' : `became ${tripId}, which `}has been dropped. `;
  return h('p', { class: 'panel warn successor', role: 'status' }, isCurrent
    ? `Trip ${asked} has been replaced by ${tripId}, which is shown here. Do not load by a sheet of ${asked}.`
    : h('span', {}, dropped, h('a', { href: link(planId, tripId) }, `See it in version ${version}`), '.'));
}
