import { minute, planTime, zoneOf } from '../common/format.js';

export const hour = 60 * minute;
export const day = 24 * hour;

const dayNames = new Intl.DateTimeFormat('en-GB', { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' });

/** In milliseconds. @param {string} text Ends in an offset such as +01:00, or is in UTC. */
function offsetIn(text) {
  const [, sign = '+', hours = 0, minutes = 0] = text.match(/([+-])(\d\d):(\d\d)$/) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * hour + Number(minutes) * minute);
}

/** Null for a zone that this browser does not know. @param {string} timeZone */
function offsetFormat(timeZone) {
  try {
    return new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return null;
  }
}

/** The site's clocks. With no zone, a time is shown in the offset that it is written with, and an instant in the departure's. */
export class PlanClock {
  #offsets;
  #departAt;

  /** @param {string} [timeZone] @param {string} [departAt] */
  constructor(timeZone, departAt = '') {
    this.#offsets = timeZone ? offsetFormat(timeZone) : null;
    this.#departAt = departAt;
    this.zone = this.#offsets ? timeZone : undefined;
  }

  /** The zone, or else the departure's offset. */
  get name() {
    return this.zone ?? zoneOf(this.#departAt);
  }

  /** When the clocks show a time such as 2030-01-07T06:00, with its offset. Of a time that they show twice, the first.
   * @param {string} shown */
  instantOf(shown) {
    const face = Date.parse(`${shown}Z`);
    const offset = [face - day, face + day].map(near => this.offsetAt(near)).find(offset => this.offsetAt(face - offset) === offset);
    if (offset === undefined) {
      throw new Error(`The clocks of ${this.name} skip ${shown.slice(11, 16)} on that day. Give a time before or after they go forward.`);
    }
    return new Date(face).toISOString().slice(0, 19) + (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);
  }

  /** @param {number} instant */
  offsetAt(instant) {
    return offsetIn(this.#offsets?.format(instant) ?? this.#departAt);
  }

  /** What the clocks show, as 2030-01-07T06:00:00. @param {string | number} time */
  shown(time) {
    const instant = new Date(time).getTime();
    const offset = typeof time === 'string' && !this.zone ? offsetIn(time) : this.offsetAt(instant);
    return new Date(instant + offset).toISOString().slice(0, 19);
  }

  /** @param {string | number} time */
  date(time) {
    return dayNames.format(new Date(`${this.shown(time)}Z`));
  }

  /** @param {string | number} time */
  timeOfDay(time) {
    return this.shown(time).slice(11, 16);
  }

  /** With no zone, it names its offset unless that is `beside`'s. @param {string} time @param {string} [beside] */
  time(time, beside = this.#departAt) {
    const apart = !this.zone && (!beside || zoneOf(time) !== zoneOf(beside));
    return planTime(this.shown(time)) + (apart ? ` ${zoneOf(time)}` : '');
  }

  /** The end goes without its day if that is the start's. @param {Period} period @param {string} [beside] */
  period({ from, to }, beside) {
    if (from === to) {
      return this.time(from, beside);
    }
    const sameDay = this.shown(from).slice(0, 10) === this.shown(to).slice(0, 10);
    return `${this.time(from, beside)} to ${sameDay ? this.timeOfDay(to) : this.time(to, beside)}`;
  }

  /** Says so if the clocks change between two instants, which makes a length differ from what its ends show.
   * @param {number} from @param {number} to */
  changeNote(from, to) {
    const before = this.offsetAt(from);
    const change = this.offsetAt(to) - before;
    if (change === 0) {
      return null;
    }
    while (to - from > 1) {
      const middle = Math.floor((from + to) / 2);
      [from, to] = this.offsetAt(middle) === before ? [middle, to] : [from, middle];
    }
    return `The clocks go ${change > 0 ? 'forward' : 'back'} on ${this.date(to)}.`;
  }
}
