// The explorer's view in the address, after the #. What is absent takes its default.
import { all, clipped } from "./dom.js";

const viewKeys = ["case", "closure", "quantity", "units", "wall", "difference"];

/** @param {string} hash */
export function isView(hash) {
    const given = new URLSearchParams(hash.slice(1));
    return viewKeys.some((key) => given.has(key));
}

/**
 * @param {View} view
 * @param {QuantityKey} [firstQuantity] The one that the page opens on.
 */
export function addressOf(view, firstQuantity = "u") {
    const parts = new URLSearchParams({ case: view.caseId });
    for (const name of view.closures) parts.append("closure", name);
    if (view.closures.length === 0) parts.append("closure", "");
    if (view.quantity !== firstQuantity) parts.append("quantity", view.quantity);
    if (view.units === "wall") parts.append("units", "wall");
    if (view.wall === 2) parts.append("wall", "2");
    if (view.isDifference) parts.append("difference", "1");
    return `#${parts}`;
}

/**
 * The view that an address names, and whatever in it this page does not have.
 * @param {string} hash
 * @param {Setup} setup
 * @param {string[]} caseIds
 */
export function readAddress(hash, setup, caseIds) {
    const given = new URLSearchParams(hash.slice(1));
    /** @type {string[]} */
    const unknown = [];
    /** @type {(key: string, choices: string[]) => string[]} */
    const known = (key, choices) => {
        const values = given.getAll(key).filter((value) => value !== "");
        const strangers = values.filter((value) => !choices.includes(value));
        unknown.push(...strangers.map((value) => `${key} “${clipped(value, 60)}”`));
        return choices.filter((choice) => values.includes(choice));
    };

    const names = setup.models.map((model) => model.name);
    const leaders = setup.models.filter((model) => model.isChosen).map((model) => model.name);
    const firstCase = caseIds.find((id) => id === setup.firstCase) ?? caseIds[0];
    const offered = all("#explorer input[name=quantity]").map((input) => input.getAttribute("value") ?? "");
    /** @type {View} */
    const view = {
        caseId: known("case", caseIds)[0] ?? firstCase,
        closures: given.has("closure") ? known("closure", names) : leaders,
        quantity: known("quantity", offered)[0] ?? setup.firstQuantity ?? "u",
        units: known("units", ["outer", "wall"])[0] === "wall" ? "wall" : "outer",
        wall: known("wall", ["1", "2"])[0] === "2" ? 2 : 1,
        isDifference: known("difference", ["0", "1"])[0] === "1",
    };
    return { view, unknown };
}
