// Brings the page to life.
import { Chart, startCharts } from "./chart.js";
import { all, one } from "./dom.js";
import { Explorer } from "./explorer.js";
import { startNames } from "./names.js";
import { swatch } from "./swatch.js";
import { startTables } from "./tables.js";
import { startTheme } from "./theme.js";

/** The bar of sections scrolls without touching the address, which keeps the explorer's view. */
function startSections() {
    const bar = one("nav");
    for (const link of all("a", bar)) {
        // The browser leaves a link where it is if any of it shows, even in the part that fades out.
        link.addEventListener("focus", () => {
            if (link.matches(":focus-visible")) bar.scrollLeft = link.offsetLeft - bar.offsetLeft;
        });
        link.addEventListener("click", (event) => {
            event.preventDefault();
            const section = one(link.getAttribute("href") ?? "");
            section.scrollIntoView();
            section.focus({ preventScroll: true });
        });
    }
}

/** @param {Model[]} models */
function markModels(models) {
    for (const name of all("[data-model]")) {
        const model = models.find((each) => each.name === name.textContent);
        if (model) name.before(swatch({ colour: model.colour, dash: model.dash }));
    }
}

startTables(document.body);
startSections();
startNames();
const explorer = document.getElementById("explorer") ? new Explorer() : undefined;
markModels(explorer?.setup.models ?? []);
startCharts(document.body, (caseId, model) => explorer?.open(caseId, model));
startTheme(() => Chart.every.forEach((chart) => chart.redraw()));
addEventListener("beforeprint", () => Chart.every.forEach((chart) => void chart.draw()));
document.documentElement.dataset.ready = "";
// Only now does everything above the explorer have its height.
explorer?.revealIfAddressed();
