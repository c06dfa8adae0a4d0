import { byId, fill, h } from '../common/dom.js';
import { askWhichSheets, mostSheetsUnasked } from './print-dialog.js';
import { loadingSheet } from './sheet.js';
/** @import { PlanModel } from './model.js' */

/** Ever smaller print, the later steps in two columns. A sheet too long for the last runs on, since it must stay legible. */
const printScales = [1, 0.9, 0.8, 0.7, 0.6, 0.52, 0.45];

/** Between two slices the tab answers its reader. */
const sheetsPerSlice = 5;

/** @type {(() => HTMLElement[]) | undefined} */
let offeredSheets;
/** The latest run of "Print sheets". */
let printRun = new AbortController();
let arePapersReady = false;

/** Makes the browser's own Print command print these sheets, while `screen` is in sight.
 * @param {HTMLElement} screen @param {PlanModel} model @param {Trip[]} trips */
export function offerForPrint(screen, model, trips) {
  offeredSheets = () => screen.isConnected ? trips.map(trip => loadingSheet(model, trip)) : [];
}

/** @param {PlanModel} model @param {Trip[]} trips */
export function printSheets(model, trips) {
  if (trips.length > mostSheetsUnasked) {
    askWhichSheets(trips, (chosen, progressed) => printInSlices(model, chosen, progressed), discardPapers);
  } else {
    printInSlices(model, trips);
  }
}

/** @param {PlanModel} model @param {Trip[]} trips @param {(sheets: number) => void} [progressed] */
async function printInSlices(model, trips, progressed) {
  discardPapers();
  const { signal } = printRun = new AbortController();
  for (let done = 0; done < trips.length; done += sheetsPerSlice) {
    if (done > 0) {
      progressed?.(done);
      await new Promise(resume => setTimeout(resume));
    }
    if (signal.aborted) {
      return;
    }
    addPapers(trips.slice(done, done + sheetsPerSlice).map(trip => loadingSheet(model, trip)))
      .forEach(paper => paper.classList.add('set-aside'));
  }
  progressed?.(trips.length);
  arePapersReady = true;
  print();
}

/** @param {HTMLElement[]} sheets */
function addPapers(sheets) {
  const added = sheets.map(sheet => h('div', { class: 'paper' }, sheet));
  byId('print').append(...added);
  let papers = added;
  for (const scale of printScales) {
    // All are set and then all measured, which costs one layout a step.
    for (const paper of papers) {
      paper.style.setProperty('--scale', String(scale));
      paper.classList.toggle('dense', scale < 0.7);
    }
    papers = papers.filter(paper => (paper.firstElementChild?.getBoundingClientRect().height ?? 0) > paper.clientHeight);
  }
  papers.forEach(paper => paper.classList.add('runs-on'));
  return added;
}

function discardPapers() {
  printRun.abort();
  arePapersReady = false;
  fill(byId('print'));
}

addEventListener('beforeprint', () => {
  if (!arePapersReady) {
    discardPapers();
    addPapers(offeredSheets?.() ?? []);
  }
});
addEventListener('afterprint', discardPapers);
addEventListener('hashchange', discardPapers);
