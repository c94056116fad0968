// Breaks what is to be printed into pages of its own. Only Chromium can number pages from a stylesheet, WebKit repeats
// no heading, and no browser can tell a table of contents where a sheet starts.

/** What moves to the next page whole, unless it is taller than a page. */
const unbroken = 'tr, li, p, h2, h3, dl > div, svg, figure, .table, .step, .answer, .drawing, .chart, .pair, .abreast, :has(> .abreast), .kept, .checked, .framings, .sheet .section';
/** What needs room under it, and how much, in pixels. */
const headings = 'h2, h3, .title, .level', roomUnderHeading = 64;

/**
 * Puts the stylesheet's rules for print in force, and those for the screen out of it, while some work is done.
 * @param {() => void} work
 */
function asPrinted(work) {
  const { scrollX, scrollY } = window;
  const media = [...document.styleSheets].flatMap((sheet) => sheet.href?.startsWith(root.href) ? [...sheet.cssRules] : [])
    .flatMap((rule) => rule instanceof CSSMediaRule ? [{ list: rule.media, text: rule.media.mediaText }] : []);
  for (const { list, text } of media) list.mediaText = text === 'print' ? 'all' : 'not all';
  try {
    work();
  } finally {
    for (const { list, text } of media) list.mediaText = text;
    scrollTo(scrollX, scrollY);
  }
}

/**
 * Returns the pixels that are left under the matter of the page in the tray.
 * @param {Element} matter
 * @param {Element} tray
 */
function roomUnder(matter, tray) {
  return tray.getBoundingClientRect().top + parseFloat(getComputedStyle(tray).minHeight) - matter.getBoundingClientRect().bottom;
}

/**
 * Copies a paper onto as many pages as it needs. Each is measured in the tray, and has the paper's title block.
 * @param {Element} paper
 * @param {Element} tray
 */
function breakIntoPages(paper, tray) {
  /** @type {Element[]} */
  const pages = [];
  /** @type {Element[]} The elements that are being copied, from the outside in. */
  const within = [paper.children[1]];
  /** @type {Element[]} Their copies on this page, each made when it first has something to hold. */
  let copies = [];
  let empty = true;
  const failure = paper.querySelector('.answer .verdict.fails');

  function turn() {
    const leaf = /** @type {Element} */ (paper.cloneNode());
    copies = [/** @type {Element} */ (within[0].cloneNode())];
    leaf.append(paper.children[0].cloneNode(true), copies[0], paper.children[2].cloneNode(true));
    // A later page, such as a shopping list, may be read without the first.
    if (failure && pages.length > 0) leaf.querySelector('.title-block .names')?.after(failure.cloneNode(true));
    tray.replaceChildren(leaf);
    pages.push(leaf);
    empty = true;
  }

  /**
   * Adds a node to the page if it fits there, or if it must.
   * @param {Node} node
   */
  function add(node, forced = false) {
    const opened = copies.length;
    for (const outer of within.slice(opened)) {
      const copy = /** @type {Element} */ (outer.cloneNode());
      if (outer instanceof HTMLTableElement && outer.tHead) copy.append(outer.tHead.cloneNode(true));
      copies.at(-1)?.append(copy);
      copies.push(copy);
    }
    const copy = copies[copies.length - 1].appendChild(node.cloneNode(true));
    const room = node instanceof Element && node.matches(headings) ? roomUnderHeading : 0;
    if (forced || roomUnder(copies[0], tray) >= room) {
      empty &&= !copy.textContent;
      return true;
    }
    copy.parentNode?.removeChild(copy);
    copies.splice(opened)[0]?.remove();
    return false;
  }

  /** @param {Node} node */
  function place(node) {
    if (node.nodeName === 'THEAD' || add(node)) return;
    const divisible = node instanceof HTMLElement && node.hasChildNodes();
    if (!empty && (!divisible || node.matches(unbroken))) {
      turn();
      if (add(node)) return;
    }
    const words = node.textContent?.match(/[^]{1,200}(\s|$)|[^]{1,200}/g) ?? [];
    if (divisible) {
      within.push(node);
      node.childNodes.forEach(place);
      within.pop();
      copies.splice(within.length);
    } else if (node instanceof Text && words.length > 1) {
      for (const text of words) place(new Text(text));
    } else {
      add(node, true);
    }
  }

  turn();
  within[0].childNodes.forEach(place);
  return pages;
}

