import { fill, h, queryString, showScreen } from '../common/dom.js';
import { heading, panel, select } from '../common/widgets.js';
import { announce, ApiError, call, failurePanel, post } from './api.js';
import { field, form } from './forms.js';

const storedPrefix = 'stored:';
const codePages = [['', 'Detect'], ['windows-1252', 'Western (Windows-1252)'], ['gb18030', 'Chinese (GB18030)']];
const dateOrders = [['', 'Detect'], ['dmy', 'Day first'], ['mdy', 'Month first']];

/** `#upload=W` adds orders to the wave W. @param {URLSearchParams} route */
export function showUpload(route) {
  const waveId = route.get('upload') ?? '';
  const alert = h('div', { role: 'alert' });
  const stored = h('optgroup', { label: 'Stored sites' });
  const listSites = () => call('sites?pageSize=200').then(
    (/** @type {Paged<SiteOverview>} */ { items }) =>
      fill(stored, items.map(site => h('option', { value: storedPrefix + site.siteId }, `${site.siteId} (revision ${site.revision})`))),
    error => fill(alert, failurePanel(error)));
  showScreen('Upload', h('div', { class: 'stack narrow' },
    heading('Upload', null,
      [['To see what the files look like, take the example’s ', sample('orders.csv'), ' and ', sample('site.json'), '.']]),
    alert,
    h('div', { class: 'upload' },
      panel('Plan orders', '', ordersForm(waveId, stored)),
      panel('Store a site', '', siteForm(listSites)))));
  listSites();
}

/** @param {string} name */
const sample = name => h('a', { href: `api/examples/${name}`, download: true }, name);

/** @param {string} name @param {Attributes} [attributes] */
const input = (name, attributes) => h('input', { name, ...attributes });

/** @param {string} waveId @param {HTMLElement} stored */
function ordersForm(waveId, stored) {
  const siteFile = field('Site file', input('site', { type: 'file' }), 'JSON or xlsx. Not needed if the orders file holds its site.');
  const source = select({ name: 'source', onchange: event => siteFile.hidden = event.target.value !== 'file' },
    [...waveId ? [['wave', 'The wave’s own site']] : [], ['file', 'From a file']]);
  source.append(stored);
  siteFile.hidden = Boolean(waveId);
  return form([
    field('Orders file', input('orders', { type: 'file', required: true }),
      'CSV, TSV, xlsx or JSON: a row per order line, a row per car, or a grid.'),
    field('Site', source, 'The depot, dealers, models and vehicles.'),
    siteFile,
    h('div', { class: 'fields' },
      field('Wave', input('waveId', { value: waveId }), 'Name an existing wave to add to it. Blank: the batch’s name.'),
      field('Departure', input('departAt', { type: 'datetime-local' }), 'In your time zone. Needed for arrival times.'),
      field('Batch', input('batchId'), 'Blank: the name in the file, or of the file.'),
      field('Revision', input('revision', { type: 'number', min: 1 }), 'A higher one replaces the batch of this name.')),
    h('details', {}, h('summary', {}, 'If the file is ambiguous'), h('div', { class: 'fields' },
      field('Encoding', select({ name: 'encoding' }, codePages)), field('Dates', select({ name: 'dateOrder' }, dateOrders)))),
  ], 'Plan', sendOrders);
}

/** @param {FormData} data */
async function sendOrders(data) {
  const source = String(data.get('source'));
  data.delete('source');
  if (source !== 'file') {
    data.delete('site');
    data.set(source === 'wave' ? 'siteOfWave' : 'siteId', source === 'wave' ? 'true' : source.slice(storedPrefix.length));
  }
  if (data.get('departAt')) {
    data.set('departAt', withOwnOffset(String(data.get('departAt'))));
  }
  /** @type {Acknowledgement} */
  const answer = await post('uploads/orders', data).catch(explainSameName);
  if (answer.outcome === 'ignored') {
    throw new Error(`${answer.detail} Give a higher Revision to replace it, or a new name under Batch.`);
  }
  announce(answer.outcome === 'accepted' ? 'The orders are stored.' : 'These orders were already stored.');
  location.hash = queryString({ wave: answer.waveId });
}

/** Tomorrow's export often has today's file name, and a higher revision would then replace today's orders. @param {unknown} error */
function explainSameName(error) {
  throw error instanceof ApiError && error.errors[0]?.code === 'revision-conflict'
    ? new Error('Other orders are stored under this batch name. To keep both, type a new name under Batch. '
      + 'To replace the stored ones, give a higher Revision.')
    : error;
}

/** @param {string} local As a datetime-local input gives it. */
function withOwnOffset(local) {
  const minutes = -new Date(local).getTimezoneOffset();
  const parts = [Math.trunc(Math.abs(minutes) / 60), Math.abs(minutes) % 60].map(part => String(part).padStart(2, '0'));
  return `${local}${minutes < 0 ? '-' : '+'}${parts.join(':')}`;
}

/** @param {() => Promise<unknown>} stored */
function siteForm(stored) {
  return form([
    h('p', { class: 'hint' },
      'Keep the master data under a name, and later uploads need only their orders. Storing it again replans nothing by itself.'),
    field('File to store', input('site', { type: 'file', required: true })),
    field('Name', input('siteId', { required: true })),
  ], 'Store', async data => {
    /** @type {Acknowledgement} */
    const answer = await post('uploads/site', data);
    await stored();
    announce(`${data.get('siteId')}: ${answer.detail}`);
  });
}
