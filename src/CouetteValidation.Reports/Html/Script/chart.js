// One plot with its title, its buttons and its legend. It is drawn when it comes near the window.
import { all, clipped, dataOf, make } from "./dom.js";
import { caseAt, drawnTraces, toPlotly } from "./plotting.js";
import { saveNumbers, savePicture } from "./saving.js";
import { swatch } from "./swatch.js";
import { currentTheme } from "./theme.js";

const plotConfig = { displayModeBar: false, showTips: false, doubleClick: false };

/**
 * What a key does to the ranges: their new size, and how far they move, as shares of their size.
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
 * @param {[number, number]} range
 * @param {number} size
 * @param {number} shift
 */
function movedRange([low, high], size, shift) {
    const span = high - low;
    const middle = low + (0.5 + shift) * span;
    return [middle - (size * span) / 2, middle + (size * span) / 2];
}

export class Chart {
    /** @type {Chart[]} */
    static every = [];

    #title = make("b", {});
    #legend = make("div", { class: "legend-list" });
    #plot = make("div", { class: "plot", tabindex: "0", role: "img" });
    #figure;
    #onPick;
    #isNear = false;
    #width = 0;
    /** @type {PlotlyElement | undefined} */
    #drawn;

    /**
     * @param {HTMLElement} frame
     * @param {Figure} figure
     * @param {(caseId: string, model?: string) => void} [onPick] Called for a click on a point that stands for a case.
     */
    constructor(frame, figure, onPick) {
        this.#figure = figure;
        this.#onPick = onPick;
        const buttons = [
            this.#button("reset", "Reset zoom", "Show the whole plot", () => this.draw()),
            this.#button("png", "PNG", "Save the figure as PNG", () => this.#save("png")),
            this.#button("svg", "SVG", "Save the figure as SVG", () => this.#save("svg")),
            this.#button("csv", "CSV", "Save its numbers as CSV", () => saveNumbers(this.#figure)),
        ];
        frame.append(make("div", { class: "chart-head" }, this.#title, ...buttons), this.#plot, this.#legend);
        this.#plot.addEventListener("keydown", (event) => this.#onKey(event));
        this.#watch();
        this.show(figure);
        Chart.every.push(this);
    }

    /** @param {Figure} figure */
    show(figure) {
        this.#figure = figure;
        this.#title.replaceChildren(...figure.title.map((piece, i) => (i % 2 === 0 ? piece : make("sub", {}, piece))));
        const [title, x, y] = [figure.title, figure.x.label, figure.y.label].map((label) => label.join(""));
        this.#plot.setAttribute("aria-label", `${title}: ${y || "names"} against ${x}`);
        const named = figure.traces.filter((trace) => trace.isInLegend);
        this.#legend.replaceChildren(
            ...named.map((each) => make("span", {}, swatch(each), clipped(each.name ?? "", 60))),
        );
        // Each name on the vertical axis needs a line of its own.
        const rows = figure.y.categories?.length;
        if (rows) this.#plot.style.height = `${4.5 + 1.3 * rows}rem`;
        this.redraw();
    }

    redraw() {
        if (this.#isNear || this.#drawn) void this.draw();
    }

    /** Shows the whole figure, whatever the zoom was. */
    async draw() {
        this.#width = this.#plot.clientWidth;
        const { data, layout } = toPlotly(this.#figure, currentTheme());
        const size = { width: this.#width, height: this.#plot.clientHeight };
        const drawn = await Plotly.react(this.#plot, data, { ...layout, ...size }, plotConfig);
        if (!this.#drawn) {
            drawn.on("plotly_click", ({ points }) => this.#pick(points[0].curveNumber, points[0].pointNumber));
            drawn.on("plotly_doubleclick", () => void this.draw());
        }
        this.#drawn = drawn;
        this.#plot.dataset.drawn = "";
        return drawn;
    }

    #watch() {
        const onNear = (/** @type {IntersectionObserverEntry[]} */ entries) => {
            this.#isNear = entries.some((entry) => entry.isIntersecting);
            if (this.#isNear && !this.#drawn) void this.draw();
        };
        new IntersectionObserver(onNear, { rootMargin: "400px" }).observe(this.#plot);
        new ResizeObserver(() => {
            const width = this.#plot.clientWidth;
            if (!this.#drawn || width === this.#width || width === 0) return;
            this.#width = width;
            void Plotly.relayout(this.#plot, { width, height: this.#plot.clientHeight });
        }).observe(this.#plot);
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

    /** @param {"png" | "svg"} format */
    async #save(format) {
        const drawn = this.#drawn ?? (await this.draw());
        await savePicture(this.#figure, format, drawn.layout);
    }

    /**
     * @param {number} traceIndex
     * @param {number} pointIndex
     */
    #pick(traceIndex, pointIndex) {
        const trace = drawnTraces(this.#figure)[traceIndex];
        const caseId = caseAt(trace, pointIndex);
        // A click on a line is more likely half of a double click.
        if (caseId && trace.marker !== undefined) this.#onPick?.(caseId, trace.model);
    }

    /** @param {KeyboardEvent} event */
    #onKey(event) {
        if (!this.#drawn || event.ctrlKey || event.metaKey || event.altKey) return;
        if (event.key === "0") void this.draw();
        const move = keyMoves[event.key];
        if (!move) return;
        event.preventDefault();
        void Plotly.relayout(this.#plot, {
            "xaxis.range": movedRange(this.#drawn.layout.xaxis.range, move.size, move.x),
            "yaxis.range": movedRange(this.#drawn.layout.yaxis.range, move.size, move.y),
        });
    }
}

/**
 * Makes a chart of each figure of the report.
 * @param {HTMLElement} parent
 * @param {(caseId: string, model?: string) => void} onPick
 */
export function startCharts(parent, onPick) {
    for (const frame of all("figure .chart", parent)) new Chart(frame, /** @type {Figure} */ (dataOf(frame)), onPick);
}
