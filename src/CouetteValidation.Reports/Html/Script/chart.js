// One plot with its title, its buttons and its legend. It is drawn when it comes near the window.
import { all, dataOf, make } from "./dom.js";
import { caseAt, drawnTraces, linesAbout, toPlotly } from "./plotting.js";
import { isReadingKey, nextReading } from "./readout.js";
import { saveNumbers, savePicture } from "./saving.js";
import { swatch } from "./swatch.js";
import { currentTheme } from "./theme.js";

const plotConfig = { displayModeBar: false, showTips: false, doubleClick: false };

const keyHelp = "The arrow keys read the points. Plus, minus and 0 zoom, and Shift with an arrow key pans.";

/**
 * What a key does to the ranges: their new size, and how far they move, as shares of their size. The arrows need Shift.
 * @type {Record<string, { size: number, x: number, y: number }>}
 */
const keyMoves = {
    "+": { size: 2 / 3, x: 0, y: 0 },
    "=": { size: 2 / 3, x: 0, y: 0 },
    "-": { size: 3 / 2, x: 0, y: 0 },
    ArrowLeft: { size: 1, x: -0.2, y: 0 },
    ArrowRight: { size: 1, x: 0.2, y: 0 },
    ArrowDown: { size: 1, x: 0, y: -0.2 },
    ArrowUp: { size: 1, x: 0, y: 0.2 },
};

/**
 * @param {AxisRange} range
 * @param {number} size
 * @param {number} shift
 * @returns {AxisRange}
 */
function movedRange([low, high], size, shift) {
    const span = high - low;
    const middle = low + (0.5 + shift) * span;
    return [middle - (size * span) / 2, middle + (size * span) / 2];
}

/**
 * @param {PlotlyElement} plot
 * @returns {Ranges}
 */
function rangesOf({ layout }) {
    return { x: [...layout.xaxis.range], y: [...layout.yaxis.range] };
}

export class Chart {
    /** @type {Chart[]} */
    static every = [];

    #title = make("b", {});
    #legend = make("div", { class: "legend-list" });
    #plot = make("div", { class: "plot", tabindex: "0", role: "application", "aria-description": keyHelp });
    #readout = make("p", { class: "readout", role: "status" });
    #figure;
    #listeners;
    #isNear = false;
    #width = 0;
    /** @type {PlotlyElement | undefined} */
    #drawn;
    /** @type {Ranges | undefined} */
    #zoom;
    /** @type {Reading | undefined} */
    #reading;

