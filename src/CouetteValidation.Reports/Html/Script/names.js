// A name that is cut short is shown whole while it has the pointer or the focus.
import { all, make } from "./dom.js";

// What the style sheet may cut, and what the script has cut.
const cuttable = "td.name a, #closure-list span, select, [data-whole]";

// In pixels, between the full name and the cut one or the window's edge.
const nameGap = 4;

/**
 * Undefined if the element shows all of its name.
 * @param {HTMLElement} element
 */
function wholeName(element) {
    if (element.dataset.whole !== undefined) return element.dataset.whole;
    if (!(element instanceof HTMLSelectElement))
        return element.scrollWidth > element.clientWidth ? element.textContent : undefined;

    // A list does not tell whether its text overflows, so that is measured.
    const text = element.selectedOptions[0]?.text ?? "";
    const ruler = make("canvas", {}).getContext("2d");
    if (!ruler) return text;
    const { fontSize, fontFamily } = getComputedStyle(element);
    ruler.font = `${fontSize} ${fontFamily}`;
    const roomForArrowAndPadding = 44;
    return ruler.measureText(text).width > element.clientWidth - roomForArrowAndPadding ? text : undefined;
}

/**
 * The name in an element, or in the control that it is part of.
 * @param {EventTarget | null} target
 */
function nameAt(target) {
    if (!(target instanceof Element)) return undefined;
    const control = target.closest("label, button");
    return /** @type {HTMLElement | undefined} */ (target.closest(cuttable) ?? (control && all(cuttable, control)[0]));
}

export function startNames() {
    const tip = make("div", { id: "whole-name", role: "tooltip", hidden: "" });
    document.body.append(tip);

    /** @type {EventTarget | null} */
    let subject = null;
    /** @param {EventTarget | null} target */
    const showFor = (target) => {
        subject = target;
        const element = nameAt(target);
        const name = element && wholeName(element);
        tip.hidden = !name;
        if (!element || !name) return;
        tip.textContent = name;
        tip.style.left = "0";
        const { left, top, bottom } = element.getBoundingClientRect();
        const lastLeft = document.documentElement.clientWidth - tip.offsetWidth - nameGap;
        const fitsBelow = bottom + nameGap + tip.offsetHeight < innerHeight;
        tip.style.left = `${Math.max(nameGap, Math.min(left, lastLeft))}px`;
        tip.style.top = `${fitsBelow ? bottom + nameGap : top - nameGap - tip.offsetHeight}px`;
    };

    for (const type of ["pointermove", "focusin", "change"]) addEventListener(type, (event) => showFor(event.target));
    addEventListener("focusout", () => showFor(null));
    addEventListener("scroll", () => showFor(subject), { capture: true });
    addEventListener("keydown", (event) => event.key === "Escape" && showFor(null));
}
