// The program replaces the prerendered page with its own. This carries over what the user did in the meantime.

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

/** How long a page waits for a program that is kept on the device before it shows the prerendered one, in ms. */
const keptPatience = 200;

/** A kept program is usually quick, and drawing the page that it is about to replace would hold it up by a fifth. */
function awaitKeptProgram() {
  try {
    if (!navigator.serviceWorker?.controller || location.hash) return;
  } catch {
    return; // Storage is blocked.
  }
  page.classList.add('undrawn');
  setTimeout(() => page.classList.remove('undrawn'), keptPatience);
}

/** Hides the example's answer if the link has inputs of its own. These keys are known not to be inputs. */
function hideExampleFromLink() {
  if ([...new URLSearchParams(location.search).keys()].every((key) => /^(embed|view|ref|fbclid|gclid|utm_.*)$/.test(key))) return;
  page.classList.add('linked');
  parsed.then(withdrawAnswer);
}

function withdrawAnswer() {
  const textContent = page.classList.contains('failed')
    ? 'There is no answer, since the calculator is not running.'
    : 'The answer comes when the calculator has loaded.';
  const waiting = Object.assign(document.createElement('p'), { className: 'waiting', textContent });
  document.querySelector('.answer-slot')?.replaceChildren(waiting);
  document.querySelector('.results')?.replaceChildren();
}

/** Starts to record what is typed. The function returned ends that, and gives it as a query in the order of typing. */
function recordTyping() {
  const typed = new URLSearchParams();
  const record = (/** @type {Event} */ event) => {
    const control = /** @type {Control} */ (event.target);
    if (!control.name) return;
    typed.delete(control.name);
    typed.append(control.name, control.type === 'checkbox' && 'checked' in control ? (control.checked ? 'yes' : 'no') : control.value);
    withdrawAnswer();
  };
  for (const type of ['input', 'change']) addEventListener(type, record, true);
  return () => {
    for (const type of ['input', 'change']) removeEventListener(type, record, true);
    return typed.toString();
  };
}

// Asking for the scroll position lays the page out, which is wasted on one that is about to be replaced.
let scrolled = false;
addEventListener('scroll', () => (scrolled = true), { once: true });

/**
 * Notes the open folds, the focus and the caret. The function returned puts them back on the new page, with each part
 * of the results that the program has yet to build.
 * @param {Element[]} results
 */
function notePlace(results) {
  const title = (/** @type {Element} */ fold) => fold.firstElementChild?.firstChild?.textContent;
  // A link's address is relative in one page and absolute in the other, and a fold's title may gain a badge.
  const identity = (/** @type {Element} */ e) => `${e.tagName} ${e.id || (e.tagName === 'SUMMARY' ? e.firstChild : e)?.textContent}`;
  const opened = [...document.querySelectorAll('details[open]')].map(title);
  const focused = document.activeElement === document.body ? null : document.activeElement;
  const caret = focused instanceof HTMLInputElement && focused.type === 'text' ? focused : null;
  const { value = '', selectionStart = null, selectionEnd = null } = caret ?? {};
  const [left, top] = scrolled ? [scrollX, scrollY] : [0, 0];
  return () => {
    document.querySelectorAll('.results > *').forEach((part, i) => part.matches('.owed') && part.append(results[i] ?? ''));
    for (const fold of document.querySelectorAll('details')) fold.open ||= opened.includes(title(fold));
    const twin = focused && [...document.querySelectorAll(focused.tagName)].find((e) => identity(e) === identity(focused));
    if (twin instanceof HTMLElement) twin.focus({ preventScroll: true });
    // go-app trims the value, which would lose a space that was just typed.
    if (caret && twin instanceof HTMLInputElement && twin.value === value.trim()) {
      twin.value = value;
      twin.setSelectionRange(selectionStart, selectionEnd);
    }
    if (left || top) scrollTo(left, top);
  };
}
