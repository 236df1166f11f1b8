// Finds words that a visitor cannot read whole.

/** Runs in the page. */
function faults() {
  const root = document.querySelector("dialog[open]") ?? document.body;
  const isShown = (/** @type {Element} */ element) => element.checkVisibility({ visibilityProperty: true }) && !element.closest(".unseen");
  /** @type {string[]} */
  const found = [];

  /** What cuts a box off. Nothing does along a side that can be scrolled. @type {(box: DOMRect, parent: Element) => string | undefined} */
  function cutter(box, parent) {
    let [across, down] = [true, true];
    for (let /** @type {Element | null} */ at = parent; at; at = at.parentElement) {
      const { overflowX, overflowY, position } = getComputedStyle(at);
      const frame = at.getBoundingClientRect();
      // A line's box is taller than its letters.
      const slack = box.height / 4;
      const isWider = box.left < frame.left - 1 || box.right > frame.right + 1;
      const isTaller = box.top < frame.top - slack || box.bottom > frame.bottom + slack;
      const holds = (/** @type {string} */ overflow) => overflow === "hidden" || at?.matches("button, #bar, #status, .verdict");
      if ((across && isWider && (holds(overflowX) || at.matches(".dialog-body"))) || (down && isTaller && holds(overflowY))) {
        return at.id || at.className || at.tagName;
      }
      across &&= overflowX !== "auto";
      down &&= overflowY !== "auto";
      if (position === "fixed") break;
    }
    return across && (box.left < 0 || box.right > innerWidth) ? "the window" : undefined;
  }

  const [walker, range] = [document.createTreeWalker(root, NodeFilter.SHOW_TEXT), document.createRange()];
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const [parent, text] = [node.parentElement, node.textContent ?? ""];
    // Long formulas end in an ellipsis on purpose.
    if (!parent || !text.trim() || !isShown(parent) || parent.closest("code, .chips, .error-place")) continue;
    range.selectNode(node);
    const cause = [...range.getClientRects()].map((box) => cutter(box, parent)).find(Boolean);
    if (cause) found.push(`“${text}” is cut off by ${cause}`);
    const isSum = /^[^\p{sc=Arabic}\u2066]*$/u.test(text) && /^\s*[-−+(|]\S|\S\s*[-−+×/^]\s*\S|\S[:,]\s+\S|\w[)|%°]\s*$/.test(text);
    if (isSum && getComputedStyle(parent).direction === "rtl") found.push(`“${text}” runs backwards`);
    for (const word of parent.closest(".maths") ? [] : text.matchAll(/[\p{sc=Latin}\p{sc=Arabic}]{2,}/gu)) {
      range.setStart(node, word.index);
      range.setEnd(node, word.index + word[0].length);
      if (new Set([...range.getClientRects()].map((box) => Math.round(box.top))).size > 1) found.push(`“${word[0]}” is broken`);
    }
  }

  const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
  for (const field of [...root.querySelectorAll("select"), ...root.querySelectorAll("input")].filter(isShown)) {
    const { fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(field);
    ruler.font = `${fontSize} ${fontFamily}`;
    // A list wraps its choice, whichever that is.
    const words = (/** @type {HTMLOptionElement} */ option) => option.text.match(/[\p{sc=Latin}\p{sc=Arabic}]+/gu) ?? [];
    const texts = field instanceof HTMLSelectElement ? [...field.options].flatMap(words) : field.value ? [] : [field.placeholder];
    const room = field.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    for (const text of texts) if (text && ruler.measureText(text).width > room + 1) found.push(`“${text}” is cut off by its field`);
  }

  const [bar, panel] = [...document.querySelectorAll("#bar, #panel")].map((it) => it.getBoundingClientRect());
  if (bar.right > panel.left && bar.left < panel.right && bar.bottom > panel.top) found.push("the bar lies over the panel");
  for (const button of [...document.querySelectorAll("#bar button")].filter(isShown)) {
    const { left, right } = button.getBoundingClientRect();
    if (left < bar.left || right > bar.right) found.push(`${button.id} sticks out of the bar`);
  }
  return found;
}

/** @param {import("playwright-core").Page} page */
export const clippedText = (page) => page.evaluate(faults);
