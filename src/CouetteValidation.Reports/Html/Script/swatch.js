// A sample of a trace's line and symbol, for legends and tables.

/** Plotly's name for each symbol, and its outline about the origin. */
export const symbols = [
    { name: "circle", path: "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0" },
    { name: "square", path: "M-3.5-3.5h7v7h-7z" },
    { name: "triangle-up", path: "M0-4.5l4.5 8h-9z" },
    { name: "diamond", path: "M0-5l5 5l-5 5l-5-5z" },
    { name: "triangle-down", path: "M0 4.5l4.5-8h-9z" },
];

/** @type {Record<string, string>} */
const swatchDashes = { dash: "7 4", dashdot: "8 3 2 3", dot: "2 3" };

/** @type {Record<string, string>} */
const swatchInks = { black: "var(--text)", grey: "#88909b", pale: "#88909b80" };

/** @param {Style} style */
export function swatch(style) {
    const namespace = "http://www.w3.org/2000/svg";
    const svg = document.createElementNS(namespace, "svg");
    svg.setAttribute("class", "swatch");
    svg.setAttribute("viewBox", "-14 -6 28 12");
    svg.setAttribute("aria-hidden", "true");
    svg.style.color = swatchInks[style.colour] ?? style.colour;

    /** @param {Record<string, string>} attributes */
    const addPath = (attributes) => {
        const path = document.createElementNS(namespace, "path");
        path.setAttribute("stroke", "currentColor");
        for (const [name, value] of Object.entries(attributes)) path.setAttribute(name, value);
        svg.append(path);
    };
    if (style.dash)
        addPath({ d: "M-14 0h28", "stroke-width": "2.2", "stroke-dasharray": swatchDashes[style.dash] ?? "none" });
    if (style.marker !== undefined) {
        addPath({ d: symbols[style.marker % symbols.length].path, fill: style.isOpen ? "none" : "currentColor" });
    }
    return svg;
}
