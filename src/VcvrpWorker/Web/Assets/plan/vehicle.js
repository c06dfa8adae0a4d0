import { svg } from '../common/dom.js';
import { count, greatest, number } from '../common/format.js';
import { stopClass, stopOf, unitsIn } from './model.js';
import { cabLength, caption, chassis, chassisHeight, clipped, unitShape } from './shapes.js';
/** @import { PlanModel } from './model.js' */

const labelRoom = 2.2;
const headroom = 0.3;
const boxLength = 13.6;
const boxHeight = 2.3;

/**
 * A vehicle from the side. Units bear their stop's number, or on a loading sheet their place in the loading order.
 * @param {PlanModel} model @param {Trip} trip @param {{ loadingOrder?: boolean, sought?: string }} options
 */
export function vehicleDrawing(model, trip, options) {
  // A dispatched trip may outlive its vehicle type's decks.
  const type = model.vehicleTypes.get(trip.vehicleType);
  const decks = type?.decks ?? [];
  const onDecks = decks.length > 0 && trip.load.every(row => decks.some(deck => deck.id === row.deck));
  const { length, height, parts } = onDecks ? deckLoad(model, trip, decks, options) : boxLoad(model, trip, type);
  const width = cabLength + Math.max(model.longestDeck, onDecks ? length : boxLength + 4) + labelRoom;
  const top = Math.max(height, 2.4);
  return svg('svg', {
    class: 'vehicle', role: 'img', viewBox: `${-cabLength} ${-top} ${width} ${top + chassisHeight}`, preserveAspectRatio: 'xMinYMax',
    'aria-label': `${trip.vehicleType} with ${count(unitsIn(trip.load), 'unit')} for ${count(trip.stops.length, 'stop')}`,
  }, parts, chassis(onDecks ? decks[0].length : length));
}

/** @param {PlanModel} model @param {LoadRow} row */
function sizeOf(model, row) {
  const { length = 4, height = Math.min(1.5, length) } = model.itemTypes.get(row.itemType) ?? {};
  return { length, height };
}

/** Lanes that lie side by side are drawn one above the other.
 * @param {PlanModel} model @param {Trip} trip @param {Deck[]} decks @param {{ loadingOrder?: boolean, sought?: string }} options */
function deckLoad(model, trip, decks, { loadingOrder, sought }) {
  let floor = 0;
  const parts = decks.flatMap((deck, level) => Array.from({ length: deck.lanes ?? 1 }, (_, lane) => {
    const rows = trip.load.filter(row => row.deck === deck.id && (row.lane ?? 1) === lane + 1);
    const y = -floor;
    const posts = level > 0 && lane === 0 ? [-0.05, Math.min(deck.length, decks[0].length) + 0.05] : [];
    floor += Math.max(1, greatest(rows, row => sizeOf(model, row).height)) + headroom;
    return svg('g', { class: 'lane', transform: `translate(0 ${y})` },
      posts.map(x => svg('rect', { class: 'post', x: x - 0.05, width: 0.1, height: -y })),
      svg('rect', { class: 'deck', width: deck.length, height: 0.12 }),
      caption(deck.length + 0.2, -0.42, 'dimension', clipped(deck.id, labelRoom - 0.7) + ((deck.lanes ?? 1) > 1 ? ` ${lane + 1}` : '')),
      caption(deck.length + 0.2, 0.06, 'dimension', `${number(deck.length)} m`),
      rows.map(row => drawUnit(model, trip, row, (loadingOrder ? trip.load.indexOf(row) : stopOf(trip, row)) + 1, sought)));
  }));
  return { length: greatest(decks, deck => deck.length), height: floor - headroom / 2, parts };
}

/** @param {PlanModel} model @param {Trip} trip @param {LoadRow} row @param {number} mark @param {string} [sought] */
function drawUnit(model, trip, row, mark, sought) {
  const { length, height } = sizeOf(model, row);
  const faded = sought && !model.mentions(row, sought) ? ' faded' : '';
  const roomy = length >= 2.6;
  return svg('g', { class: `unit ${stopClass(stopOf(trip, row))}${faded}`, transform: `translate(${row.offset ?? 0} 0)` },
    svg('title', {}, [row.itemType, ...row.unitIds ?? [], row.orderId, model.nameOf(row.destination)].join(' · ')),
    unitShape(length, height),
    roomy && caption(length / 2, -0.58, 'label', `${mark} · ${clipped(row.itemType, length - 1.3)}`),
    caption(length / 2, -height * 0.2, roomy ? 'mark spare' : 'mark', mark, Math.min(1, length, height)));
}

/** With no decks there are no positions, so each stop gets its share of the tighter limit, the first stop at the rear.
 * @param {PlanModel} model @param {Trip} trip @param {VehicleType} [type] */
function boxLoad(model, trip, type) {
  const [units, weight] = [unitsIn(trip.load), model.weightOf(trip.load)];
  const byWeight = type?.maxWeight ? weight / type.maxWeight : 0;
  const byCount = type?.maxItems ? units / type.maxItems : 0;
  const filled = Math.min(1, Math.max(byWeight, byCount) || 1) * boxLength;
  let end = filled;
  const blocks = trip.stops.map((stop, index) => {
    const rows = trip.load.filter(row => row.destination === stop.location);
    const width = filled * (byWeight > byCount ? model.weightOf(rows) / weight : unitsIn(rows) / units);
    end -= width;
    return svg('g', { class: `unit ${stopClass(index)}`, transform: `translate(${end} 0)` },
      svg('title', {}, `${count(unitsIn(rows), 'unit')} for ${model.nameOf(stop.location)}`),
      svg('rect', { class: 'body crate', y: 0.2 - boxHeight, width, height: boxHeight - 0.2 }),
      width > 0.4 && caption(width / 2, -0.8, 'mark', index + 1, Math.min(1, width)));
  });
  return {
    length: boxLength, height: boxHeight + 0.1, parts: [
      svg('rect', { class: 'box', x: -0.08, y: -boxHeight, width: boxLength + 0.16, height: boxHeight + 0.1, rx: 0.1 }),
      blocks,
      caption(boxLength + 0.4, -1.3, 'dimension',
        type?.maxItems ? `${number(units)} of ${number(type.maxItems)} units` : count(units, 'unit')),
      weight > 0 && caption(boxLength + 0.4, -0.6, 'dimension',
        `${number(weight)}${type?.maxWeight ? ` of ${number(type.maxWeight)}` : ''} kg`),
    ],
  };
}
