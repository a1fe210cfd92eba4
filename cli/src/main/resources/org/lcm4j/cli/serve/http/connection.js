// Follows the server's stream. A browser has only six connections for a server, so its windows share one stream.
const RECONNECT_MILLIS = 2000;
const LOST_MILLIS = 4000;

// A browser refuses to fetch from an address that holds a password, as this page's own may.
export const address = (path) => location.origin + location.pathname + path;

export function follow(onNews, onLive) {
  const windows = new BroadcastChannel(address('view'));
  const rank = Math.random();
  let stream;
  let hasStarted = false;
  let isLive;
  let heardAt = Date.now();
  let openedAt;

  function setLive(now) {
    if (isLive !== now) onLive(isLive = now);
  }

  function hear(news) {
    heardAt = Date.now();
    onNews(news);
    setLive(true);
  }

  function open() {
    stream?.close();
    openedAt = Date.now();
    stream = new EventSource(address('view'));
    stream.onmessage = ({ data }) => {
      const news = JSON.parse(data);
      hasStarted = true;
      hear(news);
      windows.postMessage({ from: rank, news });
    };
  }

  // A stream starts with everything, and then tells only what changes.
  windows.onmessage = ({ data: { from, news } }) => {
    if (hasStarted && from < rank) stream.close();
    if (hasStarted && stream.readyState === EventSource.CLOSED) hear(news);
  };

  // The server speaks every second. Silence is the one sign that a hang, a dead proxy and a closed window all give.
  setInterval(() => {
    const now = Date.now();
    if (document.hidden) return;
    if (now - heardAt > LOST_MILLIS) setLive(false);
    if (now - heardAt > RECONNECT_MILLIS && now - openedAt > (stream.readyState === EventSource.CLOSED ? 1000 : LOST_MILLIS)) open();
  }, 250);

  document.onvisibilitychange = () => {
    heardAt = Date.now();
    if (document.hidden) stream.close();
    else open();
  };
  open();
}
