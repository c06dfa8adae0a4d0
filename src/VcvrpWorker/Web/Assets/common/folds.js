// Long texts and lists show their beginning, so that they do not push the plan out of sight.
import { h } from './dom.js';
import { count } from './format.js';
import { button, pagedList } from './widgets.js';

const longestUnfoldedText = 200;
const foldedTextLength = 120;

/** @param {string} text @returns {Child} */
export function foldedText(text) {
  const letters = [...text];
  if (letters.length <= longestUnfoldedText) {
    return text;
  }
  const space = letters.lastIndexOf(' ', foldedTextLength);
  const cut = space > foldedTextLength / 2 ? space : foldedTextLength;
  const toggle = button('More', () => {
    const isFolded = whole.classList.toggle('folded');
    toggle.ariaExpanded = String(!isFolded);
    toggle.textContent = isFolded ? 'More' : 'Less';
  }, { class: 'inline', 'aria-expanded': 'false' });
  const whole = h('span', { class: 'long-text folded' },
    h('span', { class: 'head' }, letters.slice(0, cut).join('')), h('span', { class: 'tail' }, letters.slice(cut).join('')), ' ', toggle);
  return whole;
}

/** Shows the first `shown` items. A fold would be no shorter than one more, so that is shown too.
 * @template T @param {string} noun @param {T[]} items @param {number} shown @param {(item: T) => Child} draw @returns {Child} */
export function foldedList(noun, items, shown, draw) {
  /** @param {T[]} some */
  const list = some => h('ul', {}, some.map(item => h('li', {}, draw(item))));
  const rest = items.slice(shown);
  return rest.length <= 1 ? list(items) : [
    list(items.slice(0, shown)),
    h('details', { class: 'more' }, h('summary', {}, count(rest.length, `more ${noun}`)), pagedList(`${noun}s`, rest, 10, list)),
  ];
}
