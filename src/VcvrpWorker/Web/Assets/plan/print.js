import { byId, fill, h } from '../common/dom.js';
import { loadingSheet } from './sheet.js';
/** @import { PlanModel } from './model.js' */

/** Ever smaller print, the later steps in two columns. A sheet too long for the last runs on, since it must stay legible. */
const printScales = [1, 0.9, 0.8, 0.7, 0.6, 0.52, 0.45];

/** @type {(() => HTMLElement[]) | undefined} */
let sheetsToPrint;

/** Makes the browser's own Print command print these sheets, while `screen` is in sight.
 * @param {HTMLElement} screen @param {PlanModel} model @param {Trip[]} trips */
export function offerForPrint(screen, model, trips) {
  sheetsToPrint = () => screen.isConnected ? trips.map(trip => loadingSheet(model, trip)) : [];
}

/** @param {PlanModel} model @param {Trip[]} trips */
export function printSheets(model, trips) {
  offerForPrint(document.body, model, trips);
  addEventListener('afterprint', () => sheetsToPrint = undefined, { once: true });
  print();
}

addEventListener('beforeprint', () => {
  let papers = (sheetsToPrint?.() ?? []).map(sheet => h('div', { class: 'paper' }, sheet));
  fill(byId('print'), papers);
  for (const scale of printScales) {
    // All are set and then all measured, which costs one layout a step.
    for (const paper of papers) {
      paper.style.setProperty('--scale', String(scale));
      paper.classList.toggle('dense', scale < 0.7);
    }
    papers = papers.filter(paper => (paper.firstElementChild?.getBoundingClientRect().height ?? 0) > paper.clientHeight);
  }
  papers.forEach(paper => paper.classList.add('runs-on'));
});

addEventListener('afterprint', () => fill(byId('print')));
