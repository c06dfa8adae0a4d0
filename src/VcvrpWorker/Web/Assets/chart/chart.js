import { fill, h } from '../common/dom.js';
import { count, greatest, listed, minute, sum } from '../common/format.js';
import { button } from '../common/widgets.js';
import { lateUnitsIn } from '../plan/model.js';
import { activityNames } from '../plan/timeline.js';
import { chartRows } from './rows.js';
import { TimeScale } from './scale.js';
/** @import { PlanModel } from '../plan/model.js' */
/** @import { ChartRow } from './rows.js' */
/** @import { TripBar } from './trip-bar.js' */

const rowsInSight = 12;
const mostIdleTrucksNamed = 8;
const leastScroll = /** @type {const} */ ({ block: 'nearest', inline: 'nearest' });
const chartHint = 'Point at a bar for its times, or tab to the chart and use the arrow keys. Choose one to see its trip below.';
const truckHint = ' Click a truck’s name for all its trips; Shift with Left or Right moves between them.';

/** @typedef {{ pointed(trip?: Trip): void, picked(trip: Trip): void, pickedTruck(truck: string): void }} ChartListener */

/** Null where no trip has a timeline. @param {PlanModel} model @param {ChartListener} listener */
export function tripChart(model, listener) {
  const rows = chartRows(model);
  return rows.length > 0 ? new TripChart(model, rows, listener) : null;
}

/** Each vehicle's trips over time. */
class TripChart {
  #listener;
  #rows;
  #hint;
  #details = h('div', { class: 'details', 'aria-live': 'polite' });
  /** The bar that Tab leads to. @type {TripBar | undefined} */ #current;
  /** @type {{ bar: TripBar, piece: number } | undefined} */ #described;

  /** @param {PlanModel} model @param {ChartRow[]} rows @param {ChartListener} listener */
  constructor(model, rows, listener) {
    this.#listener = listener;
    this.#rows = rows;
    this.#hint = h('span', { class: 'hint' }, chartHint, model.duties.size > 0 && truckHint);
    this.#describe();
    const bars = rows.flatMap(row => row.bars);
    const [from, to] = [-greatest(bars, bar => -bar.stretch.from), greatest(bars, bar => bar.stretch.to)];
    const margin = Math.max((to - from) / 60, 5 * minute);
    const whole = { from: from - margin, to: to + margin };

    const frame = h('div', { class: 'frame', onmouseleave: () => listener.pointed() });
    const scale = new TimeScale(model.clock, whole, frame);
    fill(frame, scale.axis, h('div', { class: 'plot' }, scale.lines, rows.map(row => this.#draw(row, whole))));
    // The height does not follow the search, so that the search box under the chart stays where it is.
    frame.style.setProperty('--rows', String(sum(rows, row => row.height)));
    frame.style.setProperty('--rows-in-sight', String(sum(rows.slice(0, rowsInSight), row => row.height)));
    const taller = button('More rows', () => taller.setAttribute('aria-pressed', String(frame.classList.toggle('tall'))),
      { 'aria-pressed': 'false' });
    const untimed = model.trips.size - bars.length;
    const idle = model.trucks.filter(truck => !model.duties.has(truck));
    const notes = [
      model.clock.changeNote(from, to),
      untimed > 0 && `Not drawn, for want of a timeline: ${count(untimed, 'trip')}.`,
      idle.length > 0 && `With no trip: ${listed(idle, mostIdleTrucksNamed)}.`,
    ];
    this.element = h('section', { class: model.duties.size > 0 ? 'panel chart with-trucks' : 'panel chart' },
      h('div', { class: 'toolbar' },
        h('h2', {}, 'Trips over time'), chartLegend(model, frame),
        h('span', { class: 'actions' }, scale.controls, rows.length > rowsInSight && taller)),
      notes.filter(Boolean).map(note => h('p', { class: 'hint' }, note)),
      frame, this.#details);
  }

  /** @param {Trip[]} trips @param {Trip[]} chosen */
  show(trips, chosen) {
    const shown = new Set(trips);
    for (const { element, bars } of this.#rows) {
      for (const bar of bars) {
        bar.element.hidden = !shown.has(bar.trip);
        bar.element.setAttribute('aria-pressed', String(chosen.includes(bar.trip)));
      }
      element.hidden = bars.every(bar => bar.element.hidden);
    }
    const bars = this.#rows.flatMap(row => row.shown);
    this.#makeCurrent(bars.find(bar => chosen.length > 0 ? bar.trip === chosen[0] : bar === this.#current) ?? bars[0]);
    if (this.#described && !shown.has(this.#described.bar.trip)) {
      this.#describe();
    }
  }

  /** @param {ChartRow} row @param {Stretch} whole */
  #draw(row, whole) {
    return row.draw(whole, {
      onmouseover: event => this.#pointAt(row, event),
      onfocusin: event => this.#focused(row.barAt(event)),
      onkeydown: event => this.#move(event, row, row.barAt(event)),
      onclick: event => this.#pick(row, event),
    });
  }

  /** @param {ChartRow} row @param {MouseEvent} event */
  #pointAt(row, event) {
    const bar = row.barAt(event);
    this.#describe(bar, bar.pieces.findIndex(piece => piece === event.target));
    if (row.truck != null && event.composedPath().includes(row.name)) {
      this.#listener.pointed();
    }
  }

  /** @param {ChartRow} row @param {MouseEvent} event */
  #pick(row, event) {
    if (row.truck != null && event.composedPath().includes(row.name)) {
      this.#listener.pickedTruck(row.truck);
      return;
    }
    const bar = row.barAt(event);
    if (!event.composedPath().includes(bar.element)) {
      bar.element.scrollIntoView(leastScroll);
    }
    this.#listener.picked(bar.trip);
  }

  /** @param {TripBar} [bar] */
  #makeCurrent(bar) {
    this.#current?.element.setAttribute('tabindex', '-1');
    this.#current = bar;
    bar?.element.setAttribute('tabindex', '0');
  }

