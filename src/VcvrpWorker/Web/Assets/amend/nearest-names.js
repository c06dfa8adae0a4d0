import { folded } from '../common/format.js';

/** A longer text is judged by its start, which keeps a search of tens of thousands of places quick. */
const longestNameCompared = 32;

/** The letters to add, drop, change or swap with a neighbour. @param {string} a @param {string} b */
function editDistance(a, b) {
  let [earlier, last] = [/** @type {number[]} */ ([]), Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? earlier[j - 2] + 1 : Infinity;
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + Number(a[i - 1] !== b[j - 1]), swapped);
    }
    [earlier, last] = [last, row];
  }
  return last[b.length];
}

/** Sorts places by how near their id or name is to a text. @param {NamedPlace[]} places @param {string} text */
export function nearestNames(places, text) {
  const sought = folded(text).slice(0, longestNameCompared);
  /** @param {string} name */
  const gapTo = name => {
    const gap = editDistance(sought, name.slice(0, longestNameCompared)) / Math.max(1, sought.length, name.length);
    return name.includes(sought) || sought.includes(name) ? gap / 3 : gap;
  };
  return places.map(place => ({ place, gap: Math.min(gapTo(folded(place.id)), gapTo(folded(place.name || place.id))) }))
    .sort((a, b) => a.gap - b.gap).map(({ place }) => place);
}
