import { keepingFocus } from '../common/dom.js';
import { focusKeyed } from './forms.js';
/** @import { PlanModel } from '../plan/model.js' */

/** Redraws a plan so that the trips in sight stay there, and the focus stays on its trip or goes to the successor.
 * @param {PlanModel | undefined} model @param {() => void} redraw */
export function keepingPlace(model, redraw) {
  const heirs = new Map([...model?.replaced ?? []].map(([tripId, replaces]) => [replaces, tripId]));
  /** @param {Element | null | undefined} trip */
  const idNow = trip => {
    const id = trip?.getAttribute('data-trip') ?? '';
    return heirs.get(id) ?? id;
  };
  const focused = idNow(document.activeElement?.closest('[data-trip]'));
  const landmarks = tripsInSight().map(({ element, top }) =>
    ({ selector: element.matches('.trip') ? `.trip[data-trip="${CSS.escape(idNow(element))}"]` : '.trips', top }));

  keepingFocus(redraw);

  if (focused && !document.activeElement?.closest('[data-trip]')) {
    focusKeyed(`trip ${focused}`);
  }
  for (const { selector, top } of landmarks) {
    const now = document.querySelector(selector)?.getBoundingClientRect().top;
    if (now !== undefined) {
      scrollBy(0, now - top);
      return;
    }
  }
}

/** The trips and then their list, unless the reader is at the panels above them, which grow and shrink with each version. */
function tripsInSight() {
  const isBelowFigures = (document.querySelector('.figures')?.getBoundingClientRect().bottom ?? 0) < 0;
  return !isBelowFigures ? [] : [...document.querySelectorAll('.trip'), ...document.querySelectorAll('.trips')].flatMap(element => {
    const { top, bottom } = element.getBoundingClientRect();
    return bottom > 0 && top < innerHeight ? [{ element, top }] : [];
  });
}