  /** @param {TripBar} bar */
  #focused(bar) {
    this.#makeCurrent(bar);
    this.#describe(bar, this.#pieceOf(bar));
  }

  /** @param {TripBar} bar */
  #pieceOf(bar) {
    return this.#described?.bar === bar ? this.#described.piece : -1;
  }

  /** @param {TripBar} [bar] */
  #describe(bar, piece = -1) {
    this.#described?.bar.pieces[this.#described.piece]?.classList.remove('pointed');
    this.#described = bar && { bar, piece };
    bar?.pieces[piece]?.classList.add('pointed');
    fill(this.#details, bar?.details(piece) ?? this.#hint);
    if (bar) {
      this.#listener.pointed(bar.trip);
    }
  }

  /** @param {KeyboardEvent} event @param {ChartRow} row @param {TripBar} bar */
  #move(event, row, bar) {
    const down = { ArrowUp: -1, ArrowDown: 1, PageUp: -rowsInSight, PageDown: rowsInSight, Home: -Infinity, End: Infinity }[event.key];
    const right = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!(down || right) || event.altKey || event.metaKey) {
      return;
    }
    event.preventDefault();
    if (down) {
      const rows = this.#rows.filter(other => !other.element.hidden);
      const next = rows[Math.max(0, Math.min(rows.length - 1, rows.indexOf(row) + down))];
      this.#goTo(next === row ? bar : next.barDuring(bar.stretch));
    } else if (right) {
      const neighbour = row.shown[row.shown.indexOf(bar) + right];
      const piece = this.#pieceOf(bar) + right;
      if (!event.shiftKey && piece >= -1 && piece < bar.pieces.length) {
        this.#goTo(bar, piece);
      } else if (neighbour) {
        this.#goTo(neighbour, right < 0 && !event.shiftKey ? neighbour.pieces.length - 1 : -1);
      }
    }
  }

  /** @param {TripBar} bar */
  #goTo(bar, piece = -1) {
    bar.element.focus({ preventScroll: true });
    this.#describe(bar, piece);
    (bar.pieces[piece] ?? bar.pieces.find(({ dataset }) => dataset.activity !== 'between')).scrollIntoView(leastScroll);
  }
}

/** Empty runs and pauses between trips are listed only where the chart has them. @param {PlanModel} model @param {Element} frame */
function chartLegend(model, frame) {
  const listedActivities = Object.entries(activityNames)
    .filter(([activity]) => !['empty', 'between'].includes(activity) || frame.querySelector(`[data-activity=${activity}]`));
  return h('ul', { class: 'legend', 'aria-label': 'Legend' },
    listedActivities.map(([activity, name]) => h('li', {}, h('span', { 'data-activity': activity }), name)),
    model.plan.trips.some(trip => lateUnitsIn(trip.load) > 0) && h('li', { 'data-late': true }, 'Late'));
}
