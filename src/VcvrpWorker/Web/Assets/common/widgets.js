import { fill, h, keepingFocus } from './dom.js';
import { number } from './format.js';

/** @param {string} text @param {'plain' | 'good' | 'info' | 'warn' | 'bad'} [tone] */
export const badge = (text, tone = 'plain') => h('span', { class: `badge ${tone}` }, text);

/** @param {Child} label @param {(event: Event) => unknown} onclick @param {Attributes} [attributes] */
export const button = (label, onclick, attributes = {}) => h('button', { type: 'button', onclick, ...attributes }, label);

/** @param {string} title @param {string} tone @param {Child[]} content */
export const panel = (title, tone, ...content) => h('section', { class: `panel ${tone}` }, h('h2', {}, title), content);

/** @param {string} title @param {Child} beside @param {Child[]} facts @param {Child} [actions] */
export function heading(title, beside, facts, actions) {
  return h('div', { class: 'heading' },
    h('div', {},
      h('div', { class: 'title' }, h('h1', { tabindex: -1 }, title), beside),
      h('p', { class: 'facts' }, facts.filter(Boolean).map(fact => h('span', {}, fact)))),
    h('div', { class: 'actions' }, actions));
}

/** A column whose name starts with `#` holds numbers. On a narrow screen each row becomes a card.
 * @param {string[]} columns @param {Child[][]} rows */
export function table(columns, rows) {
  const heads = columns.map(column => ({ label: column.replace(/^#/, ''), kind: column.startsWith('#') && 'numeric' }));
  return h('table', {},
    h('thead', {}, h('tr', {}, heads.map(head => h('th', { scope: 'col', class: head.kind }, head.label)))),
    h('tbody', {}, rows.map(row =>
      h('tr', {}, heads.map((head, i) => h('td', { class: head.kind, 'data-label': head.label }, h('div', {}, row[i])))))));
}

/** @param {string} name @param {Omit<Paged<unknown>, 'items'>} at @param {(page: number) => void} go */
export function pager(name, { page, pageSize, total }, go) {
  const last = Math.ceil(total / pageSize);
  /** A button at the end stays focusable, so that the keyboard keeps its place. @param {string} label @param {number} to */
  const step = (label, to) => {
    const possible = to >= 1 && to <= last;
    return button(label, () => possible && go(to), { 'aria-disabled': String(!possible), 'data-key': `${name} ${label}` });
  };
  return last > 1 && h('nav', { class: 'pager', 'aria-label': `Pages of ${name}` },
    h('span', {}, `${number((page - 1) * pageSize + 1)}–${number(Math.min(total, page * pageSize))} of ${number(total)}`),
    step('Previous', page - 1), step('Next', page + 1));
}

/** @template T @param {string} name @param {T[]} items @param {number} pageSize @param {(items: T[]) => Child} draw */
export function pagedList(name, items, pageSize, draw) {
  const holder = h('div');
  /** @param {number} page */
  const show = page => keepingFocus(() => fill(holder,
    draw(items.slice((page - 1) * pageSize, page * pageSize)), pager(name, { page, pageSize, total: items.length }, show)));
  show(1);
  return holder;
}

/** @param {Attributes} attributes @param {string[][]} options Pairs of value and label. @param {string} [chosen] */
export function select(attributes, options, chosen) {
  return h('select', attributes, options.map(([value, label]) => h('option', { value, selected: value === chosen }, label)));
}

/** @param {string} label @param {string} value @param {(text: string) => void} changed */
export function searchBox(label, value, changed) {
  const attributes = { type: 'search', 'aria-label': label, placeholder: label, value, 'data-key': 'search', autocomplete: 'off' };
  return /** @type {HTMLInputElement} */ (h('input', { ...attributes, oninput: event => changed(event.target.value) }));
}
