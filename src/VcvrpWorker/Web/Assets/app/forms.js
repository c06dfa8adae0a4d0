import { fill, h } from '../common/dom.js';
import { button } from '../common/widgets.js';
import { failurePanel } from './api.js';

let fieldsMade = 0;

/** @param {string} label @param {HTMLElement} control @param {Child} [hint] */
export function field(label, control, hint) {
  control.id = `field-${++fieldsMade}`;
  if (hint) {
    control.setAttribute('aria-describedby', `${control.id}-hint`);
  }
  return h('div', { class: 'field' },
    h('label', { for: control.id }, label), control, hint && h('small', { id: `${control.id}-hint` }, hint));
}

/** @param {string} name @param {Attributes} [attributes] */
export const input = (name, attributes) => h('input', { name, ...attributes });

/** A form that is sent once at a time and keeps what was typed when it is refused.
 * @param {Child} fields @param {string} label @param {(data: FormData, submitter: HTMLElement | null) => Promise<void>} send
 * @param {Child} [otherActions] @returns {HTMLFormElement} */
export function form(fields, label, send, otherActions) {
  const alert = h('div', { role: 'alert' });
  const submit = h('button', { class: 'primary' }, label);
  /** @param {SubmitEvent} event */
  const onsubmit = async event => {
    event.preventDefault();
    if (submit.ariaDisabled === 'true') {
      return;
    }
    submit.ariaDisabled = 'true';
    fill(alert);
    try {
      await send(new FormData(/** @type {HTMLFormElement} */ (event.target)), event.submitter);
    } catch (error) {
      fill(alert, failurePanel(error)).scrollIntoView({ block: 'nearest' });
    }
    submit.ariaDisabled = 'false';
  };
  return /** @type {HTMLFormElement} */ (h('form', { class: 'stack', onsubmit, oninput: () => fill(alert) },
    fields, alert, h('div', { class: 'actions' }, submit, otherActions)));
}

/** @param {string} title @param {Child} fields @param {string} label @param {(data: FormData) => Promise<void>} send
 * @param {{ label: string, send: () => Promise<void> }} [second] Another way to go on. */
export function ask(title, fields, label, send, second, dismiss = 'Cancel') {
  const secondButton = second && h('button', {}, second.label);
  openDialog(title, close => form([h('h2', {}, title), fields], label,
    (data, submitter) => (second && submitter === secondButton ? second.send() : send(data)).then(close),
    [secondButton, button(dismiss, close)]));
}

/** @param {string} title @param {(close: () => void) => Child} content */
export function openDialog(title, content, look = '') {
  const opener = document.activeElement;
  const closed = new AbortController();
  const close = () => {
    if (closed.signal.aborted) {
      return;
    }
    closed.abort();
    dialog.close();
    dialog.remove();
    // A new version may have drawn the opener again.
    if (opener && !opener.isConnected && !focusKeyed(opener.getAttribute('data-key') ?? '')) {
      document.querySelector('h1')?.focus({ preventScroll: true });
    }
  };
  const dialog = /** @type {HTMLDialogElement} */ (
    h('dialog', { 'aria-label': title, class: look || null, onclose: close }, h('div', { class: 'stack' }, content(close))));
  addEventListener('hashchange', close, { signal: closed.signal });
  document.body.appendChild(dialog).showModal();
}

/** Gives the focus to the control with this `data-key`, and says whether there is one. @param {string} key */
export function focusKeyed(key) {
  const control = /** @type {HTMLElement | null} */ (document.querySelector(`[data-key="${CSS.escape(key)}"]`));
  control?.focus({ preventScroll: true });
  return control !== null;
}
