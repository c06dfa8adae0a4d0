import { byId } from './dom.js';

export function installShortcuts() {
  // The link cannot simply point at #main, since what follows # names the screen.
  byId('skip').addEventListener('click', event => {
    event.preventDefault();
    byId('main').focus();
  });
  addEventListener('keydown', event => {
    const search = /** @type {HTMLElement | null} */ (document.querySelector('input[type=search]'));
    if (event.key === '/' && search && !(event.target instanceof HTMLInputElement)) {
      event.preventDefault();
      search.focus();
    }
  });
}
