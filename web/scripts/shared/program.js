/**
 * What the program puts on the bridge. Inputs and results cross it as JSON.
 * @typedef {object} Engine
 * @property {() => string} describe
 * @property {(name: string, inputs: string, part: string) => string} calculate
 * @property {(table: Uint8Array, sheet: string, calculator: string) => string} schedule
 * @property {(inputs: string, replace: boolean) => void} [setInputs] is there while a calculator is on the page
 */

/**
 * What a page's script puts on the bridge; app/internal/site/host.go reads it. The library puts none of it there.
 * @typedef {object} Host
 * @property {boolean} embedded
 * @property {boolean} framed
 * @property {boolean} starting holds until the program first hands control back, so no user has acted yet
 * @property {boolean} exampleShown holds if the prerendered results were still on the page as the program started
 * @property {string} config the text of config.json
 * @property {string} typed a query of what was typed before the program started
 * @property {(calculator: string, inputs: string) => void} changed
 * @property {() => void} navigated
 * @property {() => string} address the page's address, with any change that the browser has yet to take
 * @property {object} history stands in for the browser's
 * @property {(problem: string) => void} misconfigured
 * @property {(path: string) => void} loadLogo
 * @property {(printing: boolean) => void} setPages
 */

/** @typedef {Partial<Engine & Host>} Bridge */

/**
 * Starts the program. By the time this returns, it has filled in the bridge and drawn the page.
 * @param {WebAssembly.Module} module
 * @param {Bridge} bridge
 * @param {() => void} onStart is called just before, with no chance for the user to act in between
 * @param {() => void} onExit
 */
async function runProgram(module, bridge, onStart, onExit) {
  const scope = goScope(bridge);
  installGo(scope, ShortTextDecoder);
  const { Go } = /** @type {{ Go: new () => { env: object, exited: boolean, importObject: WebAssembly.Imports, run(i: WebAssembly.Instance): Promise<void> } }} */ (scope);
  const go = new Go();
  // The heap is a few megabytes, so collecting at the default pace would put a collection in most keystrokes.
  go.env = { GOGC: '400', GOMEMLIMIT: '96MiB' };
  const instance = await WebAssembly.instantiate(module, go.importObject);
  onStart();
  bridge.starting = true;
  go.run(instance).then(onExit, onExit);
  bridge.starting = false;
  if (go.exited || !bridge.calculate) throw new Error('The program stopped as it started.');
}

/** Go decodes each name that it passes, and the browser's decoder costs far more than so few letters are worth. */
class ShortTextDecoder extends TextDecoder {
  /** @param {DataView} view */
  decode(view) {
    const length = view.byteLength;
    if (length > 12) return super.decode(view);
    let text = '';
    for (let i = 0; i < length; i++) {
      const byte = view.getUint8(i);
      if (byte > 127) return super.decode(view);
      text += String.fromCharCode(byte);
    }
    return text;
  }
}

/**
 * Returns the window as the program sees it. Go's globals, such as process, stay out of the real one, where they
 * would mislead a host page's scripts.
 * @param {Bridge} bridge
 * @returns {object}
 */
function goScope(bridge) {
  const storage = usableStorage();
  /** @type {Record<string | symbol, unknown>} */
  const own = {
    fs: undefined, process: undefined, path: undefined, Go: undefined,
    kingpostBridge: bridge,
    goappGetenv: (/** @type {string} */ name) => (name === 'GOAPP_ROOT_PREFIX' ? decodeURIComponent(root.pathname).slice(0, -1) : ''),
    localStorage: storage,
    history: bridge.history,
    // go-app lists localStorage each minute and deletes what looks expired to it, whichever application owns it.
    Object: new Proxy(Object, {
      get: (_, name) => (name === 'keys' ? (/** @type {object} */ of) => (of === storage ? [] : Object.keys(of)) : Reflect.get(Object, name)),
    }),
  };
  /** @type {object} */
  const scope = new Proxy(own, {
    get(_, name) {
      if (Object.hasOwn(own, name)) return own[name];
      const value = Reflect.get(window, name);
      if (value === window) return scope;
      return typeof value === 'function' && /^[a-z]/.test(String(name)) ? value.bind(window) : value;
    },
    set: (_, name, value) => Reflect.set(Object.hasOwn(own, name) ? own : window, name, value),
  });
  return scope;
}

/** Go can recover from a call that throws but not from a property that does, as localStorage does when blocked. */
function usableStorage() {
  try {
    if (localStorage) return localStorage;
  } catch {
    // The stand-in follows.
  }
  const refuse = () => {
    throw new Error('Storage is blocked.');
  };
  return { length: 0, key: refuse, getItem: refuse, setItem: refuse, removeItem: refuse, clear: refuse };
}
