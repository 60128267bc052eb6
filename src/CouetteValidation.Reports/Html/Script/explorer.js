// The explorer's controls, kept in step with the address and the plot.
import { addressOf, isView, readAddress } from "./address.js";
import { Chart } from "./chart.js";
import { all, dataOf, make, one } from "./dom.js";
import { ProfileFigure, styleOf } from "./profiles.js";
import { swatch } from "./swatch.js";
import { startTables } from "./tables.js";

/**
 * @param {string} name
 * @returns {HTMLInputElement[]}
 */
function inputsNamed(name) {
    return all(`#explorer input[name=${name}]`);
}

/** @param {string} name */
function checkedValues(name) {
    const checked = inputsNamed(name).filter((input) => input.checked);
    return checked.map((input) => input.value);
}

/**
 * @param {string} name
 * @param {string[]} values
 */
function checkOnly(name, values) {
    for (const input of inputsNamed(name)) input.checked = values.includes(input.value);
}

/**
 * True if two views differ in their closures alone, so that a zoom suits both.
 * @param {View} a
 * @param {View} b
 */
function haveSameAxes(a, b) {
    return addressOf({ ...a, closures: [] }) === addressOf({ ...b, closures: [] });
}

/**
 * Each entry of the browser's history keeps the zoom of its view.
 * @returns {Ranges | undefined}
 */
function keptZoom() {
    return history.state?.zoom;
}

export class Explorer {
    #root = one("#explorer");
    setup = /** @type {Setup} */ (dataOf(this.#root));
    #cases = new Map(all("[data-case]", this.#root).map((element) => [element.dataset.case ?? "", element]));
    /** @type {HTMLSelectElement} */
    #caseList = one("#case");
    /** @type {HTMLInputElement} */
    #difference = one("#difference");
    #chart = new Chart(
        one("#explorer-chart"),
        { title: [], x: { label: [] }, y: { label: [] }, traces: [] },
        { onZoom: (zoom) => history.replaceState({ zoom }, "") },
    );
    /** @type {View | undefined} */
    #view;
    /** @type {{ id: string, data: CaseData } | undefined} */
    #shown;

    constructor() {
        this.#fillControls();
        this.#listen();
        this.#followAddress();
    }

    revealIfAddressed() {
        if (isView(location.hash)) this.#reveal();
    }

    /**
     * Opens a case, as a link to it would.
     * @param {string} caseId
     * @param {string} [model]
     */
    open(caseId, model) {
        const address = new URLSearchParams({ case: caseId });
        if (model !== undefined) address.set("closure", model);
        location.hash = address.toString();
        this.#reveal();
    }

    #fillControls() {
        for (const [id, element] of this.#cases) this.#caseList.add(new Option(element.dataset.label, id));
        for (const { name } of this.setup.models) {
            const box = make("input", { type: "checkbox", name: "closure", value: name });
            const parts = [box, make("i", {}), make("span", {}, name), make("small", {})];
            one("#closure-list").append(make("label", {}, ...parts));
        }
        one("#case-control").hidden = this.#cases.size === 1;
        one("#closure-sets").hidden = this.setup.models.length < 3;
        one("#closures").hidden = this.setup.models.length === 1;

        const chart = one("#explorer-chart");
        one(".plot", chart).id = "explorer-plot";
        one("[data-action=reset]", chart).id = "reset-zoom";
        for (const format of ["png", "svg", "csv"]) one(`[data-action=${format}]`, chart).id = `save-${format}`;
    }

    #listen() {
        /** @type {(selector: string, change: () => void) => void} */
        const onPress = (selector, change) =>
            one(selector).addEventListener("click", () => {
                change();
                this.#followControls();
            });
        /** @type {(isWanted: (model: Model) => boolean) => () => void} */
        const choose = (isWanted) => () => {
            const names = this.setup.models.filter(isWanted).map((model) => model.name);
            checkOnly("closure", names);
        };
        onPress("#previous-case", () => this.#step(-1));
        onPress("#next-case", () => this.#step(1));
        onPress(
            "#closures-default",
            choose((model) => model.isChosen),
        );
        onPress(
            "#closures-all",
            choose(() => true),
        );
        onPress(
            "#closures-none",
            choose(() => false),
        );
        this.#root.addEventListener("change", () => this.#followControls());

        addEventListener("hashchange", () => {
            // Going back should return to where the reader was, and an entry that was seen before has a state.
            const isNew = history.state === null;
            this.#followAddress();
            if (isNew) this.revealIfAddressed();
        });
        document.addEventListener("click", (event) => {
            const link = event.target instanceof Element ? event.target.closest("a") : null;
            if (link && link.hash === location.hash && isView(link.hash)) this.#reveal();
        });
    }

    /** @param {number} step */
    #step(step) {
        const count = this.#caseList.length;
        this.#caseList.selectedIndex = (this.#caseList.selectedIndex + step + count) % count;
    }

    #reveal() {
        this.#root.scrollIntoView();
        one("#explorer-plot").focus({ preventScroll: true });
    }

