import { queryString } from '../common/dom.js';
import { call } from '../app/api.js';

/** @param {string} waveId @param {number} page @param {number} pageSize @returns {Promise<Paged<HistoryEntry>>} */
export const historyPage = (waveId, page, pageSize) => call(`history?${queryString({ waveId, page, pageSize })}`);

/** The versions after one, and the changes that no plan reflects yet, newest first. @param {string} waveId @param {number} version */
export async function historySince(waveId, version) {
  /** @type {HistoryEntry[]} */
  const entries = [];
  for (let page = 1; ; page++) {
    const { items, pageSize, total } = await historyPage(waveId, page, 20);
    const later = items.filter(entry => (entry.version ?? Infinity) > version);
    entries.push(...later);
    if (later.length < items.length || page * pageSize >= total) {
      return entries;
    }
  }
}

/** Oldest first. @param {HistoryEntry[]} entries */
export const changesIn = entries => entries.flatMap(entry => entry.changes).sort((a, b) => Date.parse(a.at) - Date.parse(b.at));

/** An amendment is known by its id, and any other change by its time too, since a trip can leave twice. @param {WaveChange} change */
const changeKey = ({ kind, subject, at }) => kind === 'amendment' ? `${kind} ${subject}` : `${kind} ${subject} ${at}`;

/** The changes that a dispatcher has made, or has been stopped and told of. Only the others can be overwritten in silence. */
export class KnownChanges {
  /** @type {Set<string>} */
  #keys = new Set();
  /** Those sent from here that the history has not shown yet. @type {Pick<WaveChange, 'kind' | 'subject'>[]} */
  #expected = [];

  /** @param {WaveChange['kind']} kind @param {string} subject */
  expect(kind, subject) {
    this.#expected.push({ kind, subject });
  }

  /** @param {WaveChange[]} changes */
  learn(changes) {
    changes.forEach(change => this.#keys.add(changeKey(change)));
  }

  /** @param {WaveChange[]} changes */
  unknownAmong(changes) {
    const unknown = () => changes.filter(change => !this.#keys.has(changeKey(change)));
    for (const change of unknown()) {
      const index = this.#expected.findIndex(({ kind, subject }) => kind === change.kind && subject === change.subject);
      if (index >= 0) {
        this.#expected.splice(index, 1);
        this.learn([change]);
      }
    }
    return unknown();
  }
}
