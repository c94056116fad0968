// The address follows each keystroke, but a browser takes only so many changes of it: Safari throws after 100 in ten
// seconds, or in thirty in older versions. So past a first burst the changes are spaced out, and the last always lands.

const burst = 30;
const burstWindow = 30_000;
const addressPause = 500;

/** Returns the history as the program sees it, and the address that the page has or is about to get. */
function paceHistory() {
  /** @type {number[]} */
  const changes = [];
  let pending = '';
  let timer = 0;

  const drop = () => {
    clearTimeout(timer);
    removeEventListener('beforeunload', flush);
    [pending, timer] = ['', 0];
  };
  const flush = () => {
    const address = pending;
    drop();
    if (!address) return;
    try {
      history.replaceState(null, '', address);
      changes.push(performance.now());
      changes.splice(0, changes.length - burst);
    } catch {
      pending = address;
      flushLater();
    }
  };
  // Every navigation waits on a page that listens for its end, so this one does only while it has a change in hand.
  const flushLater = () => {
    timer ||= setTimeout(flush, addressPause);
    addEventListener('beforeunload', flush);
  };
  addEventListener('popstate', drop);
  // The user may be on the way to the address bar.
  addEventListener('blur', flush);

  return {
    address: () => pending || location.href,
    history: {
      /** @type {(state: null, title: string, address: string) => void} */
      replaceState(_state, _title, address) {
        if (address === location.href) return drop();
        pending = address;
        if (changes.length < burst || performance.now() - changes[0] > burstWindow) flush();
        else flushLater();
      },
      /** @type {(state: null, title: string, address: string) => void} */
      pushState(_state, _title, address) {
        flush();
        drop();
        try {
          history.pushState(null, '', address);
        } catch {
          // The program reads its inputs from the address, so it must get there some way.
          location.assign(address);
        }
      },
    },
  };
}
