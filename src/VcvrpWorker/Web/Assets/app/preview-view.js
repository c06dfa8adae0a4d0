// The parts of the preview of an orders file.
import { h } from '../common/dom.js';
import { foldedList, foldedText } from '../common/folds.js';
import { count, number, planTime } from '../common/format.js';
import { badge, select, table } from '../common/widgets.js';
import { faultList } from './faults.js';
import { inPageTerms, meaningLabels, optionLabels, recommendedIn } from './reading-options.js';

/** @param {UploadPreview} preview @param {RequestError[]} faults */
export const previewVerdict = (preview, faults) => faults.length > 0
  ? badge(count(faults.length, 'fault'), 'bad')
  : [badge(`${count(preview.units, 'unit')} in ${count(preview.lines, 'line')}`, 'good'), ' ',
    preview.table?.rowsLeftOut ? badge(`${count(preview.table.rowsLeftOut, 'row')} left out`, 'warn') : null];

/** @param {RequestError[]} faults */
export const previewFaults = faults => faults.length > 0 && h('div', { class: 'findings bad' }, faultList(faults));

/** @param {string[]} warnings */
export const warningList = warnings => warnings.length > 0 && h('div', { class: 'findings warn' },
  foldedList('warning', warnings, 3, warning => foldedText(inPageTerms(warning))));

/** @param {UploadPreview} preview */
export function previewWarnings({ table: layout, warnings }) {
  const unknown = layout?.unknownNames.map(name => `"${name}"`).join(', ');
  return warningList([...unknown ? [`The site does not have ${unknown}. Those units would be unassigned.`] : [], ...warnings]);
}

/** Columns that are shown only if a line has them. @type {[string, (line: PreviewLine) => string | null | undefined][]} */
const termColumns = [
  ['Origin', line => line.origin],
  ['Ready at', line => line.readyAt && planTime(line.readyAt)],
  ['Due by', line => line.dueBy && planTime(line.dueBy)],
  ['#Late cost', line => typeof line.lateCost === 'number' ? String(line.lateCost) : null],
  ['#Hold cost', line => typeof line.holdCost === 'number' ? String(line.holdCost) : null],
];

/** @param {UploadPreview} preview */
export function sampleLines({ sample, lines }) {
  const terms = termColumns.filter(([, cell]) => sample.some(cell));
  return sample.length > 0 && h('div', { class: 'sample' },
    h('h4', {}, sample.length < lines ? `The first ${sample.length} of ${number(lines)} lines` : 'Lines'),
    table(['Order', 'Dealer', 'Model', '#Units', ...terms.map(([title]) => title)], sample.map(line =>
      [line.orderId, line.destination, line.itemType, number(line.quantity), ...terms.map(([, cell]) => cell(line))])));
}

/** @param {TablePreview} layout @param {TableChoices} choices @param {() => void} changed */
export function columnChooser(layout, choices, changed) {
  /** @param {ColumnPreview} column */
  const chooser = column => {
    const chosen = choices.column.find(([name]) => name === column.name)?.[1] ?? '';
    const isRead = column.readAs !== 'ignore';
    const detected = chosen ? 'Detect' : isRead ? `${meaningLabels[column.readAs]} (auto)` : 'Not read';
    return select({
      'aria-label': `Read ${column.name} as`, 'data-key': `column ${column.letter}`, class: !isRead && 'unread',
      onchange: event => {
        choices.column = choices.column.filter(([name]) => name !== column.name);
        choices.column.push(...event.target.value ? [[column.name, event.target.value]] : []);
        changed();
      },
    }, [['', detected], ...Object.entries(meaningLabels)], chosen);
  };
  return h('div', { class: 'columns' },
    h('h4', {}, 'Columns ', h('small', {}, `${layout.isGrid ? 'A grid' : 'A list'} with its headings in row ${layout.headerRow}`)),
    table(['Column', 'First rows', optionLabels.column], layout.columns.map(column => [
      [h('span', { class: 'letter' }, column.letter), ' ', h('b', {}, column.heading)],
      h('span', { class: 'cells' }, column.sample.filter(Boolean).join(' · ')),
      chooser(column)])));
}

/** Shows the values of each column that is filtered, in doubt, or picked.
 * @param {TablePreview} layout @param {RequestError[]} errors @param {TableChoices} choices
 * @param {{ name: string }} picked @param {() => void} changed */
export function rowChooser(layout, errors, choices, picked, changed) {
  /** @param {ColumnPreview} column */
  const wantedOf = column => choices.only.filter(([name]) => name === column.name).map(([, value]) => value);
  /** @param {ColumnPreview} column */
  const isShown = column => column.name === picked.name || wantedOf(column).length > 0
    || errors.some(error => error.path.endsWith(`, column ${column.letter}`) && recommendedIn(error.message).includes('only'));
  /** @param {ColumnPreview} column */
  const boxes = column => {
    /** @param {string} a @param {string} b */
    const same = (a, b) => a.toUpperCase() === b.toUpperCase();
    const found = column.values ?? [];
    const absent = wantedOf(column).filter(text => !found.some(value => same(value.text, text))).map(text => ({ text, rows: 0 }));
    return h('fieldset', {}, h('legend', {}, column.name), [...found, ...absent].map(({ text, rows }) => h('label', {},
      h('input', {
        type: 'checkbox', checked: wantedOf(column).some(value => same(value, text)), 'data-key': `only ${column.letter} ${text}`,
        onchange: event => {
          choices.only = choices.only.filter(([name, value]) => name !== column.name || !same(value, text));
          choices.only.push(...event.target.checked ? [[column.name, text]] : []);
          picked.name = column.name;
          changed();
        },
      }),
      h('span', {}, text || h('i', {}, 'empty'), ' ', column.values && h('small', {}, count(rows, 'row'))))));
  };
  const pick = select({
    'aria-label': 'Filter by', 'data-key': 'filter by',
    onchange: event => {
      picked.name = event.target.value;
      changed();
    },
  }, [['', 'Filter by…'], ...layout.columns.filter(column => column.values).map(({ name }) => [name, name])], picked.name);
  const shown = layout.columns.filter(isShown);
  return h('div', { class: 'rows' },
    h('div', { class: 'heading' },
      h('h4', {}, optionLabels.only, ' ', h('small', {}, choices.only.length > 0 ? 'Only those with a ticked value'
        : shown.length > 0 ? 'Tick the values to plan' : 'All of them')),
      pick),
    shown.map(boxes));
}
