// Keeps the preview of an orders file in step with its form, and holds the choices that are made in it.
import { fill, h, keepingFocus } from '../common/dom.js';
import { button, select } from '../common/widgets.js';
import { post } from './api.js';
import { field } from './forms.js';
import { columnChooser, previewFaults, previewVerdict, previewWarnings, rowChooser, sampleLines } from './preview-view.js';
import { explainOn, optionLabels } from './reading-options.js';
import { headingsKey, recallChoices, rememberChoices } from './remembered-choices.js';

export class OrdersPreview {
  #verdict = h('span', { role: 'status' });
  #body = h('div', { class: 'stack' });
  element = h('section', { class: 'preview stack', 'aria-label': 'Preview' },
    h('div', { class: 'title' }, h('h3', {}, 'How the file is read'), this.#verdict), this.#body);

  /** @type {TableChoices} */
  #choices = { column: [], only: [] };
  #picked = { name: '' };
  #sheet = '';
  /** The headings as they are found before any choice is made. Empty until they are known. */
  #key = '';
  #isRemembered = false;
  #asked = 0;
  #latest = Promise.resolve();
  #fieldsOf;

  /** @param {(holder: HTMLFormElement) => FormData} fieldsOf The upload's other fields. */
  constructor(fieldsOf) {
    this.#fieldsOf = fieldsOf;
    this.#showNothing();
  }

  /** All of the upload's fields, once any remembered choices are among them. */
  async fields() {
    for (let awaited; awaited !== this.#latest;) {
      await (awaited = this.#latest);
    }
    return this.#withChoices();
  }

  /** For another file, or another sheet. */
  restart(sheet = '') {
    if (this.#isRemembered) {
      this.#use(null);
    }
    [this.#choices, this.#picked, this.#sheet, this.#key, this.#isRemembered] = [{ column: [], only: [] }, { name: '' }, sheet, '', false];
    this.refresh();
  }

  /** After a choice that is worth keeping for the next file. */
  choose() {
    const [dateOrder, decimal] = [this.#option('dateOrder').value, this.#option('decimal').value];
    this.#isRemembered = Boolean(this.#key) && rememberChoices(this.#key, { ...this.#choices, dateOrder, decimal });
    this.refresh();
  }

  refresh() {
    const asked = ++this.#asked;
    this.#latest = this.#load(() => asked === this.#asked);
  }

  get #form() {
    return /** @type {HTMLFormElement} */ (this.element.closest('form'));
  }

  /** @param {string} name */
  #option(name) {
    return /** @type {HTMLSelectElement} */ (this.#form.elements.namedItem(name));
  }

  #withChoices() {
    const data = this.#fieldsOf(this.#form);
    data.set('sheet', this.#sheet);
    for (const [name, pairs] of Object.entries(this.#choices)) {
      pairs.forEach((/** @type {string[]} */ pair) => data.append(name, pair.join('=')));
    }
    return data;
  }

  /** @param {RememberedChoices | null} kept */
  #use(kept) {
    this.#choices = { column: kept?.column ?? [], only: kept?.only ?? [] };
    this.#option('dateOrder').value = kept?.dateOrder ?? '';
    this.#option('decimal').value = kept?.decimal ?? '';
  }

  /** @param {() => boolean} isWanted @returns {Promise<void>} */
  async #load(isWanted) {
    const data = this.#withChoices();
    if (!data.has('orders')) {
      return this.#showNothing();
    }
    this.element.ariaBusy = 'true';
    /** @type {UploadPreview | Error} */
    const preview = await post('uploads/orders/preview', data).catch(error => error);
    if (!isWanted()) {
      return;
    }
    if (preview instanceof Error) {
      return this.#show(null, previewFaults([{ path: '$', code: '', message: preview.message }]));
    }
    // Another encoding or site may bring out other headings, whose choices are then looked up in their turn.
    if (preview.table && !data.has('column') && !data.has('only') && this.#key !== headingsKey(preview.table)) {
      this.#key = headingsKey(preview.table);
      const kept = recallChoices(this.#key);
      if (kept) {
        this.#use(kept);
        this.#isRemembered = true;
        return this.#load(isWanted);
      }
    }
    this.#draw(preview);
  }

  #showNothing() {
    this.#show(null, h('p', { class: 'placeholder' },
      'Choose an orders file to see its columns and lines here. Nothing is stored until you press Plan.'));
  }

  /** @param {Child} verdict @param {Child[]} content */
  #show(verdict, ...content) {
    this.element.ariaBusy = 'false';
    fill(this.#verdict, verdict);
    keepingFocus(() => fill(this.#body, content));
  }

  /** @param {UploadPreview} preview */
  #draw(preview) {
    // The site is the next field of the form, so its absence is no fault yet.
    const errors = preview.errors.filter(error => error.path !== '$.site' || error.code !== 'required');
    const faults = explainOn(this.#form, errors);
    const forget = () => {
      this.#use(null);
      this.choose();
      this.#body.querySelector('select')?.focus();
    };
    this.#show(previewVerdict(preview, faults),
      errors.length < preview.errors.length && h('p', { class: 'hint' }, 'Choose the site too, to have dealers and models checked.'),
      previewFaults(faults),
      preview.sheets.length > 1 && field(optionLabels.sheet, select(
        { 'data-key': 'sheet', onchange: event => this.restart(event.target.value) },
        [['', 'Detect'], ...preview.sheets.map(name => [name, name])], this.#sheet)),
      preview.table && [
        columnChooser(preview.table, this.#choices, () => this.choose()),
        rowChooser(preview.table, errors, this.#choices, this.#picked, () => this.choose())],
      this.#isRemembered && h('div', { class: 'heading' },
        h('p', { class: 'hint' }, 'This browser remembers these choices for files with the same headings.'),
        button('Forget them', forget, { 'data-key': 'forget' })),
      faults.length === 0 && sampleLines(preview),
      previewWarnings(preview));
  }
}
