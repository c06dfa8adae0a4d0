import { duration, minute, sum } from '../common/format.js';
/** @import { PlanModel } from './model.js' */

export const activityNames = {
  load: 'Load', drive: 'Drive', empty: 'Drive empty', unload: 'Unload', wait: 'Wait', break: 'Break', rest: 'Rest',
  between: 'Between trips',
};

/** @param {Trip} trip @param {LegEntry} entry */
export const isEmptyDrive = (trip, { activity, leg }) => activity === 'drive' && (leg < 0 || leg >= trip.stops.length);

/** @param {LegEntry} entry */
export const isPause = ({ activity }) => activity === 'wait' || activity === 'break' || activity === 'rest';

/** @param {Period} period */
export const minutesOf = ({ from, to }) => (Date.parse(to) - Date.parse(from)) / minute;

/** @param {LegEntry[]} entries */
export const drivingIn = entries => sum(entries.filter(entry => entry.activity === 'drive'), minutesOf);

/** From the start of a trip's first activity to the end of its last. @param {Trip} trip */
export function periodOf({ timeline = [] }) {
  return timeline.length > 0 ? { from: timeline[0].from, to: timeline[timeline.length - 1].to } : undefined;
}

/** A trip's timeline, each entry with its leg: leg 0 leads to the first stop and ends with its unloading. Leg −1 is the empty
 * run to the depot. @param {Trip} trip @returns {LegEntry[]} */
export function legEntries({ start, timeline = [] }) {
  const loading = start == null ? 0 : timeline.findIndex(entry => entry.activity === 'load');
  let leg = 0;
  return timeline.map((entry, index) => ({ ...entry, leg: index < loading ? -1 : entry.activity === 'unload' ? leg++ : leg }));
}

/** Where an entry takes place, in words. @param {PlanModel} model @param {Trip} trip @param {LegEntry[]} entries @param {LegEntry} entry */
function whereabouts(model, trip, entries, entry) {
  const [from, to] = [entry.leg - 1, entry.leg].map(stop => model.nameOfStop(trip, stop));
  if (entry.activity === 'drive') {
    return `from ${from} towards ${to}`;
  }
  if (!isPause(entry)) {
    return `at ${entry.activity === 'unload' ? to : from}`;
  }
  const leg = entries.filter(other => other.leg === entry.leg);
  const [driven, ahead] = [leg.slice(0, leg.indexOf(entry)), leg.slice(leg.indexOf(entry))].map(drivingIn);
  return driven > 0 && ahead > 0 ? `after ${duration(driven)} of driving from ${from} towards ${to}` : `at ${driven > 0 ? to : from}`;
}

/** Such as "Break 45 min" and " · Mon 7 Jan, 10:30 to 11:15 · at Lyon".
 * @param {PlanModel} model @param {Trip} trip @param {LegEntry[]} entries @param {LegEntry} entry @param {string} [beside] */
export function entryWords(model, trip, entries, entry, beside) {
  const length = minutesOf(entry) > 0 ? ` ${duration(minutesOf(entry))}` : '';
  return {
    what: activityNames[isEmptyDrive(trip, entry) ? 'empty' : entry.activity] + length,
    details: ` · ${model.clock.period(entry, beside)} · ${whereabouts(model, trip, entries, entry)}`,
  };
}
