// Pointer events, since the browser's own dragging cannot lift part of a drawing or show an answer that comes later.
import { h } from '../common/dom.js';
import { amendmentRefusal } from './amender.js';
import { askToAmend, showRefusal } from './controls.js';
import { moveOf, MoveTrials, showVerdict } from './move.js';
import { selectionsOf, unitWords } from './units.js';
/** @import { Amender } from './amender.js' */
/** @import { PlanModel } from '../plan/model.js' */

/** In pixels: how far a press moves before it is a drag, and how near the window's edge a drag scrolls. */
const [dragThreshold, scrollMargin] = [6, 56];

/** A finger scrolls instead, and gets the Move dialog by a tap.
 * @param {Amender} amender @param {PlanModel} model @param {PickedUnits} picked @param {PointerEvent} press */
export function dragFrom(amender, model, picked, press) {
  if (press.button !== 0 || press.pointerType === 'touch') {
    return;
  }
  const over = new AbortController();
  const options = { signal: over.signal };
  /** @type {UnitDrag | undefined} */
  let drag;
  const end = () => [over.abort(), drag?.putAway()];
  addEventListener('selectstart', event => event.preventDefault(), options);
  addEventListener('pointermove', event => {
    if (drag || Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > dragThreshold) {
      (drag ??= new UnitDrag(amender, model, picked, press)).follow(event);
    }
  }, options);
  addEventListener('pointerup', () => [drag?.drop(), end()], options);
  addEventListener('pointercancel', end, options);
  addEventListener('hashchange', end, options);
  addEventListener('keydown', event => event.key === 'Escape' && drag?.putAway(), options);
  addEventListener('pointerup', () => {
    // Letting go where the drag began is no click.
    const swallow = (/** @type {Event} */ click) => drag && click.stopPropagation();
    addEventListener('click', swallow, true);
    setTimeout(() => removeEventListener('click', swallow, true));
  }, { ...options, capture: true });
}

/** Units in the air, with what it would cost to drop them on the trip below. */
class UnitDrag {
  #amender;
  #model;
  #picked;
  #send;
  #trials;
  #name;
  #label;
  #source;
  #verdict = h('span');
  #pointer = { clientX: 0, clientY: 0 };
  #frame = 0;
  /** @type {Element | null | undefined} */
  #target;

  /** @param {Amender} amender @param {PlanModel} model @param {PickedUnits} picked @param {PointerEvent} press */
  constructor(amender, model, picked, press) {
    this.#amender = amender;
    this.#model = model;
    this.#picked = picked;
    this.#send = amender.begin();
    this.#trials = new MoveTrials(amender);
    this.#name = unitWords(model, picked.lines);
    this.#label = document.body.appendChild(h('div', { class: 'dragged' }, h('b', {}, this.#name), this.#verdict));
    this.#source = /** @type {Element} */ (press.target).closest('.unit');
    this.#source?.classList.add('lifted');
    this.#frame = requestAnimationFrame(() => this.#scroll());
  }

  /** @param {{ clientX: number, clientY: number }} pointer */
  follow(pointer) {
    if (!this.#label.isConnected) {
      return;
    }
    const { clientX, clientY } = this.#pointer = pointer;
    const { offsetWidth, offsetHeight } = this.#label;
    this.#label.style.left = `${Math.max(0, Math.min(clientX + 14, innerWidth - offsetWidth - 20))}px`;
    this.#label.style.top = `${clientY + offsetHeight + 18 > innerHeight ? clientY - offsetHeight - 12 : clientY + 18}px`;
    const below = document.elementFromPoint(clientX, clientY)?.closest('[data-trip]');
    const target = below && below.getAttribute('data-trip') !== this.#picked.trip?.tripId ? below : null;
    if (target !== this.#target) {
      this.#aimAt(target);
    }
  }

  /** Asks before it moves anything, so the cost is seen however quick the drop. */
  async drop() {
    const toTrip = this.#target?.getAttribute('data-trip');
    if (!toTrip) {
      return;
    }
    const move = this.#moveTo(toTrip);
    const verdict = await this.#trials.verdictOn(move, () => true);
    if (verdict?.allowed) {
      askToAmend(this.#amender, `Move ${this.#name} to ${toTrip}?`,
        [showVerdict(h('p'), verdict), h('p', {}, `${toTrip} is laid out and routed again, and pinned under a new id.`)],
        'Move', () => move, this.#send);
    } else {
      showRefusal(amendmentRefusal(422, `${this.#name} cannot go on ${toTrip}.`, [verdict?.words ?? '']));
    }
  }

  putAway() {
    cancelAnimationFrame(this.#frame);
    this.#aimAt(null);
    this.#label.remove();
    this.#source?.classList.remove('lifted');
  }

  /** @param {Element | null} target */
  async #aimAt(target) {
    this.#target?.removeAttribute('data-drop');
    this.#target = target;
    const toTrip = target?.getAttribute('data-trip');
    if (!target || !toTrip) {
      this.#verdict.className = 'verdict awaited';
      this.#verdict.textContent = 'Drop it on another trip, in the list or the chart.';
      return;
    }
    target.setAttribute('data-drop', 'awaited');
    showVerdict(this.#verdict);
    const verdict = this.#model.trips.get(toTrip)?.dispatched
      ? { allowed: false, words: `${toTrip} has left.` }
      : await this.#trials.verdictOn(this.#moveTo(toTrip), () => target === this.#target);
    if (verdict && target === this.#target) {
      target.setAttribute('data-drop', verdict.allowed ? 'allowed' : 'refused');
      showVerdict(this.#verdict, verdict.allowed ? { ...verdict, words: `${verdict.words} on ${toTrip}` } : verdict);
    }
  }

  /** @param {string} toTrip */
  #moveTo(toTrip) {
    return moveOf(this.#picked.lines.flatMap(selectionsOf), this.#picked.trip, toTrip);
  }

  /** Also keeps the target right while the wheel scrolls under a still pointer. */
  #scroll() {
    const { clientY } = this.#pointer;
    scrollBy(0, (Math.max(0, clientY - innerHeight + scrollMargin) - Math.max(0, scrollMargin - clientY)) / 2.5);
    this.follow(this.#pointer);
    this.#frame = requestAnimationFrame(() => this.#scroll());
  }
}
