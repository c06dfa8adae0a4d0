import { fill, h, keepingFocus, queryString, showScreen } from '../common/dom.js';
import { count, localTime, number } from '../common/format.js';
import { badge, heading, pager, searchBox, table } from '../common/widgets.js';
import { strandedUnits } from '../plan/figures.js';
import { call, changeDetector, keepFresh, post } from './api.js';
import { undismissedRefusals } from './dismissals.js';
import { form } from './forms.js';
import { isBusy, stateBadge } from './status.js';

const typingPause = 200;

/** @param {URLSearchParams} route @param {AbortSignal} left */
export function showWaves(route, left) {
  let search = route.get('search') ?? '';
  let page = Math.max(1, Math.trunc(Number(route.get('page'))) || 1);
  let typing = 0;
  const alert = h('div', { role: 'alert' });
  const list = h('div');
  const changed = changeDetector();

  /** @param {string} text @param {number} to */
  function go(text, to) {
    [search, page] = [text, to];
    if (!left.aborted) {
      history.replaceState(null, '', `#${queryString({ search, page: page > 1 ? page : null })}`);
      refresh();
    }
  }

  const box = searchBox('Find an order, VIN, batch or wave', search, text => {
    clearTimeout(typing);
    typing = setTimeout(() => go(text, 1), typingPause);
  });
  showScreen('Waves', h('div', { class: 'stack narrow' },
    heading('Waves', null, ['The batches of a wave are planned together and share its fleet.'],
      h('a', { class: 'button primary', href: '#upload' }, 'Upload orders')),
    h('div', { class: 'toolbar' }, box), alert, list));

  const refresh = keepFresh(left, alert, async () => {
    const sought = search;
    /** @type {Paged<WaveOverview>} */
    const waves = await call(`waves?${queryString({ search, page })}`);
    if (waves.items.length === 0 && waves.total > 0) {
      go(search, 1);
    } else if (changed([waves, sought])) {
      keepingFocus(() => fill(list, waves.total > 0
        ? h('div', { class: 'panel waves' }, waveTable(waves.items, sought), pager('waves', waves, to => go(search, to)))
        : sought ? h('p', { class: 'empty' }, `No wave has an order, VIN, batch or name like “${sought}”.`) : welcome()));
    }
    return waves.items.some(isBusy) ? 1000 : 5000;
  });
}

/** A search for an order or a VIN carries on into the plan, where it picks out the trip.
 * @param {WaveOverview[]} waves @param {string} search */
function waveTable(waves, search) {
  return table(['Wave', 'State', '#Version', '#Vehicles', '#Trips dispatched', '#Units', '#Cost', 'Changed'], waves.map(wave => {
    const summary = wave.newestPlan?.summary;
    const refusals = undismissedRefusals(wave).length;
    const names = [wave.waveId, ...wave.batches.map(batch => batch.batchId)];
    const find = names.some(name => name.toUpperCase().includes(search.trim().toUpperCase())) ? null : search.trim();
    return [
      h('a', { href: `#${queryString({ wave: wave.waveId, find })}`, 'data-key': `wave ${wave.waveId}` }, wave.waveId),
      [
        stateBadge(wave),
        summary && strandedUnits(summary) > 0 && badge(`${number(strandedUnits(summary))} unassigned`, 'warn'),
        summary?.heldUnits ? badge(`${number(summary.heldUnits)} held`) : null,
        wave.state !== 'rejected' && refusals > 0 && badge(count(refusals, 'refusal'), 'bad'),
      ],
      wave.newestPlan?.version,
      ...[summary?.vehicles, summary && wave.dispatchedTrips, summary?.units, summary?.cost].map(value => value != null && number(value)),
      localTime(wave.updatedAt),
    ];
  }));
}

function welcome() {
  const week = h('button', {}, 'Plan the week with trucks');
  /** @param {FormData} _ @param {HTMLElement | null} submitter */
  const planExample = async (_, submitter) => {
    const { waveId } = await post('batches', await call(`examples/${submitter === week ? 'week' : 'iberia'}.json`));
    location.hash = queryString({ wave: waveId });
  };
  return h('div', { class: 'empty' },
    h('h2', {}, 'Nothing has been planned yet'),
    h('p', {},
      'Upload your orders with a site, or see what a plan looks like: ',
      'the example takes 304 cars from Madrid to 60 dealers in Spain and Portugal. ',
      'The second is a week at three depots, with own and hired trucks.'),
    form(null, 'Plan the example', planExample, week));
}