    #followControls() {
        /** @type {View} */
        const view = {
            caseId: this.#caseList.value,
            closures: checkedValues("closure"),
            quantity: /** @type {QuantityKey} */ (checkedValues("quantity")[0]),
            units: checkedValues("units")[0] === "wall" ? "wall" : "outer",
            wall: checkedValues("wall")[0] === "2" ? 2 : 1,
            isDifference: this.#difference.checked,
        };
        if (this.#view && addressOf(view) === addressOf(this.#view)) return;
        const zoom = this.#view && haveSameAxes(view, this.#view) ? keptZoom() : undefined;
        history.pushState({ zoom }, "", addressOf(view, this.setup.firstQuantity));
        this.#show(view, []);
    }

    #followAddress() {
        const { view, unknown } = readAddress(location.hash, this.setup, [...this.#cases.keys()]);
        // A lone model has no box with which to bring it back.
        if (this.setup.models.length === 1) view.closures = [this.setup.models[0].name];
        history.replaceState({ zoom: keptZoom() }, "");
        this.#caseList.value = view.caseId;
        this.#difference.checked = view.isDifference;
        checkOnly("closure", view.closures);
        checkOnly("quantity", [view.quantity]);
        checkOnly("units", [view.units]);
        checkOnly("wall", [String(view.wall)]);
        this.#show(view, unknown);
    }

    /**
     * @param {View} view
     * @param {string[]} unknown What the address names in vain.
     */
    #show(view, unknown) {
        this.#view = view;
        const notice = one("#address-notice");
        notice.hidden = unknown.length === 0;
        notice.textContent = notice.hidden
            ? ""
            : `This page has no ${unknown.join(", and no ")}, so it shows another view.`;
        const data = this.#load(view.caseId);
        for (const input of inputsNamed("wall")) input.disabled = view.units !== "wall" || data.isPipe === true;

        const { figure, notes } = new ProfileFigure(this.setup, data, view);
        this.#chart.show(figure, keptZoom());
        one("#explorer-status").textContent = notes;
    }

    /**
     * Reads a case's curves, and shows its tables, and each model's score and style.
     * @param {string} id
     */
    #load(id) {
        if (this.#shown?.id === id) return this.#shown.data;
        const element = /** @type {HTMLElement} */ (this.#cases.get(id));
        const data = /** @type {CaseData} */ (dataOf(element));
        const template = /** @type {HTMLTemplateElement} */ (one("template", element));
        const details = one("#case-details");
        details.replaceChildren(template.content.cloneNode(true));
        startTables(details);
        all("#closure-list label").forEach((entry, index) => {
            const flow = data.models[index];
            one("i", entry).replaceChildren(swatch(styleOf(this.setup.models[index], flow)));
            one("small", entry).textContent = flow.failure ? "×" : (flow.score ?? "");
        });
        this.#shown = { id, data };
        return data;
    }
}
