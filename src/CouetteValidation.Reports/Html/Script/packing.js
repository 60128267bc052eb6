// Reads the series that PackedSeries.cs writes, which also describes them.

const packingAlphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const packingRadix = 32;

/**
 * A missing number is NaN.
 * @param {string} text
 * @param {number} step
 */
export function unpack(text, step) {
    const values = [];
    let last = 0;
    let rise = 0;
    let code = 0;
    let weight = 1;
    for (const letter of text) {
        if (letter === ".") {
            values.push(NaN);
            continue;
        }
        const digit = packingAlphabet.indexOf(letter);
        code += weight * (digit % packingRadix);
        weight *= packingRadix;
        if (digit >= packingRadix) continue;

        rise += code % 2 === 0 ? code / 2 : -(code + 1) / 2;
        last += rise;
        values.push(last * step);
        code = 0;
        weight = 1;
    }
    return values;
}
