// The controls, which send the same requests as curl does. Whatever the server says is shown as text, never as HTML.
import { address, follow } from './connection.js';
import { paint } from './glass.js';

const $ = (id) => document.getElementById(id);
const KEYS = { ArrowUp: 'up', ArrowDown: 'down', ArrowLeft: 'left', ArrowRight: 'right', Enter: 'enter', Escape: 'escape', m: 'menu' };
const OPTIONS = { for: 'For', row: 'Row', scroll: 'Scroll' };

let fading;
function say(text, isError) {
  $('message').textContent = text.trim()
    .replace(' or --font', '')
    .replace("'lcmctl wake'", 'Wake')
    .replace(/(?<=^| )--([a-z]+)/g, (_, option) => OPTIONS[option] ?? `the setting ${option}`);
  $('message').className = isError ? 'error' : '';
  clearTimeout(fading);
  fading = setTimeout(() => { $('message').textContent = ''; }, 10_000);
}

// One after another, so that keys arrive in order. Of a slider's steps, only the newest waits.
const waiting = [];
async function send(path, body = '', options = {}) {
  if (path === 'backlight' && waiting.length > 1 && waiting.at(-1).path === path) waiting.pop();
  waiting.push({ path, body, query: new URLSearchParams(Object.entries(options).filter(([, value]) => value !== null)) });
  if (waiting.length > 1) return;
  while (waiting.length > 0) {
    const { path, body, query } = waiting[0];
    try {
      const signal = AbortSignal.timeout(path === 'image' ? 60_000 : 5000);
      const response = await fetch(address(`${path}?${query}`), { method: 'POST', body, signal });
      if (!response.headers.get('Content-Type')?.startsWith('text/plain')) throw new Error('a proxy has answered');
      say(await response.text(), !response.ok);
      waiting.shift();
    } catch {
      // What waits would only arrive long after it was meant.
      waiting.length = 0;
      say('The server does not answer.', true);
    }
  }
}

function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

// A control that is in use is left alone, and catches up afterwards.
function bind(control, act) {
  let isHeld = false;
  let usedAt = 0;
  let shown;
  control.onpointerdown = () => { isHeld = true; };
  for (const type of ['pointerup', 'pointercancel']) document.addEventListener(type, () => { isHeld = false; });
  control.oninput = () => {
    usedAt = Date.now();
    shown = undefined;
    act(control.value);
  };
  return (value) => {
    if (!isHeld && Date.now() - usedAt > 1500 && value !== shown) control.value = shown = value;
  };
}
const showLevel = bind($('level'), (level) => send('backlight', level));
const showColour = bind($('colour'), (colour) => send('backlight', colour, { level: Number($('level').value) || 100 }));

// Parts are made anew only when their names change, so that none loses the focus or what has been typed.
function list(parent, names, make) {
  if (parent.dataset.names !== JSON.stringify(names)) {
    parent.dataset.names = JSON.stringify(names);
    parent.replaceChildren(...names.flatMap(make));
  }
}

function showFacts(parent, facts) {
  list(parent, Object.keys(facts), (name) => [element('dt', { textContent: name }), element('dd')]);
  Object.values(facts).forEach((value, index) => {
    const place = parent.children[2 * index + 1];
    if (place.textContent !== `${value ?? '--'}`) place.textContent = value ?? '--';
  });
}

function showPages({ names, showing, values, pushed }) {
  $('pages').hidden = names.length === 0;
  list($('names'), names, (name) => element('button', { textContent: name, onclick: () => send('page', name) }));
  for (const button of $('names').children) button.ariaPressed = button.textContent === showing;
  showFacts($('values'), values);
  $('push').hidden = pushed.length === 0;
  list($('name'), pushed, (name) => new Option(name));
}

function showStatus({ module, kind, size, simulated, asleep, temperature, contrast, backlight, busFaults, pages }) {
  document.title = $('title').textContent = module + (simulated ? ' (simulated)' : '');
  const height = Number(size.split('x')[1]);
  const rows = Array.from({ length: kind === 'graphic' ? Math.floor(height / 8) : height }, (_, index) => `${index + 1}`);
  list($('row'), ['', ...rows], (row) => new Option(row || 'all', row));
  $('picture').hidden = kind !== 'graphic';
  $('colour').hidden = !backlight.hasColours;
  $('wake').hidden = !asleep;
  showFacts($('status'), {
    Size: `${size} ${kind === 'graphic' ? 'dots' : 'characters'}${asleep ? ', asleep' : ''}`,
    Backlight: backlight.level === null ? 'not set, and shown as lit' : `${backlight.level} %, ${backlight.milliamps} mA`,
    'LED limit': `${backlight.limitMilliamps} mA`,
    Temperature: `${temperature.celsius} °C (${temperature.source})`,
    Contrast: `${contrast.volts.toFixed(2)} V`,
    'Bus faults': busFaults,
  });
  showPages(pages);
}

let backlight;
follow(({ glass, text, status }) => {
  if (glass) paint($('glass'), glass);
  if (text !== undefined) $('glass').ariaLabel = text.trim() ? `The glass shows: ${text.trim()}` : 'The glass shows no text';
  if (status) showStatus(status);
  backlight = status?.backlight ?? backlight;
  showLevel(backlight?.level ?? 100);
  showColour(backlight?.colour ?? '#ffffff');
}, (isLive) => {
  Object.assign($('connection'), { textContent: isLive ? 'Live' : 'Not connected', className: isLive ? '' : 'lost' });
  $('glass').classList.toggle('lost', !isLive);
  if (isLive) say('');
});

$('text').onsubmit = (event) => {
  event.preventDefault();
  const on = (box) => ($(box).checked ? '' : null);
  send('text', $('words').value, { row: $('row').value || null, for: $('seconds').value || null, scroll: on('scroll'), alert: on('alert') });
};
$('push').onsubmit = (event) => {
  event.preventDefault();
  send('set', JSON.stringify({ [$('name').value]: $('value').value }));
};
$('keys').onclick = ({ target }) => {
  if (target.value) send('press', target.value);
};
$('glass').onkeydown = (event) => {
  if (!Object.hasOwn(KEYS, event.key) || event.ctrlKey || event.altKey || event.metaKey) return;
  event.preventDefault();
  send('press', KEYS[event.key]);
};
$('file').onchange = ({ target }) => {
  if (target.files[0]) send('image', target.files[0]);
  target.value = '';
};
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  if (event.dataTransfer.files.length === 0) return;
  event.preventDefault();
  send('image', event.dataTransfer.files[0]);
};
for (const word of ['off', 'on']) $(word).onclick = () => send('backlight', word);
for (const command of ['dismiss', 'wake']) $(command).onclick = () => send(command);
