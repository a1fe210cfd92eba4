// The page uses the same requests as curl does. Whatever the server says is shown as text, never as HTML.
const $ = (id) => document.getElementById(id);
const KEYS = { ArrowUp: 'up', ArrowDown: 'down', ArrowLeft: 'left', ArrowRight: 'right', Enter: 'enter', Escape: 'escape', m: 'menu' };

// A browser refuses to fetch from an address that holds a password, as this page's own may.
const address = (path) => location.origin + location.pathname + path;

function say(text, isError) {
  $('message').textContent = text.trim();
  $('message').className = isError ? 'error' : '';
}

// One after another, so that keys arrive in the order in which they were pressed.
let sending = Promise.resolve();
function send(path, body, options = {}) {
  const query = new URLSearchParams(Object.entries(options).filter(([, value]) => value !== null));
  sending = sending
    .then(() => fetch(address(`${path}?${query}`), { method: 'POST', body }))
    .then(async (response) => say(await response.text(), !response.ok))
    .catch(() => say('The server does not answer.', true));
}

async function get(path) {
  const response = await fetch(address(path));
  if (!response.ok) throw new Error(await response.text());
  return response;
}

function element(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function showStatus({ module, kind, size, simulated, asleep, temperature, contrast, backlight, busFaults }) {
  document.title = $('title').textContent = module + (simulated ? ' (simulated)' : '');
  const height = Number(size.split('x')[1]);
  const rows = kind === 'graphic' ? Math.floor(height / 8) : height;
  while ($('row').length <= rows) $('row').add(new Option($('row').length));
  $('picture').hidden = kind !== 'graphic';
  $('colour').hidden = backlight.colour === null;
  if (backlight.colour?.startsWith('#')) $('colour').value = backlight.colour;
  if (!$('level').matches(':active')) $('level').value = backlight.level ?? 0;
  const facts = {
    Size: `${size} ${kind === 'graphic' ? 'dots' : 'characters'}${asleep ? ', asleep' : ''}`,
    Backlight: backlight.level === null ? 'not set' : `${backlight.level} %, ${backlight.milliamps} mA`,
    'LED limit': `${backlight.limitMilliamps} mA`,
    Temperature: `${temperature.celsius} °C (${temperature.source})`,
    Contrast: `${contrast.volts.toFixed(2)} V`,
    'Bus faults': busFaults,
  };
  $('status').replaceChildren(...Object.entries(facts).flatMap(([name, value]) => [element('dt', name), element('dd', value)]));
}

async function showDisplay() {
  const [picture, text, status] = await Promise.all([
    get('glass.png').then((response) => response.blob()),
    get('glass.txt').then((response) => response.text()),
    get('status').then((response) => response.json()),
  ]);
  const old = $('glass').src;
  $('glass').src = URL.createObjectURL(picture);
  $('glass').alt = /^[#.\n]{500}/.test(text) ? 'The glass shows a picture' : `The glass shows: ${text.trim()}`;
  URL.revokeObjectURL(old);
  showStatus(status);
}

// Changes that come during a fetch cost one more, so a slow board or phone never falls behind.
let fetching = false;
let stale = false;
async function refresh() {
  stale = true;
  if (fetching) return;
  fetching = true;
  while (stale) {
    stale = false;
    await showDisplay().catch((error) => say(error.message, true));
  }
  fetching = false;
}

// A hidden tab lets go, since a browser has only six connections for each server.
let events;
function follow() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(address('events'));
  events.onmessage = refresh;
  events.onopen = () => Object.assign($('connection'), { textContent: 'Live', className: '' });
  events.onerror = () => Object.assign($('connection'), { textContent: 'Not connected', className: 'lost' });
}

const seconds = () => $('seconds').value || null;

function sendPicture(file) {
  if (file) send('image', file, { for: seconds() });
}

$('text').onsubmit = (event) => {
  event.preventDefault();
  send('text', $('words').value, { row: $('row').value || null, for: seconds(), scroll: $('scroll').checked ? '' : null });
};
$('keys').onclick = ({ target }) => {
  if (target.value) send(`press/${target.value}`);
};
$('glass').onkeydown = (event) => {
  if (!Object.hasOwn(KEYS, event.key) || event.ctrlKey || event.altKey || event.metaKey) return;
  event.preventDefault();
  send(`press/${KEYS[event.key]}`);
};
$('file').onchange = ({ target }) => {
  sendPicture(target.files[0]);
  target.value = '';
};
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  if (event.dataTransfer.files.length === 0) return;
  event.preventDefault();
  sendPicture(event.dataTransfer.files[0]);
};
$('level').onchange = ({ target }) => send('backlight', target.value);
$('colour').onchange = ({ target }) => send('backlight', target.value);
$('off').onclick = () => send('backlight', 'off');
$('on').onclick = () => send('backlight', 'on');
document.onvisibilitychange = follow;
follow();
