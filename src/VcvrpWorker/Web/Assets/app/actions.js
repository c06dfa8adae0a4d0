import { amendmentRefusal } from '../amend/amender.js';
import { changesIn, historySince } from '../amend/news.js';
import { h, queryString } from '../common/dom.js';
import { count, listed } from '../common/format.js';
import { button, select } from '../common/widgets.js';
import { unitsIn } from '../plan/model.js';
import { announce, post } from './api.js';
import { ask, field } from './forms.js';
/** @import { Amender } from '../amend/amender.js' */
/** @import { PlanModel } from '../plan/model.js' */

const downloadFormats = [['xlsx', 'Excel workbook'], ['csv', 'CSV'], ['html', 'Report (HTML)'], ['geojson', 'GeoJSON'], ['json', 'JSON']];

/** @param {string} planId @param {PlanView} view */
export function downloadMenu(planId, view) {
  const formats = downloadFormats.filter(([format]) => format !== 'geojson' || view.map.kind === 'geographic');
  const summary = h('summary', { class: 'button', 'data-key': 'download' }, 'Download');
  const close = () => menu.removeAttribute('open');
  const menu = h('details', {
    class: 'menu',
    onfocusout: event => event.relatedTarget && !menu.contains(event.relatedTarget) && close(),
    onkeydown: event => event.key === 'Escape' && [close(), summary.focus()],
  }, summary, h('div', { onclick: close }, formats.map(([format, name]) =>
    h('a', { href: `api/plans/${planId}/download?${queryString({ format })}`, download: true }, name))));
  return menu;
}

/** @param {Amender} amender */
export function replanButton(amender) {
  const { waveId } = amender;
  const same = ['', 'As before'];
  const fields = () => [
    h('p', {}, 'Plans the same orders against today’s site. Dispatched and pinned trips stay as they are.'),
    field('Aim for', select({ name: 'objective' }, [same, ['cost', 'Lowest cost'], ['vehicles', 'Fewest vehicles']])),
    field('Algorithm', select({ name: 'algorithm' },
      [same, ['search', 'search: the best plan in the time'], ['dpm-mst', 'dpm-mst: one instant pass']])),
    field('Time limit in seconds',
      h('input', { name: 'timeLimitSeconds', type: 'number', min: 0.1, step: 'any', placeholder: 'As before' })),
    field('Other trips', select({ name: 'stability' }, [same, ['0.05', 'Change them only where it pays'], ['0', 'Plan them afresh']])),
  ];
  return button('Replan', () => ask('Replan', fields(), 'Replan', async data => {
    const chosen = [...data].filter(([, value]) => value !== '');
    /** @type {Acknowledgement} */
    const answer = await post('replans', { waveId, options: chosen.length > 0 ? Object.fromEntries(chosen) : undefined });
    announce(answer.outcome === 'accepted' ? 'Replanning.' : 'The orders, site and options are unchanged, so the plan stands.');
    if (answer.outcome === 'accepted') {
      amender.known.expect('replan', waveId);
    }
    amender.refresh();
  }), { 'data-key': 'replan' });
}

/** @param {string} planId @param {PlanModel} model @param {Trip} trip @param {boolean} superseded @param {Amender} amender */
export function dispatchButton(planId, model, trip, superseded, amender) {
  const { tripId } = trip;
  const duty = model.dutyOf(trip);
  const earlier = duty.slice(0, duty.indexOf(trip)).filter(other => !other.dispatched).map(other => other.tripId);
  const all = listed([...earlier, tripId]);
  const from = model.view.depots.length > 1 ? ` ${model.nameOf(trip.depot)}` : '';
  const warning = () => [
    h('p', {}, `${trip.truck ?? `The ${trip.vehicleType}`} has left${from} with ${count(unitsIn(trip.load), 'unit')}. `,
      'Its load and route stay as they are in every later plan, unless you recall it.'),
    earlier.length > 0 && h('p', { class: 'panel warn' },
      `${trip.truck} makes ${listed(earlier)} before ${tripId}, so ${earlier.length > 1 ? 'those are' : 'that is'} marked dispatched too.`),
    superseded && h('p', { class: 'panel warn' },
      'This is an older version. If the trip has since been changed or dropped, the wave is replanned around it.'),
  ];
  const told = new Set();
  /** A dispatch freezes the load as this version has it, whatever has been cancelled or moved since. */
  async function stopAtUnseenAmendments() {
    const unseen = changesIn(await historySince(amender.waveId, model.view.version ?? 0))
      .filter(({ kind, subject, undone }) => kind === 'amendment' && !undone && !told.has(subject));
    unseen.forEach(change => told.add(change.subject));
    if (unseen.length > 0) {
      throw amendmentRefusal(409, `The wave has been amended since version ${model.view.version}.`,
        [...unseen.map(change => change.text), `If ${tripId} has left as that version has it, confirm again.`]);
    }
  }
  return button('Dispatch', () => ask(`Mark ${all} dispatched?`, warning(), 'Mark dispatched', async () => {
    if (!superseded) {
      await stopAtUnseenAmendments();
    }
    /** @type {Acknowledgement} */
    const { outcome, detail } = await post('dispatches', { planId, tripId });
    if (outcome === 'accepted') {
      amender.known.expect('dispatch', tripId);
    }
    announce(outcome === 'accepted' ? `${all} ${earlier.length > 0 ? 'are' : 'is'} dispatched.` : detail);
    amender.refresh();
  }), { 'aria-label': `Dispatch ${tripId}`, 'data-key': `trip ${tripId}` });
}
