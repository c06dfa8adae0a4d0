import { byId, fill, h } from '../common/dom.js';
import { panel } from '../common/widgets.js';
import { faultList } from './faults.js';

/** A refusal, as its problem details describe it. */
export class ApiError extends Error {
  /** @param {number} status @param {{ title?: string, detail?: string, errors?: RequestError[] }} problem */
  constructor(status, problem) {
    super(problem.detail ?? problem.title ?? `The worker answered with status ${status}.`);
    this.status = status;
    this.errors = problem.errors ?? [];
  }
}

/** Addresses are relative, so the page also works under a proxy's path prefix.
 * @param {string} path @param {RequestInit} [options] @returns {Promise<any>} */
export async function call(path, options) {
  const response = await fetch(`api/${path}`, options).catch(() => {
    throw new ApiError(0, { detail: 'The worker does not answer.' });
  });
  if (response.status === 401 && path !== 'session') {
    location.reload();
  }
  if (!response.ok) {
    throw new ApiError(response.status, await response.json().catch(() => ({})));
  }
  return response.status === 204 ? null : response.json();
}

/** @param {string} path @param {object} body */
export const post = (path, body) => call(path, body instanceof FormData
  ? { method: 'POST', body }
  : { method: 'POST', body: JSON.stringify(body), headers: { 'Content-Type': 'application/json' } });

/** @param {unknown} error */
export function failurePanel(error) {
  const faults = error instanceof ApiError ? error.errors : [];
  return panel(error instanceof Error ? error.message : String(error), 'bad', faults.length > 0 && faultList(faults));
}

let noticeTimer = 0;

/** Says something briefly, to screen readers too. @param {string} text */
export function announce(text) {
  fill(byId('notice'), h('p', {}, text));
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => fill(byId('notice')), 6000);
}

/**
 * Runs `refresh` until the screen is left, waiting as many milliseconds as it returns. A failure shows in `alert` until a run
 * succeeds. Returns a function that refreshes at once; runs never overlap, so an old answer cannot overwrite a new one.
 * @param {AbortSignal} left @param {HTMLElement} alert @param {() => Promise<number>} refresh
 */
export function keepFresh(left, alert, refresh) {
  let timer = 0;
  let running = Promise.resolve();
  const run = () => running = running.then(async () => {
    clearTimeout(timer);
    if (left.aborted) {
      return;
    }
    let wait = 3000;
    try {
      wait = await refresh();
      fill(alert);
    } catch (error) {
      const failure = failurePanel(error);
      if (alert.textContent !== failure.textContent) {
        fill(alert, failure);
      }
    }
    timer = setTimeout(() => document.hidden || run(), wait);
  });
  document.addEventListener('visibilitychange', () => document.hidden || run(), { signal: left });
  run();
  return run;
}

/** Returns a test of whether a value differs from the one it was last given. */
export function changeDetector() {
  let last = '';
  return (/** @type {unknown} */ value) => last !== (last = JSON.stringify(value));
}
