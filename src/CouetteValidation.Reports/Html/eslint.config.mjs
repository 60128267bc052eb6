import js from "@eslint/js";
import globals from "globals";

const usersText = "Users' text must stay text: use textContent or append.";
const markupSinks = ["innerHTML", "outerHTML", "insertAdjacentHTML", "createContextualFragment", "srcdoc"];
const network = ["fetch", "XMLHttpRequest", "WebSocket", "EventSource"];

export default [
    js.configs.recommended,
    {
        languageOptions: { ecmaVersion: 2022, globals: { ...globals.browser, Plotly: "readonly" } },
        rules: {
            eqeqeq: "error",
            "no-console": "error",
            "no-eval": "error",
            "no-implied-eval": "error",
            "no-nested-ternary": "error",
            "no-new-func": "error",
            "no-var": "error",
            "prefer-const": "error",
            "no-restricted-globals": ["error", ...network.map((name) => ({ name, message: "The page is offline." }))],
            "no-restricted-properties": ["error", ...markupSinks.map((property) => ({ property, message: usersText }))],
        },
    },
];
