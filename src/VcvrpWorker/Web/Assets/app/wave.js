import { Amender } from '../amend/amender.js';
import { amendBar, stopButton, undoLine, waveAmendments } from '../amend/bar.js';
import { historyButton } from '../amend/history.js';
import { successorNotice, successorOf } from '../amend/successor.js';
import { tripAmendments } from '../amend/trip-actions.js';
import { handleDrawnUnits, unitAmendments } from '../amend/unit-actions.js';
import { fill, h, queryString, showScreen } from '../common/dom.js';
import { localTime } from '../common/format.js';
import { heading, select } from '../common/widgets.js';
import { PlanModel } from '../plan/model.js';
import { planFacts, planScreen, returnToTrip, sheetScreen } from '../plan/screens.js';
import { dispatchButton, downloadMenu, replanButton } from './actions.js';
import { call, changeDetector, keepFresh } from './api.js';
import { keepingPlace } from './keeping-place.js';
import { batchesPanel, isBusy, stateBadge, waveNotices } from './status.js';

/** Kept while the reader moves between a plan and its loading sheets. */
let visit = { key: '', filter: { text: '', only: '', page: 1 }, trip: /** @type {string | null} */ (null) };
/** @type {{ key: string, planId: string, model: PlanModel, versions: PlanOverview[] } | undefined} */
let loaded;
/** @type {Map<string, Amender>} */
const amenders = new Map();

/** A wave with its newest plan, which it follows, or with the plan that the address names.
 * @param {URLSearchParams} route @param {AbortSignal} left */
export function showWave(route, left) {
  const [waveId, planAsked, trip, find] = [route.get('wave') ?? '', route.get('plan'), route.get('trip'), route.get('find')];
  const key = JSON.stringify([waveId, find]);
  const cameFrom = visit.key === key ? visit.trip : null;
  visit = { key, trip, filter: visit.key === key ? visit.filter : { text: find ?? '', only: '', page: 1 } };
  /** @param {string | null} plan @param {string | null} [tripId] */
  const link = (plan, tripId) => `#${queryString({ wave: waveId, plan, find, trip: tripId })}`;

  const amender = amenders.get(waveId) ?? new Amender(waveId);
  amenders.set(waveId, amender);

  const alert = h('div', { role: 'alert' });
  const [top, body, bottom] = [0, 1, 2].map(() => h('div', { class: 'stack' }));
  const [waveChanged, planChanged] = [changeDetector(), changeDetector()];
  showScreen(trip ? `${trip} · ${waveId}` : waveId, alert, fill(top, heading(waveId, null, ['Loading…'])), body, bottom);
  handleDrawnUnits(body, amender);

  amender.refresh = keepFresh(left, alert, async () => {
    /** @type {WaveOverview} */
    const wave = await call(`wave?${new URLSearchParams({ waveId })}`);
    const planId = planAsked ?? wave.newestPlan?.planId;
    const shown = planId ? await load(wave, planId, amender) : undefined;
    const superseded = planId !== wave.newestPlan?.planId;
    const successor = trip && shown && !superseded && !shown.model.trips.has(trip) ? await successorOf(waveId, trip) : null;
    if (left.aborted || !waveChanged([wave, successor])) {
      return isBusy(wave) ? 500 : 3000;
    }
    const amendable = superseded ? undefined : shown?.model;
    const sheet = visit.trip = successor?.isCurrent ? successor.tripId : trip;
    [amender.wave, amender.model] = [wave, amendable];
    const first = !body.hasChildNodes();
    const notices = [
      superseded && h('p', { class: 'working' }, `Version ${shown?.model.view.version} has been superseded.`,
        h('a', { href: link(null, trip) }, `Go to version ${wave.newestPlan?.version}`)),
      trip && successor && successorNotice(trip, successor, link),
      waveNotices(wave),
    ];
    keepingPlace(shown?.model, () => {
      const onSheet = Boolean(trip && shown);
      top.classList.toggle('on-sheet', Boolean(sheet && shown?.model.trips.has(sheet)));
      fill(top, !onSheet && waveHeading(wave, shown, plan => location.hash = link(plan), amender),
        !superseded && (onSheet ? undoLine : amendBar)(amender, wave), notices);
      if (wave.waitingFor == null) {
        top.querySelector('.working.busy')?.append(stopButton(amender));
      }
      fill(bottom, !trip && batchesPanel(wave));
      if (shown && planChanged([shown.key, sheet])) {
        /** @type {PlanHost} */
        const host = {
          link: tripId => link(planAsked, tripId),
          tripAction: subject => [
            !subject.dispatched && dispatchButton(shown.planId, shown.model, subject, superseded, amender),
            amendable && tripAmendments(amender, amendable, subject),
          ],
          unitAction: amendable && ((units, on) => unitAmendments(amender, amendable, units, on)),
        };
        fill(body, sheet ? sheetScreen(shown.model, host, sheet) : planScreen(shown.model, host, visit.filter));
      }
    });
    if (first) {
      returnToTrip(cameFrom);
    }
    // A pin's version is out almost at once.
    return 100;
  });
}

/** Fetches a plan again only when the wave has a new version, or a trip has left or been recalled.
 * @param {WaveOverview} wave @param {string} planId @param {Amender} amender */
async function load(wave, planId, amender) {
  // One trip may leave and another be recalled between two looks, but a recall is an amendment, and their count only rises.
  const key = JSON.stringify([planId, wave.newestPlan?.planId, wave.dispatchedTrips, wave.amendments?.count]);
  if (loaded?.key !== key) {
    const [view, versions] = await Promise.all([
      call(`plans/${encodeURIComponent(planId)}/view`), call(`plans?${queryString({ waveId: wave.waveId, pageSize: 200 })}`)]);
    if (loaded?.model.view.waveId === wave.waveId && loaded.versions[0].planId !== versions.items[0].planId) {
      await amender.announceVersion(loaded.versions[0], versions.items[0]);
    }
    loaded = { key, planId, model: new PlanModel(view), versions: versions.items };
  }
  return loaded;
}

/** @param {WaveOverview} wave @param {typeof loaded} shown @param {(plan: string | null) => void} open @param {Amender} amender */
function waveHeading(wave, shown, open, amender) {
  const newest = wave.newestPlan?.planId;
  const versions = shown && select(
    { 'aria-label': 'Version', 'data-key': 'version', onchange: ({ target }) => open(target.value === newest ? null : target.value) },
    shown.versions.map(plan => [plan.planId, `Version ${plan.version} · ${localTime(plan.createdAt)}`]), shown.planId);
  return heading(wave.waveId, stateBadge(wave), shown ? planFacts(shown.model) : [], [
    versions,
    wave.state !== 'rejected' && historyButton(wave.waveId),
    shown && downloadMenu(shown.planId, shown.model.view),
    h('a', { class: 'button', href: `#${queryString({ upload: wave.waveId })}`, 'data-key': 'add' }, 'Add orders'),
    wave.state !== 'rejected' && replanButton(amender),
    amender.model && waveAmendments(amender, amender.model),
  ]);
}
