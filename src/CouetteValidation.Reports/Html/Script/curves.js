// A stored curve in the units of a view, and the difference between two.
import { unpack } from "./packing.js";

// As in CaseJson.cs. A place is ln(y/(H − y)).
const placeStep = 1e-5;
const placeOfWall = 30;

// A hair beyond mid-gap, so that the centre line belongs to both walls despite rounding.
const placeOfMiddle = 4e-4;

/**
 * The symbol of each quantity, its SI unit, and the power of Uτ in its wall unit.
 * @type {Record<QuantityKey, { symbol: string, unit: string, power: number }>}
 */
export const quantities = {
    // PageAssets puts an entry for each profile quantity here.
    nut: { symbol: "νt/ν", unit: "", power: 0 },
    prt: { symbol: "Prt", unit: "", power: 0 },
};

/**
 * y/H at a place. At minus the place, it is the distance from wall 2.
 * @param {number} place
 */
function shareOfGap(place) {
    if (Math.abs(place) > placeOfWall - placeStep) return place < 0 ? 0 : 1;
    return 1 / (1 + Math.exp(-place));
}

/**
 * Undefined if the view needs a Uτ that the flow lacks.
 * @param {CaseData} data
 * @param {Flow} flow
 * @param {PackedCurve} packed
 * @param {View} view
 * @param {boolean} isOverFriction True if values are over Uτ1 in outer units too.
 * @returns {ScaledCurve | undefined}
 */
export function scaledCurve(data, flow, packed, view, isOverFriction) {
    const isInner = view.units === "wall";
    const isUpper = isInner && view.wall === 2;
    const uTau = (isUpper ? flow.uTau2 : flow.uTau1) ?? 0;
    let unit = 1;
    if (isInner || isOverFriction) {
        if (uTau <= 0) return undefined;
        unit = uTau ** quantities[view.quantity].power / (view.quantity === "epsilon" ? flow.nu : 1);
    }

    const [placesIndex, valuesIndex, exponent] = packed;
    const values = unpack(data.series[valuesIndex], 10 ** exponent);
    const side = isUpper ? -1 : 1;
    // In outer units, a pipe is drawn against y/R.
    const outerLength = data.isPipe ? 2 : 1;
    const length = isInner ? (flow.gap * uTau) / flow.nu : outerLength;
    // In wall units, y points away from the wall, and x the way that the case's flow drags it. u and v turn with them.
    const direction = isInner ? data.directions[view.wall - 1] : 1;
    /** @param {number} value */
    const shown = (value) => {
        if (view.quantity === "uv") return -direction * side * value;
        if (view.quantity === "u") return direction * (value - (isUpper ? flow.wallSpeed : 0));
        return value;
    };
    const points = unpack(data.series[placesIndex], placeStep).map((place, i) => ({
        place: side * place,
        x: length * shareOfGap(side * place),
        value: shown(values[i]) / unit,
    }));
    if (isUpper) points.reverse();
    return {
        points,
        step: 10 ** exponent / unit,
        flow,
        middle: length / 2,
        placeOf: (x) => Math.log(x / (length - x)),
    };
}

/**
 * In wall units, the points of the wall's own half, without the wall itself.
 * @param {CurvePoint[]} points
 * @param {View} view
 */
export function pointsInView(points, view) {
    return view.units === "wall" ? points.filter((point) => point.x > 0 && point.place <= placeOfMiddle) : points;
}

/**
 * A wall function's cell stands for a law, and nothing is taken from inside it.
 * @param {Flow} flow
 * @param {number} place
 */
function isInWallCell(flow, place) {
    return flow.cells !== undefined && shareOfGap(-Math.abs(place)) < (1 - placeStep) / flow.cells;
}

/**
 * As the scores take it: on a straight line or, between the wide cells of wall functions, on a cubic in the place.
 * NaN where the curve does not reach.
 * @param {ScaledCurve} curve
 * @param {number} x
 */
function valueAt({ points, flow, placeOf }, x) {
    const next = points.findIndex((point) => point.x >= x);
    if (next >= 0 && points[next].x === x && flow.cells === undefined) return points[next].value;
    if (next <= 0) return NaN;
    if (flow.cells === undefined) {
        const [behind, ahead] = points.slice(next - 1);
        return behind.value + ((ahead.value - behind.value) * (x - behind.x)) / (ahead.x - behind.x);
    }

    const place = placeOf(x);
    if (isInWallCell(flow, place)) return NaN;
    const first = Math.max(0, Math.min(next - 2, points.length - 4));
    const nearest = points.slice(first, first + 4);
    let sum = 0;
    for (const point of nearest) {
        const others = nearest.filter((other) => other !== point);
        sum += others.reduce(
            (term, other) => (term * (place - other.place)) / (point.place - other.place),
            point.value,
        );
    }
    return sum;
}

/**
 * The model minus the reference. It is taken at the points of whichever has fewer, but measured points are never joined.
 * @param {ScaledCurve} model
 * @param {ScaledCurve} reference
 * @param {View} view
 * @param {boolean} isOfLandmarks True if the reference's points are landmarks.
 * @returns {ScaledCurve}
 */
export function differenceOf(model, reference, view, isOfLandmarks) {
    const isAtModel = !reference.flow.isSparse && model.points.length < reference.points.length;
    const [own, other] = isAtModel ? [model, reference] : [reference, model];
    const sign = isAtModel ? 1 : -1;
    const points = pointsInView(own.points, view).map((point) => {
        // In wall units the two mid-gaps lie at different y⁺, and beyond its own a flow belongs to the other wall.
        // A landmark of mid-gap is compared with the other flow's own, as in the scores.
        const x = isOfLandmarks && Math.abs(point.place) <= placeOfMiddle ? other.middle : point.x;
        const isBeyond = view.units === "wall" && !(other.placeOf(x) <= placeOfMiddle);
        const isHidden = isBeyond || isInWallCell(own.flow, point.place);
        return { ...point, value: isHidden ? NaN : sign * (point.value - valueAt(other, x)) };
    });
    return { ...own, points, step: Math.max(model.step, reference.step) };
}

/**
 * A flow's Umax or its peak of k, in the units of a view. Undefined if the view has no such peak.
 * @param {Flow} flow
 * @param {View} view
 * @param {boolean} isOverFriction
 */
export function peakOf(flow, view, isOverFriction) {
    const isScaled = view.units === "wall" || isOverFriction;
    if (view.quantity === "u") return isScaled ? undefined : flow.umax;
    const isAtWall2 = view.units === "wall" && view.wall === 2;
    if (view.quantity !== "k" || isAtWall2 || flow.peakOfEnergy === undefined) return undefined;
    return isScaled ? flow.peakOfEnergy : flow.peakOfEnergy * (flow.uTau1 ?? NaN) ** 2;
}

/**
 * The point at which a curve has that peak. The peak of k is wall 1's.
 * @param {ScaledCurve} curve
 * @param {View} view
 */
export function summitOf({ points }, view) {
    const candidates = points.filter((point) => view.quantity === "u" || point.place <= placeOfMiddle);
    return candidates.reduce((best, point) => (best.value >= point.value || isNaN(point.value) ? best : point));
}

/**
 * Without the digits that were not stored. Null for a gap.
 * @param {number} value
 * @param {number} step
 */
export function roundedTo(value, step) {
    if (!Number.isFinite(value)) return null;
    const unit = 10 ** Math.round(Math.log10(step));
    return Number((Math.round(value / unit) * unit).toPrecision(12));
}
