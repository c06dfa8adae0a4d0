import { call } from '../app/api.js';
import { field, input, openDialog } from '../app/forms.js';
import { h } from '../common/dom.js';
import { button, select } from '../common/widgets.js';
import { ChoiceList, choiceRow } from './choice-list.js';
import { askToAmend, offerChoices } from './controls.js';
import { nearestNames } from './nearest-names.js';
/** @import { Amender } from './amender.js' */
/** @import { PlanModel } from '../plan/model.js' */

/** @param {NamedPlace} place */
const placeWords = ({ id, name }) => name && name !== id ? `${name} (${id})` : id;

/** @param {Amender} amender @param {PlanModel} model @param {string} from The destination that the site lacks. */
export function offerCorrection(amender, model, from) {
  const dealers = nearestNames((model.view.choices?.places ?? []).filter(place => !model.view.depots.includes(place.id)), from);
  offerChoices(amender, `Which dealer is “${from}”?`, choice => [
    h('p', {}, 'The nearest names come first. The choice holds for all orders of this wave, later ones too.'),
    new ChoiceList('dealers', 5, placeWords).draw(dealers, place => choiceRow(placeWords(place), null,
      choice('Use', () => ({ correctDestinations: [{ from, to: place.id }] }), { 'aria-label': `Use ${placeWords(place)}` }))),
  ]);
}

/** @param {Amender} amender @param {PlanModel} model @param {string} id The destination that the site lacks. */
export async function askForDealer(amender, model, id) {
  const { distances = 'matrix', places = [] } = model.view.choices ?? {};
  if (distances === 'matrix') {
    return askForSite(amender, `Add the dealer “${id}”`,
      `This site’s distances are a fixed matrix, which has no row for “${id}”. Add the dealer and its legs to the site’s file.`);
  }
  /** @param {string} label @param {string} name @param {Attributes} [attributes] @param {string} [hint] */
  const figure = (label, name, attributes, hint) => field(label, input(name, { type: 'number', step: 'any', ...attributes }), hint);
  // Roads need no coordinates, but without them the map turns schematic.
  const [kind, required] = distances === 'roads' ? [model.view.map.kind, false] : [distances, true];
  const fields = [
    h('p', {}, 'It joins this wave only, and is taken to be always open. To keep it, add it to the site’s file too.'),
    field('Name', input('name')), field('Address', input('address')),
    h('div', { class: 'fields' },
      distances === 'roads' && [
        field('Road from', select({ name: 'from' }, places.map(place => [place.id, placeWords(place)]))),
        figure('Kilometres', 'distance', { min: 0, required: true }),
        figure('Minutes of driving', 'minutes', { min: 0, placeholder: 'By the site’s speed' }),
      ],
      kind === 'geographic' && [
        figure('Latitude', 'lat', { min: -90, max: 90, required }), figure('Longitude', 'lon', { min: -180, max: 180, required })],
      kind === 'planar' && [figure('x', 'x', { required }), figure('y', 'y', { required })],
      figure('Minutes at each visit', 'serviceMinutes', { min: 0, placeholder: '0' })),
  ];
  askToAmend(amender, `Add the dealer “${id}”`, fields, 'Add the dealer', data => {
    const [name, address] = ['name', 'address'].map(key => String(data.get(key)).trim() || undefined);
    const [lat, lon, x, y, serviceMinutes, distance, minutes] = ['lat', 'lon', 'x', 'y', 'serviceMinutes', 'distance', 'minutes']
      .map(key => data.get(key) ? Number(data.get(key)) : undefined);
    return {
      addLocations: [{ id, name, address, lat, lon, x, y, serviceMinutes }],
      addRoads: distances === 'roads' ? [{ from: String(data.get('from')), to: id, distance, minutes }] : undefined,
    };
  });
}

/** @param {Amender} amender @param {string} title @param {string} why What the site's file needs. */
export async function askForSite(amender, title, why) {
  const send = amender.begin();
  /** @type {Paged<SiteOverview>} */
  const { items } = await call('sites?pageSize=200');
  const advice = h('p', {},
    why, ' Store that file under ', h('a', { href: '#upload' }, 'Upload'), ', and then choose it here for this wave.');
  if (items.length === 0) {
    openDialog(title, close => [h('h2', {}, title), advice, h('p', {}, 'No site is stored yet.'), h('div', {}, button('Close', close))]);
    return;
  }
  const sites = items.map(site => [site.siteId, `${site.siteId} (revision ${site.revision})`]);
  askToAmend(amender, title, [advice, field('Site', select({ name: 'siteId' }, sites, amender.wave?.siteId ?? undefined))],
    'Use this site', data => ({ siteId: String(data.get('siteId')) }), send);
}
