// A figure as a picture, or as its numbers.
import { make } from "./dom.js";
import { caseAt, readingOn, toStandalone } from "./plotting.js";
import { lightTheme } from "./theme.js";

const pictureSize = { width: 960, height: 580 };

/**
 * Text that a spreadsheet would run as a formula gets an apostrophe before it; numbers never do.
 * @param {string | number | null | undefined} value
 */
function csvField(value) {
    if (typeof value !== "string") return String(value ?? "");
    const text = /^\s*[=+\-@]/.test(value) ? `'${value}` : value;
    return /[",;\n]|^#/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** @param {Figure} figure */
function csvOf(figure) {
    const traces = figure.traces.filter((trace) => !trace.isGuide);
    const hasCases = traces.some((trace) => trace.cases);
    const hasBars = traces.some((trace) => trace.low);
    const isUsed = [true, hasCases, true, true, hasBars, hasBars];
    /** @type {(string | number | null | undefined)[][]} */
    const rows = [["series", "case", figure.x.label.join(""), figure.y.label.join("") || "name", "low", "high"]];
    for (const trace of traces) {
        trace.x.forEach((x, i) => {
            if (trace.y[i] === null) return;
            const readings = [readingOn(figure.x, x), readingOn(figure.y, trace.y[i])];
            rows.push([trace.name, caseAt(trace, i), ...readings, trace.low?.[i], trace.high?.[i]]);
        });
    }
    const lines = rows.map((row) => row.filter((_, column) => isUsed[column]).map(csvField));
    return lines.map((fields) => `${fields.join(",")}\n`).join("");
}

/**
 * @param {Figure} figure
 * @param {string} extension
 * @param {string} address
 */
function download(figure, extension, address) {
    const words = figure.title.join("").match(/[\p{L}\p{N}]+/gu) ?? ["figure"];
    const name = [...words.join("-")].slice(0, 80).join("");
    make("a", { href: address, download: `${name}.${extension}` }).click();
}

/** @param {Figure} figure */
export function saveNumbers(figure) {
    // The mark at the start tells a spreadsheet that ν and ⁺ are in UTF-8.
    download(figure, "csv", URL.createObjectURL(new Blob(["\uFEFF", csvOf(figure)], { type: "text/csv" })));
}

/**
 * On white, whatever the theme, and zoomed as it is shown.
 * @param {Figure} figure
 * @param {"png" | "svg"} format
 * @param {Ranges | undefined} zoom
 */
export async function savePicture(figure, format, zoom) {
    const picture = toStandalone(figure, { theme: lightTheme, width: pictureSize.width, zoom });
    const scale = format === "png" ? 2 : 1;
    download(figure, format, await Plotly.toImage(picture, { format, scale, ...pictureSize }));
}
