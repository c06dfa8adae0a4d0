import { fill, h, queryString, showScreen } from '../common/dom.js';
import { heading, panel, select } from '../common/widgets.js';
import { announce, call, failurePanel, post } from './api.js';
import { field, form, input } from './forms.js';
import { OrdersPreview } from './preview.js';
import { warningList } from './preview-view.js';
import { addOwnOffset, ambiguityOptions, benchmarkOptions, optionLabels, rethrowExplained, timeZoneField } from './reading-options.js';
import { refusalList } from './refusals.js';
import { sendOrders } from './send-orders.js';

const storedPrefix = 'stored:';

/** `#upload=W` adds orders to the wave W. @param {URLSearchParams} route */
export function showUpload(route) {
  const waveId = route.get('upload') ?? '';
  const alert = h('div', { role: 'alert' });
  const stored = h('optgroup', { label: 'Stored sites' });
  const listSites = () => call('sites?pageSize=200').then(
    (/** @type {Paged<SiteOverview>} */ { items }) =>
      fill(stored, items.map(site => h('option', { value: storedPrefix + site.siteId }, `${site.siteId} (revision ${site.revision})`))),
    error => fill(alert, failurePanel(error)));
  const orders = ordersForm(waveId, stored);
  const refused = h('div', { class: 'stack' });
  const title = waveId ? `Add orders to ${waveId}` : 'Upload';
  showScreen(title, h('div', { class: 'stack narrow' },
    heading(title, null, [
      ['Excel templates to fill in: ', fileLink('templates', 'orders.xlsx'), ' and ', fileLink('templates', 'site.xlsx'), '.'],
      ['The example’s files, which need a departure: ', fileLink('examples', 'orders.csv'), ' and ', fileLink('examples', 'site.json'),
        '.'],
    ]),
    alert,
    refused,
    h('div', { class: 'upload stack' }, panel('Plan orders', '', orders), panel('Store a site', '', siteForm(listSites)))));
  listSites();
  if (waveId) {
    call(`wave?${queryString({ waveId })}`).then((/** @type {WaveOverview} */ wave) => {
      fill(refused, wave.rejections.length > 0 && panel('Refused earlier', '', refusalList(wave)));
      if (wave.state === 'rejected') {
        withdrawWavesSite(orders);
      }
    }, error => fill(alert, failurePanel(error)));
  }
}

/** @param {string} folder @param {string} name */
const fileLink = (folder, name) => h('a', { href: `api/${folder}/${name}`, download: true }, name);

/** A wave that has only refusals has no site yet. @param {HTMLFormElement} orders */
function withdrawWavesSite(orders) {
  const source = /** @type {HTMLSelectElement} */ (orders.elements.namedItem('source'));
  source.querySelector('[value=wave]')?.remove();
  source.dispatchEvent(new Event('change', { bubbles: true }));
}

/** @param {string} waveId @param {HTMLElement} stored */
function ordersForm(waveId, stored) {
  const siteFile = field('Site file', input('site', { type: 'file' }), 'JSON or a workbook. Not needed if the orders file holds its site.');
  const source = select({ name: 'source', onchange: event => siteFile.hidden = event.target.value !== 'file' },
    [...waveId ? [['wave', 'The wave’s own site']] : [], ['file', 'From a file']]);
  source.append(stored);
  siteFile.hidden = Boolean(waveId);
  const preview = new OrdersPreview(orderFields);
  /** @param {{ target: HTMLInputElement }} event */
  const onchange = ({ target: { name } }) => {
    if (name === 'orders') {
      preview.restart();
    } else if (name === 'dateOrder' || name === 'decimal') {
      preview.choose();
    } else if (!['batchId', 'revision', 'waveId'].includes(name) || (name === 'waveId' && siteFile.hidden)) {
      preview.refresh();
    }
  };

  // Choosing the same file again, once it is mended, counts as cancelling the choice.
  const fields = h('div', { class: 'stack', onchange, oncancel: () => preview.refresh() },
    field('Orders file', input('orders', { type: 'file', required: true }),
      'CSV, a workbook or JSON: a row per order line, a row per car, or a grid.'),
    field('Site', source, 'The depots, dealers, models and vehicles.'),
    siteFile,
    h('div', { class: 'fields' },
      field('Wave', input('waveId', { value: waveId }),
        'Name an existing wave to add to it. Blank: a new batch gets a wave of its name, and a revision stays in its wave.'),
      field(optionLabels.departAt, input('departAt', { type: 'datetime-local' }),
        'In the site’s time zone, or in yours if it has none. Needed for arrival times, opening hours and drivers’ hours.'),
      field('Batch', input('batchId'), 'Blank: the name in the file, or of the file.'),
      field('Revision', input('revision', { type: 'number', min: 1 }), 'A higher one replaces the batch of this name.'),
      field(optionLabels.lateCost, input('lateCost', { type: 'number', min: 0, step: 'any' }),
        'For each unit that goes after its due date. Blank: such units stay behind, unless their line has a late cost.'),
      field(optionLabels.holdCost, input('holdCost', { type: 'number', min: 0, step: 'any' }),
        'For each unit that waits for a later wave. Lines with a due date or a priority go now. Blank: only a line’s own applies.')),
    ambiguityOptions(timeZoneField()),
    benchmarkOptions());
  const holder = form([fields, preview.element], 'Plan', () => preview.fields().then(sendOrders).catch(rethrowExplained(holder)));
  holder.classList.add('orders');
  return holder;
}

/** The form as the API takes it. @param {HTMLFormElement} holder */
function orderFields(holder) {
  const data = new FormData(holder);
  const source = String(data.get('source'));
  data.delete('source');
  ['orders', 'site'].filter(name => !(/** @type {File} */ (data.get(name)).name)).forEach(name => data.delete(name));
  if (source !== 'file') {
    data.delete('site');
    data.set(source === 'wave' ? 'siteOfWave' : 'siteId', source === 'wave' ? 'true' : source.slice(storedPrefix.length));
  }
  return addOwnOffset(data);
}

/** @param {() => Promise<unknown>} stored */
function siteForm(stored) {
  const warnings = h('div', { class: 'stack', role: 'status' });
  const holder = form([
    h('p', { class: 'hint' },
      'Keep the master data under a name, and later uploads need only their orders. Storing it again replans nothing by itself.'),
    h('div', { class: 'fields' },
      field('File to store', input('site', { type: 'file', required: true })), field('Name', input('siteId', { required: true }))),
    ambiguityOptions([timeZoneField(), field(`${optionLabels.departAt} of any wave`, input('departAt', { type: 'datetime-local' }),
      'If the site has no time zone, times with no offset take the one that yours has then.')]),
    warnings,
  ], 'Store', async data => {
    fill(warnings);
    /** @type {Acknowledgement} */
    const answer = await post('uploads/site', addOwnOffset(data)).catch(rethrowExplained(holder));
    await stored();
    fill(warnings, warningList(answer.warnings));
    announce(`${data.get('siteId')}: ${answer.detail}`);
  });
  return holder;
}
