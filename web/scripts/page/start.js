// The script of Kingpost's own pages. It runs from the head, before anything is drawn.

const configPatience = 10_000;

/** @param {string} problem */
const showConfigFault = (problem) => showFault('config.json is not in use.', problem);

/** Returns the text of config.json, which is empty if there is none. */
async function fetchConfig() {
  if (!sameOrigin) return '';
  try {
    const response = await fetch(new URL('config.json', root), { cache: 'no-cache', signal: AbortSignal.timeout(configPatience) });
    // Object stores answer 403 for a file that is not there, and some hosts answer with a page.
    if ([403, 404, 410].includes(response.status)) return '';
    if (response.ok) return response.headers.get('Content-Type')?.startsWith('text/html') ? '' : await response.text();
    showConfigFault(`The server answered ${response.status} for it.`);
  } catch {
    showConfigFault('It could not be downloaded.');
  }
  return '';
}

/** A sheet is printed as soon as it is drawn, so its logo is loaded ahead and held here. */
const logo = new Image();

/** @param {string} path */
function loadLogo(path) {
  logo.onerror = () => showFault('config.json has a mistake.', `logo: "${path}" could not be loaded as an image.`);
  logo.src = new URL(path, root).href;
}

/** The program changes the address as the user moves about, which would move these with it. */
function anchorAddresses() {
  for (const link of document.querySelectorAll('link')) {
    if (link.rel !== 'stylesheet') link.setAttribute('href', link.href);
  }
  parsed.then(() => {
    part('notices').setAttribute('href', new URL('notices.txt', root).href);
    // go-app would look for a page of that name.
    part('notices').onclick = (event) => event.stopPropagation();
  });
  // A Windows server also answers to Span/, which the program would not know.
  const route = location.pathname.slice(root.pathname.length);
  if (route !== route.toLowerCase()) history.replaceState(null, '', root.pathname + route.toLowerCase() + location.search);
}

/** @param {Bridge} bridge */
async function startPage(bridge) {
  const stopRecording = recordTyping();
  if (root.protocol === 'file:') throw new Error('It must come from a web server: run "python3 -m http.server" in its folder.');
  // The first use of storage waits on another process, as the program does meanwhile.
  parsed.then(usableStorage);
  const [{ module, bytes }, config] = await Promise.all([compileProgram(showProgress), fetchConfig(), parsed]);
  bridge.config = config;
  let restorePlace = () => {};
  const start = () => {
    bridge.typed = stopRecording();
    const results = [...document.querySelectorAll('.results > *')];
    bridge.exampleShown = results.length > 0;
    restorePlace = notePlace(results);
  };
  const stopped = () => {
    page.classList.add('failed');
    withdrawAnswer();
    showFault('Kingpost has stopped on a fault of its own.', 'The address still holds your inputs.', true);
  };
  await runProgram(module, bridge, start, stopped);
  page.classList.remove('linked', 'loading', 'undrawn');
  restorePlace();
  setTimeout(keepOffline, 0, bytes);
}

{
  const embedded = /^(1|yes|true)$/.test(new URLSearchParams(location.search).get('embed') ?? '');
  const framed = parent !== window;
  /** @type {Bridge} */
  const bridge = {
    embedded, framed, loadLogo, setPages, ...paceHistory(),
    misconfigured: showConfigFault,
    // As after a page load, reading and tabbing start again from the top of the content.
    navigated: () => queueMicrotask(() => {
      scrollTo(0, 0);
      document.querySelector('main')?.focus({ preventScroll: true });
    }),
  };
  page.classList.add('scripted', 'loading');
  page.classList.toggle('embedded', embedded);
  // A frame reports its height, which must not jump.
  if (!framed) awaitKeptProgram();
  hideExampleFromLink();
  anchorAddresses();
  offerInstall();
  const ready = startPage(bridge);
  ready.catch((error) => {
    page.classList.replace('loading', 'failed');
    showFault('Kingpost could not start.', error.message, root.protocol !== 'file:');
    parsed.then(withdrawAnswer);
  });
  if (embedded && framed) serveParent(bridge, ready);
  window.kingpost = makeAPI(bridge, ready);
}
