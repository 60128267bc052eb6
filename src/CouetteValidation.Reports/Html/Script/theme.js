// Light and dark. The page follows the system until its button is pressed.
import { one } from "./dom.js";

/** @type {Theme} */
export const lightTheme = {
    page: "#ffffff",
    grid: "#e8ecf0",
    inks: { black: "#1b2028", grey: "#7d8590", pale: "#c4c9d0" },
};

/** @type {Theme} */
const darkTheme = { page: "#15181d", grid: "#2a313a", inks: { black: "#e3e7ec", grey: "#929ba7", pale: "#545d68" } };

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function isDark() {
    const chosen = document.documentElement.dataset.theme;
    return chosen ? chosen === "dark" : prefersDark.matches;
}

export function currentTheme() {
    return isDark() ? darkTheme : lightTheme;
}

/** @param {() => void} onChange */
export function startTheme(onChange) {
    const button = one("#theme");
    const label = () => {
        button.textContent = isDark() ? "Light" : "Dark";
    };
    const changed = () => {
        label();
        onChange();
    };
    button.addEventListener("click", () => {
        document.documentElement.dataset.theme = isDark() ? "light" : "dark";
        changed();
    });
    prefersDark.addEventListener("change", changed);
    label();
}
