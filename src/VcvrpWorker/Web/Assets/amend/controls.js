import { failurePanel } from '../app/api.js';
import { ask, openDialog } from '../app/forms.js';
import { fill, h, keepingFocus } from '../common/dom.js';
import { button } from '../common/widgets.js';
import { isOvertaken } from './amender.js';
/** @import { Amender } from './amender.js' */

/** @param {unknown} error */
export const showRefusal = error => openDialog('Not changed', close =>
  [h('div', { role: 'alert' }, failurePanel(error)), h('div', { class: 'actions' }, button('Close', close))]);

/** A button that does not act twice on a double click.
 * @param {Child} label @param {() => Promise<unknown>} act @param {Attributes} [attributes] */
export function onceButton(label, act, attributes) {
  const control = button(label, async () => {
    if (control.ariaDisabled !== 'true') {
      control.ariaDisabled = 'true';
      await act().catch(showRefusal);
      control.ariaDisabled = 'false';
    }
  }, attributes);
  return control;
}

/** Amends the wave in one click.
 * @param {Amender} amender @param {Child} label @param {() => Amendment} change @param {Attributes} [attributes] */
export const amendButton = (amender, label, change, attributes) =>
  onceButton(label, () => amender.begin()(change()).then(() => amender.refresh()), attributes);

/** Amends the wave from a form, which keeps what was typed if that is refused.
 * @param {Amender} amender @param {string} title @param {Child} fields @param {string} label
 * @param {(data: FormData) => Amendment} change */
export function askToAmend(amender, title, fields, label, change, send = amender.begin()) {
  ask(title, fields, label, data => send(change(data)).then(() => void amender.refresh()), undefined, 'Close');
}

/** @typedef {(label: Child, change: () => Amendment, attributes?: Attributes) => HTMLElement} ChoiceButton */

/**
 * A dialog whose buttons each amend the wave. It closes after one, unless it `staysOpen` to be drawn again.
 * @param {Amender} amender @param {string} title @param {(choice: ChoiceButton, close: () => void) => Child} draw
 * @param {{ staysOpen?: boolean, actions?: (choice: ChoiceButton) => Child }} [options]
 */
export function offerChoices(amender, title, draw, { staysOpen, actions } = {}) {
  const send = amender.begin();
  const [choices, alert, status] = [h('div', { class: 'stack' }), h('div', { role: 'alert' }), h('p', { role: 'status', class: 'done' })];
  return openDialog(title, close => {
    /** @type {ChoiceButton} */
    const choice = (label, change, attributes) => onceButton(label, async () => {
      [alert, status].forEach(line => fill(line));
      try {
        const words = await send(change());
        if (!staysOpen) {
          close();
        }
        await amender.refresh();
        if (staysOpen) {
          fill(status, words);
          keepingFocus(() => fill(choices, draw(choice, close)));
        }
      } catch (error) {
        // The choices were those of a plan that is gone.
        if (isOvertaken(error)) {
          close();
          throw error;
        }
        fill(alert, failurePanel(error)).scrollIntoView({ block: 'nearest' });
      }
    }, attributes);
    // The focus starts on the heading, so that a second Enter chooses nothing.
    return [h('h2', { tabindex: -1, autofocus: true }, title), fill(choices, draw(choice, close)), status, alert,
      h('div', { class: 'actions' }, actions?.(choice), button('Close', close))];
  }, 'wide');
}
