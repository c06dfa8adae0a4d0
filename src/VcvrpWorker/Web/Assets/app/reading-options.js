// The options that settle what a file leaves in doubt, and the page's words for them.
import { h } from '../common/dom.js';
import { select } from '../common/widgets.js';
import { ApiError } from './api.js';
import { field, input } from './forms.js';

/** By the API's names. @type {Record<string, string>} */
export const optionLabels = {
  encoding: 'Encoding', dateOrder: 'Dates', decimal: 'Decimal mark', departAt: 'Departure', sheet: 'Sheet', column: 'Read as',
  only: 'Rows to plan', round: 'Rounding', vehicles: 'Vehicles', split: 'Split deliveries', open: 'Open routes',
  timeZone: 'Time zone', lateCost: 'Late cost', holdCost: 'Hold cost',
};

/** What a column can be read as. @type {Record<string, string>} */
export const meaningLabels = {
  order: 'Order', dealer: 'Dealer', model: 'Model', quantity: 'Quantity', vin: 'VIN', priority: 'Priority', splittable: 'Splittable',
  'due-by': 'Due by', 'ready-at': 'Ready at', 'late-cost': 'Late cost', 'hold-cost': 'Hold cost', origin: 'Origin', bay: 'Bay',
  ignore: 'Ignore',
};

/** @type {Record<string, string[][]>} */
const optionValues = {
  encoding: [
    ['', 'Detect'], ['windows-1252', 'Western (Windows-1252)'], ['windows-1250', 'Central European (Windows-1250)'],
    ['windows-1251', 'Cyrillic (Windows-1251)'], ['windows-1254', 'Turkish (Windows-1254)'], ['gb18030', 'Chinese (GB18030)'],
    ['big5', 'Chinese (Big5)'], ['shift_jis', 'Japanese (Shift JIS)'], ['euc-kr', 'Korean (EUC-KR)'],
  ],
  dateOrder: [['', 'Detect'], ['dmy', 'Day first'], ['mdy', 'Month first']],
  decimal: [['', 'Detect'], ['point', 'Point: 1,234.5'], ['comma', 'Comma: 1.234,5']],
  round: [['', 'As is usual for the file'], ['none', 'None'], ['nearest', 'To the nearest'], ['up', 'Up'], ['dimacs', 'DIMACS']],
  split: [['', 'As is usual for the file'], ['true', 'Yes']],
  open: [['', 'As is usual for the file'], ['true', 'Yes']],
};

/** @param {string} name */
const optionField = name => field(optionLabels[name], select({ name }, optionValues[name]));

/** @param {string} summary @param {Child[]} fields */
const foldedFields = (summary, ...fields) => h('details', {}, h('summary', {}, summary), h('div', { class: 'fields' }, fields));

export const timeZoneField = () => field(optionLabels.timeZone, input('timeZone', { spellcheck: 'false' }),
  'Such as Europe/Berlin. Blank: the one that the site names.');

/** @param {Child} [more] */
export const ambiguityOptions = more =>
  foldedFields('If the file is ambiguous', ['encoding', 'dateOrder', 'decimal'].map(optionField), more);

export const benchmarkOptions = () => foldedFields('If it is a benchmark problem',
  ['round', 'split', 'open'].map(optionField), field(optionLabels.vehicles, input('vehicles', { type: 'number', min: 1 })));

/** The first part passes over the user's own text. The second is how the API recommends a field, perhaps with a value. */
const recommendation = /"[^"]*"|\b(\w+) field\b(?: \((?:"([^"]*)=([^"=]*)"|([^)]*))\))?/g;

/** @param {string} message */
export const inPageTerms = message => message.replace(recommendation, (whole, name, heading, meaning) =>
  !Object.hasOwn(optionLabels, name) ? whole
  : name === 'column' && heading ? `“${meaningLabels[meaning]}” choice for ${heading === 'HEADING' ? 'its column' : `"${heading}"`}`
  : `“${optionLabels[name]}” setting`);

/** The fields that a message recommends. @param {string} message */
export const recommendedIn = message => [...message.matchAll(recommendation)].map(match => match[1]).filter(Boolean);

/** Unfolds the options that these faults recommend, and gives the faults in the page's words.
 * @param {HTMLFormElement} holder @param {RequestError[]} errors */
export function explainOn(holder, errors) {
  for (const name of errors.flatMap(error => recommendedIn(error.message))) {
    holder.querySelector(`details:has([name=${CSS.escape(name)}])`)?.setAttribute('open', '');
  }
  return errors.map(error => ({ ...error, message: inPageTerms(error.message) }));
}

/** A handler for a refused upload. @param {HTMLFormElement} holder */
export const rethrowExplained = holder => (/** @type {unknown} */ error) => {
  if (error instanceof ApiError) {
    error.errors = explainOn(holder, error.errors);
  }
  throw error;
};

/** The departure is typed by the site's clocks. The reader's offset is for a site with no time zone. @param {FormData} data */
export function addOwnOffset(data) {
  const local = String(data.get('departAt') ?? '');
  if (local) {
    const minutes = -new Date(local).getTimezoneOffset();
    const parts = [Math.trunc(Math.abs(minutes) / 60), Math.abs(minutes) % 60].map(part => String(part).padStart(2, '0'));
    data.set('departAt', `${local}${minutes < 0 ? '-' : '+'}${parts.join(':')}`);
    data.set('localDeparture', 'true');
  }
  return data;
}
