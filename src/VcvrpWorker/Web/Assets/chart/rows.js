import { h } from '../common/dom.js';
import { lateUnitsIn } from '../plan/model.js';
import { placed } from './axis.js';
import { TripBar } from './trip-bar.js';
/** @import { PlanModel } from '../plan/model.js' */

/** A truck's row has a second line, for its driver and the names of its trips. */
const truckRowHeight = 1.75;

/** @param {Trip} trip */
const hasTimeline = trip => Boolean(trip.timeline?.length);

/** A row for each truck that has trips, in the site's order, and then one for each hired trip. @param {PlanModel} model */
export function chartRows(model) {
  const hired = model.plan.trips.filter(trip => trip.truck == null).map(trip => [trip]);
  return [...model.trucks.map(truck => model.duties.get(truck) ?? []), ...hired]
    .map(trips => trips.filter(hasTimeline)).filter(trips => trips.length > 0).map(trips => new ChartRow(model, trips));
}

/** One vehicle's trips, one after another. */
export class ChartRow {
  element = h('div');

  /** @param {PlanModel} model @param {Trip[]} trips */
  constructor(model, trips) {
    const { tripId, truck, driver } = trips[trips.length - 1];
    this.truck = truck;
    this.bars = trips.map((trip, index) => new TripBar(model, trip, trips[index - 1]));
    /** In rows of a hired trip. */
    this.height = truck == null ? 1 : truckRowHeight;
    const title = truck != null && [truck, driver].filter(Boolean).join(', ');
    this.name = h('div', { class: 'row-name', title, 'data-late': trips.some(trip => lateUnitsIn(trip.load) > 0) },
      h('span', {}, truck ?? tripId, driver && h('small', {}, driver)));
  }

  /** The bars that the search and the filter leave. */
  get shown() {
    return this.bars.filter(bar => !bar.element.hidden);
  }

  /** @param {Stretch} whole @param {Attributes} handlers */
  draw(whole, handlers) {
    this.element = h('div', { class: this.truck == null ? 'row' : 'row truck', ...handlers },
      this.name, h('div', { class: 'track' }, this.bars.map(bar => placed(bar.element, whole, bar.stretch))));
    this.element.style.setProperty('--height', String(this.height));
    return this.element;
  }

  /** Beside its bars, a row stands for the nearest. @param {MouseEvent} event */
  barAt(event) {
    const hit = this.bars.find(bar => event.composedPath().includes(bar.element));
    return hit ?? this.#nearest(event.clientX, bar => {
      const { left, right } = bar.element.getBoundingClientRect();
      return { from: left, to: right };
    });
  }

  /** @param {Stretch} stretch */
  barDuring({ from, to }) {
    return this.#nearest((from + to) / 2, bar => bar.stretch);
  }

  /** @param {number} point @param {(bar: TripBar) => Stretch} extentOf */
  #nearest(point, extentOf) {
    /** @param {Stretch} extent */
    const away = ({ from, to }) => Math.max(from - point, point - to);
    return this.shown.reduce((best, bar) => away(extentOf(bar)) < away(extentOf(best)) ? bar : best);
  }
}
