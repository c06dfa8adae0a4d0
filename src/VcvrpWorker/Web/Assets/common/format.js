const wholeNumbers = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const smallNumbers = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
const dayAndTime = /** @type {const} */ ({ weekday: 'short', day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' });
const unshiftedClock = new Intl.DateTimeFormat('en-GB', { ...dayAndTime, timeZone: 'UTC' });
const readersClock = new Intl.DateTimeFormat('en-GB', dayAndTime);

/** @param {number} value */
export const number = value => (Math.abs(value) < 100 ? smallNumbers : wholeNumbers).format(value);

/** @param {number} value */
export const signed = value => `${value < 0 ? '−' : '+'}${number(Math.abs(value))}`;

/** @param {number} share */
export const percent = (share, digits = 0) => `${(share * 100).toFixed(digits)}%`;

/** @param {number} value @param {string} noun */
export const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? '' : 's'}`;

const conjunctions = new Intl.ListFormat('en-GB');

/** Such as "a, b and c", or "a, b and 5 more". @param {string[]} names */
export const listed = (names, most = Infinity) =>
  conjunctions.format(names.length > most + 1 ? [...names.slice(0, most), `${number(names.length - most)} more`] : names);

export const minute = 60000;

/** @param {number} minutes */
export function duration(minutes) {
  const whole = Math.round(minutes);
  return [whole >= 60 && `${Math.floor(whole / 60)} h`, (whole % 60 > 0 || whole === 0) && `${whole % 60} min`].filter(Boolean).join(' ');
}

/** A time as it is written, whatever zone the reader is in. @param {string} iso */
export const planTime = iso => unshiftedClock.format(new Date(`${iso.slice(0, 19)}Z`));

/** @param {string} iso */
export const zoneOf = iso => `UTC${iso.match(/[+-]\d\d:\d\d$/)?.[0].replace('+00:00', '') ?? ''}`;

/** @param {string} iso */
export const localTime = iso => readersClock.format(new Date(iso));

/** Drops case and accents, so that "malaga" finds Málaga. @param {string} text */
export const folded = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

/** @template T @param {T[]} items @param {(item: T) => number} value */
export const sum = (items, value) => items.reduce((total, item) => total + value(item), 0);

/** @template T @param {T[]} items @param {(item: T) => number} value */
export const greatest = (items, value) => items.reduce((most, item) => Math.max(most, value(item)), -Infinity);
