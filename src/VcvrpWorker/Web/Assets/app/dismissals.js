// Which refusals the reader has dismissed. Where the browser's storage is blocked or full, they last until the page is loaded again.

const dismissalsKey = 'vcvrp.dismissed';
const mostDismissalsKept = 2000;

/** @type {string[] | undefined} */
let unstoredDismissals;

/** A later refusal of the same batch has another time, and so shows again. @param {string} waveId @param {Rejection} refusal */
const dismissalOf = (waveId, { batchId, rejectedAt }) => JSON.stringify([waveId, batchId, rejectedAt]);

/** @returns {string[]} */
function dismissals() {
  try {
    return unstoredDismissals ?? [...JSON.parse(localStorage.getItem(dismissalsKey) ?? '[]')];
  } catch {
    return [];
  }
}

/** Newest first. @param {WaveOverview} wave */
export function undismissedRefusals({ waveId, rejections }) {
  const dismissed = new Set(rejections.length > 0 ? dismissals() : []);
  return rejections.filter(refusal => !dismissed.has(dismissalOf(waveId, refusal)));
}

/** @param {string} waveId @param {Rejection[]} refusals @param {boolean} areDismissed */
export function setDismissed(waveId, refusals, areDismissed) {
  const changed = new Set(refusals.map(refusal => dismissalOf(waveId, refusal)));
  const kept = [...dismissals().filter(entry => !changed.has(entry)), ...areDismissed ? changed : []].slice(-mostDismissalsKept);
  try {
    localStorage.setItem(dismissalsKey, JSON.stringify(kept));
    unstoredDismissals = undefined;
  } catch {
    unstoredDismissals = kept;
  }
}