    /**
     * @param {HTMLElement} frame
     * @param {Figure} figure
     * @param {object} listeners
     * @param {(caseId: string, model?: string) => void} [listeners.onPick] Told of a press on a point of a case.
     * @param {(zoom: Ranges | undefined) => void} [listeners.onZoom] Told when the reader zooms, pans or resets.
     */
    constructor(frame, figure, listeners) {
        this.#figure = figure;
        this.#listeners = listeners;
        const buttons = [
            this.#button("reset", "Reset zoom", "Show the whole plot", () => this.#zoomTo(undefined)),
            this.#button("png", "PNG", "Save the figure as PNG", () => savePicture(this.#figure, "png", this.#zoom)),
            this.#button("svg", "SVG", "Save the figure as SVG", () => savePicture(this.#figure, "svg", this.#zoom)),
            this.#button("csv", "CSV", "Save its numbers as CSV", () => saveNumbers(this.#figure)),
        ];
        const head = make("div", { class: "chart-head" }, this.#title, ...buttons);
        frame.append(head, this.#plot, this.#readout, this.#legend);
        this.#plot.addEventListener("keydown", (event) => this.#onKey(event));
        this.#plot.addEventListener("blur", () => this.#read(undefined));
        this.#watch();
        this.show(figure, undefined);
        Chart.every.push(this);
    }

    /**
     * @param {Figure} figure
     * @param {Ranges | undefined} zoom
     */
    show(figure, zoom) {
        this.#figure = figure;
        this.#zoom = zoom;
        this.#read(undefined);
        this.#title.replaceChildren(...figure.title.map((piece, i) => (i % 2 === 0 ? piece : make("sub", {}, piece))));
        const [title, x, y] = [figure.title, figure.x.label, figure.y.label].map((label) => label.join(""));
        this.#plot.setAttribute("aria-label", `${title}: ${y || "names"} against ${x}`);
        this.#legend.replaceChildren(
            ...figure.traces.flatMap((trace) => (trace.label ? [make("span", {}, swatch(trace), trace.label)] : [])),
        );
        // Each name on the vertical axis needs a line of its own.
        const rows = figure.y.categories?.length;
        if (rows) this.#plot.style.height = `${4.5 + 1.3 * rows}rem`;
        this.redraw();
    }

    redraw() {
        if (this.#isNear || this.#drawn) void this.draw();
    }

    async draw() {
        const width = this.#plot.clientWidth;
        this.#width = width;
        const { data, layout } = toPlotly(this.#figure, { theme: currentTheme(), width, zoom: this.#zoom });
        const size = { width, height: this.#plot.clientHeight };
        const drawn = await Plotly.react(this.#plot, data, { ...layout, ...size }, plotConfig);
        if (!this.#drawn) {
            drawn.on("plotly_click", ({ points }) => this.#pick(points[0].curveNumber, points[0].pointNumber));
            drawn.on("plotly_doubleclick", () => this.#zoomTo(undefined));
            drawn.on("plotly_relayout", () => this.#zoomTo(rangesOf(drawn)));
        }
        this.#drawn = drawn;
        this.#markCutNames();
        this.#plot.dataset.drawn = "";
    }

    #watch() {
        const onNear = (/** @type {IntersectionObserverEntry[]} */ entries) => {
            this.#isNear = entries.some((entry) => entry.isIntersecting);
            if (this.#isNear && !this.#drawn) void this.draw();
        };
        new IntersectionObserver(onNear, { rootMargin: "400px" }).observe(this.#plot);
        new ResizeObserver(() => {
            const width = this.#plot.clientWidth;
            if (this.#drawn && width !== this.#width && width > 0) void this.draw();
        }).observe(this.#plot);
    }

    /** Gives names.js the whole of each name that an axis cuts. Plotly keeps a tick's place with its element. */
    #markCutNames() {
        for (const key of /** @type {const} */ (["x", "y"])) {
            for (const tick of all(`.${key}tick`, this.#plot)) {
                const name = this.#figure[key].categories?.[Reflect.get(tick, "__data__").x];
                if (name !== undefined && name !== tick.textContent) tick.dataset.whole = name;
                else delete tick.dataset.whole;
            }
        }
    }

    /**
     * @param {string} action
     * @param {string} text
     * @param {string} title
     * @param {() => unknown} onClick
     */
    #button(action, text, title, onClick) {
        const button = make("button", { type: "button", "data-action": action, title }, text);
        button.addEventListener("click", onClick);
        return button;
    }

    /** @param {Ranges | undefined} zoom */
    #zoomTo(zoom) {
        this.#zoom = zoom;
        this.#listeners.onZoom?.(zoom);
        void this.draw();
    }

    /** @param {Reading | undefined} reading */
    #read(reading) {
        this.#reading = reading;
        const lines = reading ? linesAbout(this.#figure, reading.trace, reading.pointNumber) : [];
        this.#readout.textContent = lines.join("; ");
        if (!this.#drawn) return;
        Plotly.Fx.unhover(this.#plot);
        if (reading)
            Plotly.Fx.hover(this.#plot, [{ curveNumber: reading.curveNumber, pointNumber: reading.pointNumber }]);
    }

    /**
     * @param {number} traceIndex
     * @param {number} pointIndex
     */
    #pick(traceIndex, pointIndex) {
        const trace = drawnTraces(this.#figure)[traceIndex];
        const caseId = caseAt(trace, pointIndex);
        // A click on a line is more likely half of a double click.
        if (caseId && trace.marker !== undefined) this.#listeners.onPick?.(caseId, trace.model);
    }

    /** @param {KeyboardEvent} event */
    #onKey(event) {
        if (!this.#drawn || event.ctrlKey || event.metaKey || event.altKey) return;
        const { key } = event;
        const ranges = rangesOf(this.#drawn);
        const move = keyMoves[key];
        if (isReadingKey(key) && !event.shiftKey) this.#read(nextReading(this.#figure, ranges, this.#reading, key));
        else if (move)
            this.#zoomTo({ x: movedRange(ranges.x, move.size, move.x), y: movedRange(ranges.y, move.size, move.y) });
        else if (key === "0") this.#zoomTo(undefined);
        else if (key === "Escape") this.#read(undefined);
        else if (key === "Enter" && this.#reading) this.#pick(this.#reading.curveNumber, this.#reading.pointNumber);
        else return;
        event.preventDefault();
    }
}

/**
 * Makes a chart of each figure of the report.
 * @param {HTMLElement} parent
 * @param {(caseId: string, model?: string) => void} onPick
 */
export function startCharts(parent, onPick) {
    for (const frame of all("figure .chart", parent))
        new Chart(frame, /** @type {Figure} */ (dataOf(frame)), { onPick });
}
