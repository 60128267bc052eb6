// Reading a plot's points by the keyboard.
import { drawnTraces } from "./plotting.js";

// How many points a key moves along a series.
/** @type {Record<string, number>} */
const pointSteps = { ArrowLeft: -1, ArrowRight: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity };

/** @type {Record<string, number>} */
const seriesSteps = { ArrowUp: -1, ArrowDown: 1 };

/** @param {string} key */
export function isReadingKey(key) {
    return key in pointSteps || key in seriesSteps;
}

/**
 * @param {Axis} axis
 * @param {AxisRange} range
 * @param {Coordinate} value
 */
function isInRange(axis, [low, high], value) {
    if (value === null) return false;
    const place = axis.isLog ? Math.log10(value) : value;
    return place >= low && place <= high;
}

/**
 * The points in the frame, from left to right, of each series that has any. The series run from the top down.
 * @param {Figure} figure
 * @param {Ranges} ranges
 * @returns {Reading[][]}
 */
function readableSeries(figure, ranges) {
    const series = drawnTraces(figure).map((trace, curveNumber) => {
        if (trace.isGuide) return [];
        const readings = trace.x.map((x, pointNumber) => ({ trace, curveNumber, pointNumber, x: x ?? NaN }));
        const inFrame = readings.filter(
            ({ x, pointNumber }) =>
                isInRange(figure.x, ranges.x, x) && isInRange(figure.y, ranges.y, trace.y[pointNumber]),
        );
        return inFrame.sort((a, b) => a.x - b.x);
    });
    const shown = series.filter((readings) => readings.length > 0);
    return figure.y.categories ? shown.reverse() : shown;
}

/**
 * @param {Reading[]} readings
 * @param {number} x
 */
function nearestReading(readings, x) {
    return readings.reduce((best, each) => (Math.abs(each.x - x) < Math.abs(best.x - x) ? each : best));
}

/**
 * The point to which a key leads. Undefined if the frame has none.
 * @param {Figure} figure
 * @param {Ranges} ranges
 * @param {Reading | undefined} from
 * @param {string} key
 * @returns {Reading | undefined}
 */
export function nextReading(figure, ranges, from, key) {
    const series = readableSeries(figure, ranges);
    const row = series.findIndex(([first]) => first.trace === from?.trace);
    if (!from || row < 0) return series[0]?.at(key === "End" ? -1 : 0);
    if (key in seriesSteps) return nearestReading(series.at((row + seriesSteps[key]) % series.length) ?? [], from.x);

    const readings = series[row];
    const place = readings.findIndex((each) => each.pointNumber === from.pointNumber);
    if (place < 0) return nearestReading(readings, from.x);
    return readings[Math.max(0, Math.min(place + pointSteps[key], readings.length - 1))];
}
