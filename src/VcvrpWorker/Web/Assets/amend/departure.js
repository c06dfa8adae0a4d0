import { field, input } from '../app/forms.js';
import { h } from '../common/dom.js';
import { hour, PlanClock } from '../plan/clock.js';
import { askToAmend } from './controls.js';
/** @import { Amender } from './amender.js' */
/** @import { PlanModel } from '../plan/model.js' */

/** With any amendment whose plan is not out yet. @param {Amender} amender @param {PlanModel} model */
export const departureOfWave = (amender, model) => amender.wave?.amendments?.departAt ?? model.view.departAt;

/** The site's clocks or, for a wave with neither a zone nor a departure, the reader's. @param {PlanModel} model */
export const clockForTyping = ({ clock, view }) =>
  clock.zone || view.departAt ? clock : new PlanClock(Intl.DateTimeFormat().resolvedOptions().timeZone);

/** @param {PlanModel} model @param {string} label @param {string} [value] As the clocks show it. @param {Attributes} [attributes] */
export function departureField(model, label, value, attributes) {
  const control = input('departAt', { type: 'datetime-local', value: value?.slice(0, 16), max: '9999-12-31T23:59', ...attributes });
  return field(label, control, `By the clocks of ${clockForTyping(model).name}.`);
}

/** @param {Amender} amender @param {PlanModel} model */
export function askToPostpone(amender, model) {
  const [departAt, clock] = [departureOfWave(amender, model), clockForTyping(model)];
  askToAmend(amender, 'Postpone the wave', [
    h('p', {}, departAt ? `It now departs ${clock.time(departAt)}. ` : 'It has no departure yet. ',
      'Trips that have left keep their times.'),
    departureField(model, 'New departure', clock.shown((departAt ? Date.parse(departAt) : Date.now()) + hour), { required: true }),
  ], 'Set the departure', data => ({ departAt: clock.instantOf(String(data.get('departAt'))) }));
}
