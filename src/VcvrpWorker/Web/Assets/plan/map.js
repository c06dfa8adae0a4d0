import { fill, h, svg } from '../common/dom.js';
import { count, greatest } from '../common/format.js';
import { placeLabels } from './labels.js';
import { mapLegend } from './map-legend.js';
import { circles, pathAlong, pathBeside } from './map-paths.js';
import { stopClass } from './model.js';
import { emptyRuns } from './route.js';
import { Viewport } from './viewport.js';
/** @import { PlanModel } from './model.js' */

const landUnitsPerDegree = 50;
const narrowestLandView = 2;
const mapCaptions = {
  geographic: 'Lines join the stops; they are not the roads driven.',
  planar: 'Drawn from the site’s x and y.',
  schematic: 'Schematic: places are set out by the distances between them.',
};
const roadCredit = 'https://www.openstreetmap.org/copyright';

/** @typedef {{ from: string, to: string, points?: MapCourse['points'] }} MapLeg A straight line, unless it has points. */

/** The routes of the trips in the list. Each layer is one path, so a thousand trips draw as fast as ten. */
export class RoutePicture {
  #model;
  #depots;
  #viewport;
  #land;
  #layers = svg('g');
  #frame = 0;
  /** By trip id. @type {Map<string, MapCourse[]>} */ #courses = new Map();
  /** @type {Trip[]} */ #trips = [];
  /** @type {Trip | undefined} */ #active;
  /** Units for each place, most first. @type {[string, number][]} */ #served = [];

