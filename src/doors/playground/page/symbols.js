// Buttons that type the symbols which no keyboard has.

import { make } from "./dom.js";

/** Each symbol, with the plain spelling that means the same. */
const SYMBOLS = [
  ["λ", "\\"], ["∀", "forall"], ["∃", "exists"], ["ι", "iota"], ["¬", "~"], ["∧", "&"], ["∨", "|"], ["→", "->"], ["↔", "<->"],
  ["⟨", "<"], ["⟩", ">"], ["⊓"], ["⊔"], ["\\", "¥"], ["/"], ["•", "*"], ["↑"], ["↓"], ["⊙"], ["^"], ["ˇ"], ["⇒", "=>"],
];

/** @typedef {HTMLInputElement | HTMLTextAreaElement} Field */

/**
 * Fills a toolbar, which is one stop for Tab and is walked with the arrow keys.
 * @param {HTMLElement} toolbar
 * @param {Field[]} fields it types in the one of these that was last in use, or else in the first
 */
export function offerSymbols(toolbar, fields) {
  let target = fields[0];
  fields.forEach((field) => field.addEventListener("focus", () => (target = field)));
  const buttons = SYMBOLS.map(([symbol, plain], index) => {
    const onclick = () => type(target.offsetParent ? target : fields[0], symbol);
    // The field keeps its focus, and so a phone keeps its keyboard.
    const onmousedown = (/** @type {Event} */ event) => event.preventDefault();
    const title = plain ? `${symbol}  =  ${plain}` : symbol;
    return make("button", { type: "button", title, tabIndex: index === 0 ? 0 : -1, onclick, onmousedown }, symbol);
  });
  toolbar.replaceChildren(...buttons);
  toolbar.onkeydown = (event) => {
    const from = buttons.findIndex((button) => button === document.activeElement);
    const to = { ArrowLeft: from - 1, ArrowRight: (from + 1) % buttons.length, Home: 0, End: -1 }[event.key];
    const next = to === undefined ? undefined : buttons.at(to);
    if (!next) return;
    event.preventDefault();
    buttons.forEach((button) => (button.tabIndex = button === next ? 0 : -1));
    next.focus();
  };
}

/** @type {(field: Field, symbol: string) => void} */
function type(field, symbol) {
  field.focus();
  // No newer way to insert text can be undone.
  if (document.execCommand("insertText", false, symbol)) return;
  field.setRangeText(symbol, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
  field.dispatchEvent(new InputEvent("input"));
}
