import { fill, h, keepingFocus, queryString, showScreen } from '../common/dom.js';
import { localTime } from '../common/format.js';
import { heading, select } from '../common/widgets.js';
import { PlanModel } from '../plan/model.js';
import { planFacts, planScreen, returnToTrip, sheetScreen } from '../plan/screens.js';
import { dispatchButton, downloadMenu, replanButton } from './actions.js';
import { announce, call, changeDetector, keepFresh } from './api.js';
import { batchesPanel, isBusy, stateBadge, waveNotices } from './status.js';

/** Kept while the reader moves between a plan and its loading sheets. */
let visit = { key: '', filter: { text: '', only: '', page: 1 }, trip: /** @type {string | null} */ (null) };
/** @type {{ key: string, planId: string, model: PlanModel, versions: PlanOverview[] } | undefined} */
let loaded;

/** A wave with its newest plan, which it follows, or with the plan that the address names.
 * @param {URLSearchParams} route @param {AbortSignal} left */
export function showWave(route, left) {
  const [waveId, pinned, trip, find] = [route.get('wave') ?? '', route.get('plan'), route.get('trip'), route.get('find')];
  const key = JSON.stringify([waveId, find]);
  const cameFrom = visit.key === key ? visit.trip : null;
  visit = { key, trip, filter: visit.key === key ? visit.filter : { text: find ?? '', only: '', page: 1 } };
  /** @param {string | null} plan @param {string | null} [tripId] */
  const link = (plan, tripId) => `#${queryString({ wave: waveId, plan, find, trip: tripId })}`;

  const alert = h('div', { role: 'alert' });
  const [top, body, bottom] = [0, 1, 2].map(() => h('div', { class: 'stack' }));
  const [waveChanged, planChanged] = [changeDetector(), changeDetector()];
  showScreen(trip ? `${trip} · ${waveId}` : waveId, alert, fill(top, heading(waveId, null, ['Loading…'])), body, bottom);

  const refresh = keepFresh(left, alert, async () => {
    /** @type {WaveOverview} */
    const wave = await call(`wave?${new URLSearchParams({ waveId })}`);
    const planId = pinned ?? wave.newestPlan?.planId;
    const shown = planId ? await load(wave, planId) : undefined;
    if (left.aborted || !waveChanged(wave)) {
      return isBusy(wave) ? 500 : 3000;
    }
    const superseded = planId !== wave.newestPlan?.planId;
    const first = !body.hasChildNodes();
    const notices = [
      superseded && h('p', { class: 'working' }, `Version ${shown?.model.view.version} has been superseded.`,
        h('a', { href: link(null, trip) }, `Go to version ${wave.newestPlan?.version}`)),
      waveNotices(wave),
    ];
    keepingFocus(() => {
      fill(top, (!trip || !shown) && waveHeading(wave, shown, plan => location.hash = link(plan), () => refresh()), notices);
      fill(bottom, !trip && batchesPanel(wave));
      if (shown && planChanged(shown.key)) {
        /** @type {PlanHost} */
        const host = {
          link: tripId => link(pinned, tripId),
          tripAction: subject => !subject.dispatched && dispatchButton(shown.planId, shown.model, subject, superseded, () => refresh()),
        };
        fill(body, trip ? sheetScreen(shown.model, host, trip) : planScreen(shown.model, host, visit.filter));
      }
    });
    if (first) {
      returnToTrip(cameFrom);
    }
    return 500;
  });
}

/** Fetches a plan again only when the wave has a new version or another trip has left. @param {WaveOverview} wave @param {string} planId */
async function load(wave, planId) {
  const key = JSON.stringify([planId, wave.newestPlan?.planId, wave.dispatchedTrips]);
  if (loaded?.key !== key) {
    const [view, versions] = await Promise.all([
      call(`plans/${encodeURIComponent(planId)}/view`), call(`plans?${queryString({ waveId: wave.waveId, pageSize: 200 })}`)]);
    if (loaded?.model.view.waveId === wave.waveId && loaded.versions[0].planId !== versions.items[0].planId) {
      announce(`Version ${versions.items[0].version} has arrived.`);
    }
    loaded = { key, planId, model: new PlanModel(view), versions: versions.items };
  }
  return loaded;
}

/** @param {WaveOverview} wave @param {typeof loaded} shown @param {(plan: string | null) => void} open @param {() => void} sent */
function waveHeading(wave, shown, open, sent) {
  const newest = wave.newestPlan?.planId;
  const versions = shown && select(
    { 'aria-label': 'Version', 'data-key': 'version', onchange: ({ target }) => open(target.value === newest ? null : target.value) },
    shown.versions.map(plan => [plan.planId, `Version ${plan.version} · ${localTime(plan.createdAt)}`]), shown.planId);
  return heading(wave.waveId, stateBadge(wave), shown ? planFacts(shown.model) : [], [
    versions,
    h('a', { class: 'button', href: `#${queryString({ upload: wave.waveId })}`, 'data-key': 'add' }, 'Add orders'),
    wave.state !== 'rejected' && replanButton(wave.waveId, sent),
    shown && downloadMenu(shown.planId, shown.model.view),
  ]);
}