  /** @param {PlanModel} model @param {(place: string) => void} picked */
  constructor(model, picked) {
    const { kind, places, land, courses = [] } = model.view.map;
    this.#model = model;
    this.#depots = model.view.depots.filter(id => model.places.has(id));
    for (const course of courses) {
      course.trips.forEach(id => this.#courses.set(id, [...this.#courses.get(id) ?? [], course]));
    }
    const bends = courses.flatMap(course => course.points).map(([x, y]) => ({ x, y }));
    this.#viewport = new Viewport([...places, ...bends], () => this.#redrawSoon());
    this.#land = svg('path', { class: 'land', d: land });
    this.canvas = svg('svg', { 'aria-hidden': 'true' }, this.#land, this.#layers);
    const label = `Route map of ${count(model.trips.size, 'trip')}. Arrow keys move it.`;
    const surface = h('div', { class: 'surface', tabindex: 0, role: 'img', 'aria-label': label }, this.canvas);
    this.element = h('figure', { class: `map ${kind}` }, surface,
      this.#viewport.controls(surface, (x, y) => {
        const ids = [...this.#served.map(([id]) => id), ...this.#depots.length > 1 ? this.#depots : []];
        const near = ids.map(id => ({ id, away: Math.hypot(this.#at(id).x - x, this.#at(id).y - y) }));
        const nearest = near.filter(place => place.away < 14).sort((a, b) => a.away - b.away)[0];
        return nearest && picked(nearest.id);
      }),
      h('figcaption', {}, mapLegend(model),
        courses.length > 0 ? this.#roadCaption() : mapCaptions[kind], ' Click a place for its trips.'));
    new ResizeObserver(([{ contentRect }]) => {
      Object.assign(this.#viewport, { width: contentRect.width, height: contentRect.height });
      this.#redraw();
    }).observe(surface);
  }

  /** @param {Trip[]} trips */
  show(trips) {
    /** @type {Map<string, number>} */
    const units = new Map();
    for (const row of trips.flatMap(trip => trip.load).filter(row => this.#model.places.has(row.destination))) {
      units.set(row.destination, (units.get(row.destination) ?? 0) + row.quantity);
    }
    this.#trips = trips;
    this.#served = [...units].sort((a, b) => b[1] - a[1]);
    this.highlight(trips.length === 1 ? trips[0] : undefined);
  }

  /** @param {Trip} [trip] */
  highlight(trip) {
    this.#active = trip;
    this.#redrawSoon();
  }

  #roadCaption() {
    const straight = this.#model.plan.trips.some(trip => [...this.#legs(trip), ...this.#emptyLegs(trip)].some(leg => !leg.points));
    return [
      'Roads © ', h('a', { href: roadCredit, target: '_blank', rel: 'noreferrer' }, 'OpenStreetMap contributors'), '.',
      straight && ' Straight lines are not the roads driven.',
    ];
  }

  #redrawSoon() {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#redraw());
  }

  /** @param {string} id */
  #at(id) {
    return this.#viewport.project(this.#model.places.get(id) ?? { x: 0, y: 0 });
  }

  /** @param {Trip} trip */
  #legs(trip) {
    const ids = [trip.depot, ...trip.stops.flatMap(stop => [...stop.via ?? [], stop.location])];
    const known = ids.filter(id => this.#model.places.has(id));
    return known.slice(1).map((id, i) => this.#leg(trip, known[i], id));
  }

  /** @param {Trip} trip */
  #emptyLegs(trip) {
    const { places } = this.#model;
    return Object.values(emptyRuns(trip))
      .flatMap(run => run && places.has(run.from) && places.has(run.to) ? [this.#leg(trip, run.from, run.to)] : []);
  }

  /** @param {Trip} trip @param {string} from @param {string} to @returns {MapLeg} */
  #leg(trip, from, to) {
    return this.#courses.get(trip.tripId)?.find(course => course.from === from && course.to === to) ?? { from, to };
  }

  /** @param {string} kind @param {MapLeg[]} legs */
  #lines(kind, legs, pathOf = pathAlong) {
    const pieces = [...new Set(legs)].map(({ from, to, points = [] }) =>
      pathOf([this.#at(from), ...points.map(([x, y]) => this.#viewport.project({ x, y })), this.#at(to)]));
    return svg('path', { class: kind, d: [...new Set(pieces)].join('') });
  }

  #redraw() {
    const model = this.#model;
    const { depots, map } = model.view;
    const { width, height, scale } = this.#viewport;
    const origin = this.#viewport.project({ x: 0, y: 0 });
    // The coastline is too coarse for a single city.
    this.canvas.classList.toggle('coast', Boolean(map.land) && width / scale > narrowestLandView);
    this.#land.setAttribute('transform', `translate(${origin.x} ${origin.y}) scale(${scale / landUnitsPerDegree})`);

    /** @param {string} id @param {number} radius */
    const point = (id, radius, strong = false) => ({ ...this.#at(id), radius, text: model.nameOf(id), strong });
    const most = greatest(this.#served, ([, units]) => units);
    const size = Math.min(1, Math.max(0.35, Math.sqrt(width * height / this.#served.length) / 70));
    const dots = this.#served.map(([id, units]) => ({ id, ...point(id, size * (2.5 + 4.5 * Math.sqrt(units / most))) }));
    const [behind, held] = [model.stranded, model.held]
      .map(lines => [...new Set(lines.map(line => line.destination))].filter(id => model.places.has(id)));
    const active = this.#active;
    const stopIds = active?.stops.map(stop => stop.location) ?? [];
    const stops = stopIds.map(id => point(id, 10, true));
    const named = new Set([...depots, ...stopIds, ...dots.map(dot => dot.id)]);
    const empty = this.#trips.flatMap(trip => this.#emptyLegs(trip));
    const turns = [...new Set(empty.flatMap(leg => [leg.from, leg.to]))].filter(id => !named.has(id));
    const junctions = map.kind === 'schematic' ? map.roads.flat() : [];
    const others = [...new Set([...turns, ...behind, ...held, ...junctions])].filter(id => !named.has(id));
    const hubs = this.#depots.map(id => ({ ...point(id, 8, true), ...depots.length === 1 && { text: 'Depot' } }));
    const legs = this.#trips.flatMap(trip => this.#legs(trip));
    /** The long straight lines from a depot would hide the rest. @param {MapLeg} leg */
    const isSpoke = leg => map.roads.length === 0 && depots.includes(leg.from) && !leg.points;
    fill(this.#layers,
      this.#lines('roads', map.roads.map(([from, to]) => ({ from, to }))),
      svg('g', { class: active ? 'routes behind' : 'routes' },
        this.#lines('empty-runs', empty, pathBeside),
        this.#lines('outbound', legs.filter(isSpoke)),
        this.#lines('onward', legs.filter(leg => !isSpoke(leg)))),
      circles('places', dots),
      circles('turns', turns.map(id => point(id, 3.5))),
      circles('held-places', held.map(id => point(id, 10 * size))),
      circles('left-behind', behind.map(id => point(id, 9 * size))),
      active && this.#lines('active-empty', this.#emptyLegs(active), pathBeside),
      active && this.#lines('active', this.#legs(active)),
      hubs.map(({ x, y }) => svg('rect', { class: 'depot', x: x - 7, y: y - 7, width: 14, height: 14, rx: 3 })),
      stops.map(({ x, y }, i) =>
        svg('g', { class: `pin ${stopClass(i)}` }, svg('circle', { cx: x, cy: y, r: 10 }), svg('text', { x, y: y + 4 }, i + 1))),
      placeLabels([...stops, ...hubs, ...dots.filter(dot => !stopIds.includes(dot.id)),
        ...others.map(id => point(id, 6))], width, height));
  }
}
