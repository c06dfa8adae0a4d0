import { fill, h, keepingFocus } from '../common/dom.js';
import { folded } from '../common/format.js';
import { pager, searchBox } from '../common/widgets.js';

/** @param {Child} name @param {Child} note @param {Child} actions */
export const choiceRow = (name, note, actions) =>
  h('li', {}, h('div', {}, h('b', {}, name), h('small', {}, note)), h('span', { class: 'actions' }, actions));

/** Rows of a dialog, a page at a time. It keeps its search and its page when it is drawn again.
 * @template T */
export class ChoiceList {
  #name;
  #pageSize;
  #wordsOf;
  #sought = '';
  #page = 1;

  /** @param {string} name @param {number} pageSize @param {(item: T) => string} wordsOf What a search looks in. */
  constructor(name, pageSize, wordsOf) {
    this.#name = name;
    this.#pageSize = pageSize;
    this.#wordsOf = wordsOf;
  }

  /** @param {T[]} items @param {(item: T) => Child} row @returns {Child} */
  draw(items, row) {
    const rows = h('div');
    const pageSize = this.#pageSize;
    /** @param {string} sought @param {number} wanted */
    const show = (sought, wanted) => {
      const found = sought ? items.filter(item => folded(this.#wordsOf(item)).includes(folded(sought))) : items;
      const page = Math.max(1, Math.min(wanted, Math.ceil(found.length / pageSize)));
      [this.#sought, this.#page] = [sought, page];
      keepingFocus(() => fill(rows, found.length === 0 ? h('p', {}, `No ${this.#name} match.`) : [
        h('ul', { class: 'choices' }, found.slice((page - 1) * pageSize, page * pageSize).map(row)),
        pager(`${this.#name} to choose from`, { page, pageSize, total: found.length }, to => show(sought, to)),
      ]));
    };
    show(this.#sought, this.#page);
    return [
      (items.length > pageSize || this.#sought !== '') && searchBox(`Search the ${this.#name}`, this.#sought, text => show(text, 1)),
      rows,
    ];
  }
}
