// Small helpers for the document. Text enters it only as text, never as markup.

/**
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} selector
 * @param {ParentNode} [parent]
 * @returns {T}
 */
export function one(selector, parent = document) {
    const element = parent.querySelector(selector);
    if (!element) throw new Error(`The page has no ${selector}.`);
    return /** @type {T} */ (element);
}

/**
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} selector
 * @param {ParentNode} [parent]
 * @returns {T[]}
 */
export function all(selector, parent = document) {
    return /** @type {T[]} */ ([...parent.querySelectorAll(selector)]);
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string>} attributes
 * @param {...(Node | string)} children
 */
export function make(tag, attributes, ...children) {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...children);
    return element;
}

/**
 * The JSON that an element carries.
 * @param {HTMLElement} element
 * @returns {unknown}
 */
export function dataOf(element) {
    return JSON.parse(one(":scope > script", element).textContent ?? "");
}

/**
 * Cuts out the middle, because names tend to differ at their ends.
 * @param {string} text
 * @param {number} length
 */
export function clipped(text, length) {
    const letters = [...text];
    if (letters.length <= length) return text;
    const half = Math.floor((length - 1) / 2);
    return `${letters.slice(0, half).join("")}…${letters.slice(-half).join("")}`;
}
