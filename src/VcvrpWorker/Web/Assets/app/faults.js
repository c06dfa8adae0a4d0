// Faults in a dispatcher's words: by the row and column of a table, or by an order's line, and never by a JSON path.
import { h } from '../common/dom.js';
import { foldedList, foldedText } from '../common/folds.js';

const faultsUnfolded = 3;

/** @type {Record<string, string>} */
const fieldWords = { orderId: 'order', itemType: 'model', unitIds: 'VINs', departAt: 'departure', siteId: 'site', batchId: 'batch' };
/** @type {Record<string, string>} */
const listEntryWords = { orders: 'line', unitIds: 'VIN', itemTypes: 'model' };

/** The worker starts a message so where it has traced the path back to an uploaded table. */
const tableAddress = /^((?:(?! ').)+?, row \d+(?:, column [A-Z]+)?): (.*)$/s;
/** A path, perhaps after the name of its file. */
const jsonPath = /^(?:(.+): )?\$((?:\.\w+(?:\[\d+\])*)*)$/s;
/** The first part passes over the user's own text. */
const mentionedLine = /(?<!\w)'.*?'(?!\w)|"[^"]*"|(?:\$\.)?\b(orders\[\d+\](?:\.\w+(?:\[\d+\])?)?)/g;

/** Such as "line 4, quantity" for `orders[3].quantity`. @param {string} steps */
function stepWords(steps) {
  return [...steps.matchAll(/(\w+)((?:\[\d+\])*)/g)].map(([, name, indexes]) => {
    const words = indexes ? listEntryWords : fieldWords;
    const spelt = name.replace(/(?<=[a-z])[A-Z]/g, capital => ` ${capital.toLowerCase()}`);
    const word = Object.hasOwn(words, name) ? words[name] : indexes ? spelt.replace(/s$/, '') : spelt;
    return `${word} ${(indexes.match(/\d+/g) ?? []).map(index => Number(index) + 1).join(', ')}`.trim();
  }).join(', ');
}

/** The place is empty for a fault of the whole. @param {RequestError} error */
export function wordedFault({ path, message }) {
  const [traced, steps] = [tableAddress.exec(message), jsonPath.exec(path)];
  return {
    place: traced?.[1] ?? (steps ? [steps[1], stepWords(steps[2])].filter(Boolean).join(', ') : path),
    text: (traced?.[2] ?? message).replace(mentionedLine, (whole, line) => line ? stepWords(line) : whole),
  };
}

/** Whoever mends the sending system finds the path by pointing at the place. @param {RequestError[]} errors */
export const faultList = errors => foldedList('fault', errors, faultsUnfolded, error => {
  const { place, text } = wordedFault(error);
  return [place && [h('b', { title: error.path }, `${place}:`), ' '], foldedText(text)];
});