/** The classes that set a summary ever tighter. */
const squeezes = ['snug', 'tight', 'terse', 'bare'];

/** The classes that give a summary its arithmetic: all of it, or that of the governing check. Either is worth smaller type. */
const expansions = [['ample'], ['ample', 'snug'], ['spare'], ['spare', 'snug']];

/**
 * Gives a summary as much of its arithmetic as its one page has room for.
 * @param {Element} leaf
 * @param {Element} tray
 */
function expand(leaf, tray) {
  const { className } = leaf;
  for (const expansion of expansions) {
    leaf.classList.add(...expansion);
    if (roomUnder(leaf.children[1], tray) >= 0) return;
    leaf.className = className;
  }
}

/**
 * Sets a summary no tighter than it takes to save a page.
 * @param {Element} paper
 * @param {Element} tray
 */
function fewestPages(paper, tray) {
  let fewest = breakIntoPages(paper, tray);
  if (!paper.querySelector('.digest')) return fewest;
  if (fewest.length === 1) {
    expand(fewest[0], tray);
    return fewest;
  }
  const squeezed = /** @type {Element} */ (paper.cloneNode(true));
  for (const squeeze of squeezes) {
    squeezed.classList.add(squeeze);
    const pages = breakIntoPages(squeezed, tray);
    if (pages.length < fewest.length) fewest = pages;
    if (fewest.length === 1) {
      if (squeeze === squeezes[0]) expand(fewest[0], tray);
      enlargeDrawing(fewest[0], tray);
      break;
    }
  }
  return fewest;
}

/** The height, in pixels, past which a drawing gains nothing. */
const tallestDrawing = 210;

/**
 * Gives back to the drawing of a squeezed page the room that is left over.
 * @param {Element} leaf
 * @param {Element} tray
 */
function enlargeDrawing(leaf, tray) {
  const opening = leaf.querySelector('.tight .opening:has(.drawing)');
  if (opening instanceof HTMLElement) {
    const height = opening.getBoundingClientRect().height + roomUnder(leaf.children[1], tray);
    opening.style.minHeight = `${Math.min(Math.floor(height) - 1, tallestDrawing)}px`;
  }
}

/**
 * Numbers the pages, and writes the number of its target's page in each link that asks for it.
 * @param {Element[]} pages
 */
function numberPages(pages) {
  /** @type {Map<string | null, number>} */
  const starts = new Map();
  pages.forEach((leaf, i) => {
    for (const target of [leaf, ...leaf.querySelectorAll('[id]')]) {
      if (!starts.has('#' + target.id)) starts.set('#' + target.id, i + 1);
      target.removeAttribute('id');
    }
    leaf.id = `page-${i + 1}`;
    leaf.querySelector('.folio')?.append(`Page ${i + 1} of ${pages.length}`);
  });
  for (const link of pages.flatMap((leaf) => [...leaf.querySelectorAll('a.folio')])) {
    link.textContent = String(starts.get(link.getAttribute('href')));
    link.setAttribute('href', `#page-${link.textContent}`);
  }
}

let takePagesAway = () => {};

/**
 * Sets the papers that are to be printed as pages, or takes the pages away again. A PDF is named for the title.
 * @param {boolean} printing
 */
function setPages(printing) {
  takePagesAway();
  if (!printing) return;
  const tray = document.createElement('div'), { title } = document;
  tray.className = 'pages';
  takePagesAway = () => {
    tray.remove();
    document.title = title;
    takePagesAway = () => {};
  };
  asPrinted(() => {
    const papers = [...document.querySelectorAll('.paper')].filter((paper) => paper.getClientRects().length > 0);
    if (papers.length === 0) return;
    document.body.append(tray);
    const pages = papers.flatMap((paper) => fewestPages(paper, tray));
    numberPages(pages);
    tray.replaceChildren(...pages);
    document.title = papers[0].getAttribute('data-title') ?? title;
  });
}
