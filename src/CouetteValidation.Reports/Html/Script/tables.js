// Sorting, and moving among a table's links by the arrow keys.
import { all, make } from "./dom.js";

const textOrder = new Intl.Collator("en", { numeric: true });

/** @type {Record<string, [rows: number, columns: number]>} */
const arrowSteps = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * A cell without a number comes last, whichever way the numbers run.
 * @param {HTMLTableCellElement} a
 * @param {HTMLTableCellElement} b
 * @param {number} direction
 */
function compareCells(a, b, direction) {
    const first = a.dataset.value;
    const second = b.dataset.value;
    if (first !== undefined && second !== undefined) return direction * (Number(first) - Number(second));
    if (first !== second) return first === undefined ? 1 : -1;
    return direction * textOrder.compare(a.textContent ?? "", b.textContent ?? "");
}

/**
 * A heading sorts upwards, then downwards, and then restores the report's order.
 * @param {HTMLTableElement} table
 */
function makeSortable(table) {
    const body = table.tBodies[0];
    const rows = [...body.rows];
    if (rows.length < 2) return;
    const headings = all("th", table);
    headings.forEach((heading, column) => {
        const button = make("button", { type: "button", title: "Sort by this column" }, ...heading.childNodes);
        heading.append(button);
        button.addEventListener("click", () => {
            const before = heading.getAttribute("aria-sort");
            for (const other of headings) other.removeAttribute("aria-sort");
            const sorted = [...rows];
            if (before !== "descending") {
                const direction = before === "ascending" ? -1 : 1;
                heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
                sorted.sort((a, b) => compareCells(a.cells[column], b.cells[column], direction));
            }
            body.append(...sorted);
        });
    });
}

/**
 * The nearest link or button in one direction.
 * @param {HTMLTableElement} table
 * @param {HTMLTableCellElement} from
 * @param {[rows: number, columns: number]} step
 */
function nextStop(table, from, [down, right]) {
    let row = /** @type {HTMLTableRowElement} */ (from.parentElement).rowIndex + down;
    let column = from.cellIndex + right;
    while (table.rows[row]?.cells[column]) {
        const [stop] = all("a, button", table.rows[row].cells[column]);
        if (stop) return stop;
        row += down;
        column += right;
    }
    return undefined;
}

/**
 * A map has hundreds of links, so Tab stops at one of them and the arrows reach the rest.
 * @param {HTMLTableElement} table
 */
function makeNavigable(table) {
    const links = all("td a", table);
    let current = links[0];
    for (const link of links.slice(1)) link.tabIndex = -1;
    table.addEventListener("keydown", (event) => {
        const step = arrowSteps[event.key];
        const cell = event.target instanceof Element ? event.target.closest("td, th") : null;
        if (!step || event.altKey || event.metaKey || !(cell instanceof HTMLTableCellElement)) return;
        event.preventDefault();
        nextStop(table, cell, step)?.focus();
    });
    table.addEventListener("focusin", (event) => {
        // The browser does not scroll to a cell of which any part shows.
        if (event.target instanceof Element && event.target.matches(":focus-visible"))
            event.target.scrollIntoView({ block: "nearest", inline: "nearest" });
        if (!(event.target instanceof HTMLAnchorElement)) return;
        current.tabIndex = -1;
        current = event.target;
        current.tabIndex = 0;
    });
}

/** @param {HTMLElement} parent */
export function startTables(parent) {
    for (const table of parent.querySelectorAll("table")) {
        makeSortable(table);
        makeNavigable(table);
    }
}
