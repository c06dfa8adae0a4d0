// What the worker serves in place of the page until it has been given its key.
import { post } from './app/api.js';
import { field, form } from './app/forms.js';
import { h, showScreen } from './common/dom.js';
import { installShortcuts } from './common/shortcuts.js';

const keyInput = h('input', { name: 'key', type: 'password', required: true, autocomplete: 'current-password' });

installShortcuts();
showScreen('Sign in', h('div', { class: 'panel sign-in' }, form(
  [h('h1', {}, 'Sign in'), field('API key', keyInput, 'The value of Vcvrp__ApiKey on the worker.')],
  'Sign in',
  data => post('session', { key: data.get('key') }).then(() => location.reload()))));
keyInput.focus();
