// Turns a figure into what Plotly draws.
import { clipped } from "./dom.js";
import { symbols } from "./swatch.js";

// In letters. Names across the page may stand upright, and then take their length from the plot's height.
const longestNameAcross = 16;
const longestLevelName = 4;
const longestNameBeside = 36;
const longestLegendEntry = 60;
const longestHoverLine = 40;

// In pixels: a generous letter, the room for an upright name, and the margins beside a plot.
const letterWidth = 7.5;
const uprightNameWidth = 22;
const sideMargins = 64;

// Names beside the vertical axis may take this share of the width.
const shareForNames = 0.4;

/**
 * Plotly reads tags and entities in every label.
 * @param {string} text
 */
function plain(text) {
    return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** @param {Label} label */
function withSubscripts(label) {
    return label.map((piece, i) => (i % 2 === 0 ? plain(piece) : `<sub>${plain(piece)}</sub>`)).join("");
}

/**
 * @param {Trace} trace
 * @param {number} index
 */
export function caseAt(trace, index) {
    return trace.cases?.[trace.cases.length === 1 ? 0 : index] || undefined;
}

/**
 * The name at a place on an axis of names, and otherwise the number.
 * @param {Axis} axis
 * @param {Coordinate} value
 */
export function readingOn(axis, value) {
    if (value === null) return null;
    return axis.categories?.[Math.round(value)] ?? value;
}

/** @param {string | number | null} reading */
function hoverValue(reading) {
    if (typeof reading !== "number") return reading ?? "";
    return String(Number(reading.toPrecision(5))).replaceAll("-", "−");
}

/**
 * What is said of a point, line by line.
 * @param {Figure} figure
 * @param {Trace} trace
 * @param {number} index
 */
export function linesAbout(figure, trace, index) {
    const caseId = caseAt(trace, index);
    const names = [trace.name, caseId && !figure.x.categories ? `case ${caseId}` : ""];
    const lines = [names.filter(Boolean).map(hoverValue).join(", ")];
    for (const key of /** @type {const} */ (["x", "y"])) {
        const reading = hoverValue(readingOn(figure[key], trace[key][index]));
        const label = figure[key].label.join("");
        lines.push(label ? `${label}: ${reading}` : reading);
    }
    const low = trace.low?.[index] ?? null;
    if (low !== null) lines.push(`bar: ${hoverValue(low)} to ${hoverValue(trace.high?.[index] ?? null)}`);
    return [...new Set(lines)].filter(Boolean);
}

/**
 * Plotly does not wrap a label, so a long name is broken here.
 * @param {string[]} lines
 */
function hoverText(lines) {
    const piece = new RegExp(`.{1,${longestHoverLine}}(?=\\s|$)|.{${longestHoverLine}}`, "gu");
    return lines.flatMap((line) => (line.match(piece) ?? []).map(plain)).join("<br>");
}

/** @param {Trace} trace */
function legendOf({ label }) {
    return { name: plain(clipped(label ?? "", longestLegendEntry)), showlegend: label !== undefined };
}

/**
 * @param {Trace} trace
 * @param {string} color
 */
function barsOf(trace, color) {
    const { low, high } = trace;
    if (!low || !high) return {};
    /** @param {Coordinate[]} ends */
    const reach = (ends) =>
        trace.y.map((value, i) => (value === null || ends[i] === null ? null : Math.abs(ends[i] - value)));
    return { error_y: { array: reach(high), arrayminus: reach(low), color, thickness: 1.2, width: 2.5 } };
}

/**
 * @param {Figure} figure
 * @param {Trace} trace
 * @param {Theme} theme
 */
function plotlyTrace(figure, trace, theme) {
    const color = theme.inks[trace.colour] ?? trace.colour;
    const symbol = symbols[(trace.marker ?? 0) % symbols.length].name;
    const modes = [trace.dash ? "lines" : "", trace.marker === undefined ? "" : "markers"];
    return {
        type: "scatter",
        mode: modes.filter(Boolean).join("+"),
        ...legendOf(trace),
        meta: trace.name,
        x: trace.x,
        y: trace.y,
        line: { color, dash: trace.dash, width: trace.isGuide ? 1 : 2 },
        marker: { color, size: 7, symbol: trace.isOpen ? `${symbol}-open` : symbol },
        hoverinfo: trace.isGuide ? "skip" : "text",
        hovertext: trace.x.map((_, index) => hoverText(linesAbout(figure, trace, index))),
        hoverlabel: { bordercolor: color },
        ...barsOf(trace, color),
    };
}

/**
 * A guide that runs from one end of an axis to the other.
 * @param {Trace} trace
 */
function isRule(trace) {
    return trace.isGuide === true && (trace.x[0] === null || trace.y[0] === null);
}

/**
 * @param {Trace} trace
 * @param {Theme} theme
 */
function plotlyRule(trace, theme) {
    const across = trace.x[0] === null ? { xref: "paper", x0: 0, x1: 1 } : { x0: trace.x[0], x1: trace.x[1] };
    const up = trace.y[0] === null ? { yref: "paper", y0: 0, y1: 1 } : { y0: trace.y[0], y1: trace.y[1] };
    const line = { color: theme.inks.grey, width: 1, dash: trace.dash };
    return { type: "line", layer: "below", line, ...across, ...up, ...legendOf(trace) };
}

/**
 * In powers of ten on a logarithmic axis. Guides do not stretch it, except for a rule across it.
 * @param {Figure} figure
 * @param {"x" | "y"} key
 * @returns {AxisRange}
 */
function rangeOf(figure, key) {
    const axis = figure[key];
    if (axis.categories) return [-0.7, axis.categories.length - 0.3];
    /** @param {Coordinate} value */
    const place = (value) => (axis.isLog ? Math.log10(value ?? NaN) : (value ?? NaN));
    const places = figure.traces
        .filter((trace) => !trace.isGuide || isRule(trace))
        .flatMap((trace) => (key === "y" ? trace[key].concat(trace.low ?? [], trace.high ?? []) : trace[key]))
        .map(place)
        .filter(Number.isFinite);
    const lowest = places.reduce((a, b) => Math.min(a, b), places[0] ?? 0);
    const highest = places.reduce((a, b) => Math.max(a, b), places[0] ?? 1);
    const margin = 0.05 * (highest - lowest) || 0.1 * Math.abs(highest) || 1;
    const low = axis.min === undefined ? lowest - margin : place(axis.min);
    const high = axis.max === undefined ? highest + margin : place(axis.max);
    return [low, high > low ? high : low + 1];
}

/**
 * Modest numbers are written out. An axis of few decades needs labels between them too.
 * @param {number[]} range In powers of ten.
 */
function logLabels([low, high]) {
    const isModest = low > -3 && high < 5.5;
    return { exponentformat: isModest ? "none" : "power", minorloglabels: high - low < 2 ? "complete" : "none" };
}

/**
 * Each name is cut to the room that there is, since a long one would leave none for the plot.
 * @param {string[]} names
 * @param {number} width
 */
function namesBeside(names, width) {
    const longest = Math.min(longestNameBeside, Math.floor((shareForNames * width) / letterWidth));
    return { tickvals: [...names.keys()], ticktext: names.map((name) => plain(clipped(name, longest))) };
}

/**
 * As many names as there is room for, level or upright. Plotly would slant them, and drop those that then stick out.
 * @param {string[]} names
 * @param {AxisRange} range
 * @param {number} width
 */
function namesAcross(names, [low, high], width) {
    const shown = names.map((name) => clipped(name, longestNameAcross));
    const letters = Math.max(0, ...shown.map((name) => name.length));
    const room = Math.max(width - sideMargins, 1) / (high - low);
    const levelWidth = (letters + 1) * letterWidth;
    const isLevel = letters <= longestLevelName || levelWidth <= room;
    const stride = Math.ceil((isLevel ? levelWidth : uprightNameWidth) / room);
    const places = [...names.keys()].filter((place) => place % stride === 0);
    return { tickvals: places, ticktext: places.map((place) => plain(shown[place])), tickangle: isLevel ? 0 : -90 };
}

/**
 * @param {Figure} figure
 * @param {"x" | "y"} key
 * @param {Setting} setting
 */
function plotlyAxis(figure, key, { theme, width, zoom }) {
    const axis = figure[key];
    const names = axis.categories;
    const range = zoom?.[key] ?? rangeOf(figure, key);
    return {
        title: { text: withSubscripts(axis.label), standoff: 8 },
        type: axis.isLog ? "log" : "linear",
        // Plotly writes into the array that it is given.
        range: [...range],
        gridcolor: theme.grid,
        linecolor: theme.inks.pale,
        zeroline: false,
        automargin: true,
        ...(axis.isLog ? logLabels(range) : { exponentformat: "power" }),
        ...(names && (key === "x" ? namesAcross(names, range, width) : namesBeside(names, width))),
    };
}

/**
 * The traces that Plotly gets as such, in its order.
 * @param {Figure} figure
 */
export function drawnTraces(figure) {
    return figure.traces.filter((trace) => !isRule(trace));
}

/**
 * @param {Figure} figure
 * @param {Setting} setting
 * @returns {PlotlyFigure}
 */
export function toPlotly(figure, setting) {
    const { theme } = setting;
    const font = { family: "system-ui, sans-serif", size: 12, color: theme.inks.black };
    const layout = {
        font,
        paper_bgcolor: theme.page,
        plot_bgcolor: theme.page,
        margin: { l: 52, r: 12, t: 8, b: 42 },
        showlegend: false,
        hovermode: "closest",
        hoverlabel: { bgcolor: theme.page, font, align: "left" },
        // A finger on a plot should scroll the page.
        dragmode: matchMedia("(pointer: coarse)").matches ? false : "zoom",
        xaxis: plotlyAxis(figure, "x", setting),
        yaxis: plotlyAxis(figure, "y", setting),
        shapes: figure.traces.filter(isRule).map((trace) => plotlyRule(trace, theme)),
    };
    return { data: drawnTraces(figure).map((trace) => plotlyTrace(figure, trace, theme)), layout };
}

/**
 * The same with a title and a legend of its own, for a file.
 * @param {Figure} figure
 * @param {Setting} setting
 * @returns {PlotlyFigure}
 */
export function toStandalone(figure, setting) {
    // No caption goes with a file, so each series needs an entry, unless an axis or its place names it.
    const traces = figure.traces.map((trace) => {
        if (figure.y.categories || isRule(trace)) return trace;
        const isFirst = figure.traces.find((other) => other.name === trace.name) === trace;
        return { ...trace, label: isFirst ? trace.name : undefined };
    });
    const { data, layout } = toPlotly({ ...figure, traces }, setting);
    const title = {
        text: withSubscripts(figure.title.map((piece) => clipped(piece, 100))),
        x: 0.07,
        font: { size: 15 },
    };
    return { data, layout: { ...layout, title, showlegend: true, margin: { l: 64, r: 24, t: 48, b: 52 } } };
}
