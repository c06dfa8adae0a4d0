// The served page. What follows # in the address names the screen.
import { call } from './app/api.js';
import { showUpload } from './app/upload.js';
import { showWave } from './app/wave.js';
import { showWaves } from './app/waves.js';
import { byId, currentRoute, h } from './common/dom.js';
import { installShortcuts } from './common/shortcuts.js';
import { button } from './common/widgets.js';

const wavesLink = h('a', { href: '#' }, 'Waves');
const uploadLink = h('a', { href: '#upload' }, 'Upload');
const menu = byId('bar').appendChild(h('nav', { 'aria-label': 'Main' }, wavesLink, uploadLink));
let screenLife = new AbortController();

function navigate() {
  screenLife.abort();
  screenLife = new AbortController();
  const route = currentRoute();
  wavesLink.ariaCurrent = route.has('upload') || route.has('wave') ? null : 'page';
  uploadLink.ariaCurrent = route.has('upload') ? 'page' : null;
  const show = route.has('upload') ? showUpload : route.has('wave') ? showWave : showWaves;
  show(route, screenLife.signal);
}

installShortcuts();
addEventListener('hashchange', navigate);
navigate();
call('session').then(({ signedIn }) => signedIn &&
  menu.append(button('Sign out', () => call('session', { method: 'DELETE' }).then(() => location.reload()))));
