import { h, svg } from '../common/dom.js';
import { emptyRuns } from './route.js';
/** @import { PlanModel } from './model.js' */

/** The map's signs, as far as this plan has them. @param {PlanModel} model */
export function mapLegend(model) {
  /** @param {string} name @param {Element} sign */
  const key = (name, sign) => h('li', {}, svg('svg', { viewBox: '0 0 24 16', 'aria-hidden': 'true' }, sign), name);
  /** @param {string} kind */
  const line = kind => svg('path', { class: `key-${kind}`, d: 'M1 8H23' });
  /** @param {string} kind */
  const ring = kind => svg('circle', { class: `key-${kind}`, cx: 12, cy: 8, r: 6 });
  return h('ul', { class: 'map-legend', 'aria-label': 'Map legend' },
    key('Depot', svg('rect', { class: 'key-depot', x: 6, y: 2, width: 12, height: 12, rx: 3 })),
    key('Loaded', line('loaded')),
    model.plan.trips.map(emptyRuns).some(runs => runs.before || runs.after) && key('Empty run', line('empty')),
    model.stranded.length > 0 && key('Unassigned', ring('unassigned')),
    model.held.length > 0 && key('Held', ring('held')));
}
