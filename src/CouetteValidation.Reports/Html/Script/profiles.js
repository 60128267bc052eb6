// The explorer's figure for a view, and what has to be said about it.
import { differenceOf, pointsInView, peakOf, quantities, roundedTo, scaledCurve, summitOf } from "./curves.js";

// The frame in wall units starts here, as on paper.
const firstYPlus = 0.5;

// The peak of k lies in the buffer layer, between these y⁺.
const bufferLayer = [5, 50];

/** @type {Style} */
const referencePoints = { colour: "black", marker: 0, isOpen: true };

/** @type {Style} */
const referenceLine = { colour: "black", dash: "dot" };

/**
 * A name, which is also the trace's entry in the legend.
 * @param {string} name
 */
function called(name) {
    return { name, label: name };
}

/**
 * How a model's flow is drawn. A few stations are not joined, and the cells of wall functions are marked.
 * @param {Model} model
 * @param {Flow} flow
 * @returns {Style}
 */
export function styleOf({ colour, dash, marker }, flow) {
    if (flow.isSparse) return { colour, marker };
    return flow.cells === undefined ? { colour, dash } : { colour, dash, marker };
}

/**
 * U⁺ = y⁺, and the log law.
 * @returns {Trace[]}
 */
function wallLaws() {
    const sublayer = Array.from({ length: 16 }, (_, i) => 1.25 ** (i - 4));
    const logLayer = [8, 1e7];
    const guide = { colour: "grey", isGuide: true };
    return [
        { ...guide, ...called("U⁺ = y⁺"), dash: "solid", x: sublayer, y: sublayer },
        { ...guide, ...called("log law"), dash: "dash", x: logLayer, y: logLayer.map((y) => Math.log(y) / 0.41 + 5) },
    ];
}

/**
 * @param {string} symbol Our own words, in which νt, Prt, Uw and Uτ2 get their subscripts.
 * @param {string} [rest] Text that stays as it is.
 * @returns {Label}
 */
function labelOf(symbol, rest = "") {
    const pieces = symbol.split(/((?<=ν|Pr)t|(?<=U)w|(?<=U)τ2)/);
    return [...pieces.slice(0, -1), pieces[pieces.length - 1] + rest];
}

export class ProfileFigure {
    #setup;
    #data;
    #view;
    /**
     * The names of what is not drawn, by the reason.
     * @type {Map<string, string[]>}
     */
    #absent = new Map();

    /**
     * @param {Setup} setup
     * @param {CaseData} data
     * @param {View} chosen
     */
    constructor(setup, data, chosen) {
        /** @type {View} A pipe has one wall, whichever was chosen for another case. */
        const view = data.isPipe ? { ...chosen, wall: 1 } : chosen;
        this.#setup = setup;
        this.#data = data;
        this.#view = view;
        const measured = data.reference && this.#curveOf(data.reference.label, data.reference.flow);
        const isDifference = view.isDifference;
        const traces = [...this.#modelTraces(measured), ...(isDifference ? [] : this.#referenceTraces(measured))];
        if (isDifference)
            traces.push({ name: "zero", colour: "grey", dash: "solid", isGuide: true, x: [null, null], y: [0, 0] });
        else if (view.units === "wall" && view.quantity === "u") traces.push(...wallLaws());

        const isInner = view.units === "wall";
        const across = data.isPipe ? "y/R" : "y/H";
        const wall = isInner && !data.isPipe ? `, wall ${view.wall}` : "";
        const minus = isDifference ? " minus the reference" : "";
        /** @type {Figure} */
        this.figure = {
            title: labelOf(this.#symbol(), `${minus}${wall}: ${setup.isOverFriction ? "" : "case "}${view.caseId}`),
            x: isInner ? { label: ["y⁺"], isLog: true, min: firstYPlus } : { label: [across], min: 0, max: 1 },
            y: { label: labelOf(this.#axisLabel()) },
            traces,
        };
        this.notes = this.#notes(measured !== undefined || this.#referencePeak() !== undefined);
    }

    #symbol() {
        const { symbol, power } = quantities[this.#view.quantity];
        const isScaled = this.#view.units === "wall" || this.#setup.isOverFriction;
        return (isScaled && power > 0) || this.#view.quantity === "theta" ? `${symbol}⁺` : symbol;
    }

    /** U⁺, as this case and this wall define it. */
    #definition() {
        const { wall } = this.#view;
        const isForward = this.#data.directions[wall - 1] > 0;
        if (wall === 1) return isForward ? "U/Uτ1" : "−U/Uτ1";
        return isForward ? "(U − Uw)/Uτ2" : "(Uw − U)/Uτ2";
    }

    #axisLabel() {
        const { quantity, units, wall, isDifference } = this.#view;
        if (quantity === "u" && units === "wall" && wall === 2 && !isDifference) return `U⁺ = ${this.#definition()}`;
        const { symbol, unit } = quantities[this.#view.quantity];
        const name = this.#view.isDifference ? `Δ(${this.#symbol()})` : this.#symbol();
        return unit && this.#symbol() === symbol ? `${name} (${unit})` : name;
    }

    /**
     * @param {string} name
     * @param {string} reason
     */
    #leaveOut(name, reason) {
        this.#absent.set(reason, [...(this.#absent.get(reason) ?? []), name]);
    }

    /**
     * @param {string} name
     * @param {Flow} flow
     */
    #curveOf(name, flow) {
        const view = this.#view;
        const packed = flow.curves[view.quantity];
        if (!packed) {
            const lack = `No profile of ${quantities[view.quantity].symbol}`;
            this.#leaveOut(name, flow.failure ? `No answer (${flow.failure})` : lack);
            return undefined;
        }
        const curve = scaledCurve(this.#data, flow, packed, view, this.#setup.isOverFriction === true);
        if (!curve) this.#leaveOut(name, "No wall units, because Uτ is zero or unknown");
        return curve;
    }

    /**
     * Nothing if no point of it is in view.
     * @param {string} name
     * @param {ScaledCurve} curve
     * @param {Style} style
     * @returns {Trace[]}
     */
    #traceOf(name, curve, style) {
        const points = pointsInView(curve.points, this.#view);
        const x = points.map((point) => Number(point.x.toPrecision(5)));
        const y = points.map((point) => roundedTo(point.value, curve.step));
        if (y.some((value) => value !== null)) return [{ ...style, ...called(name), x, y }];
        this.#leaveOut(name, "No point in this view");
        return [];
    }

    /** @param {ScaledCurve | undefined} measured */
    #modelTraces(measured) {
        return this.#setup.models.flatMap((model, index) => {
            if (!this.#view.closures.includes(model.name)) return [];
            const curve = this.#curveOf(model.name, this.#data.models[index]);
            if (!curve) return [];
            if (!this.#view.isDifference) return this.#traceOf(model.name, curve, styleOf(model, curve.flow));
            return [...this.#difference(model, curve, measured), ...this.#differenceOfPeaks(model, curve)];
        });
    }

    /**
     * @param {Model} model
     * @param {ScaledCurve} curve
     * @param {ScaledCurve | undefined} measured
     */
    #difference(model, curve, measured) {
        if (!measured) return [];
        const difference = differenceOf(curve, measured, this.#view, this.#data.reference?.isLandmarks === true);
        const marks = measured.flow.isSparse ? { marker: model.marker } : {};
        return this.#traceOf(model.name, difference, { ...styleOf(model, curve.flow), ...marks });
    }

    /**
     * The reference gives a peak's height and not its place, so the difference stands at the model's peak.
     * @param {Model} model
     * @param {ScaledCurve} curve
     */
    #differenceOfPeaks({ name, colour, marker }, curve) {
        const measured = this.#referencePeak();
        const computed = peakOf(curve.flow, this.#view, this.#setup.isOverFriction === true);
        if (measured === undefined || computed === undefined) return [];
        const points = [{ ...summitOf(curve, this.#view), value: computed - measured }];
        return this.#traceOf(`${name}, ${this.#peakName()}`, { ...curve, points }, { colour, marker, isOpen: true });
    }

    #peakName() {
        return this.#view.quantity === "u" ? "Umax" : `peak of ${this.#symbol()}`;
    }

    /** Undefined where the reference has a profile, which shows its peak. */
    #referencePeak() {
        const reference = this.#data.reference;
        if (!reference?.isLandmarks) return undefined;
        return peakOf(reference.flow, this.#view, this.#setup.isOverFriction === true);
    }

    /** @param {ScaledCurve | undefined} measured */
    #referenceTraces(measured) {
        const reference = this.#data.reference;
        if (!reference) return [];
        const style = reference.flow.isSparse ? referencePoints : referenceLine;
        const traces = measured ? this.#traceOf(reference.label, measured, style) : [];
        return [...traces, ...this.#doubtful(reference), ...this.#levelOfPeak(reference)];
    }

    /** @param {Reference} reference */
    #doubtful({ flow, doubtful }) {
        if (!doubtful || this.#view.quantity !== "u") return [];
        const curve = scaledCurve(this.#data, flow, doubtful, this.#view, this.#setup.isOverFriction === true);
        if (!curve || pointsInView(curve.points, this.#view).length === 0) return [];
        return this.#traceOf("doubtful, not counted", curve, { colour: "pale", marker: 0 });
    }

    /**
     * A level across the part of the gap in which the peak lies.
     * @param {Reference} reference
     * @returns {Trace[]}
     */
    #levelOfPeak({ label }) {
        const peak = this.#referencePeak();
        if (peak === undefined) return [];
        const shareOfWidth = this.#view.quantity === "u" || this.#data.isPipe ? 1 : 0.5;
        const x = this.#view.units === "wall" ? bufferLayer : [0, shareOfWidth];
        return [{ ...referenceLine, ...called(`${label}, ${this.#peakName()}`), x, y: [peak, peak] }];
    }

    /** @param {boolean} hasReference */
    #notes(hasReference) {
        const view = this.#view;
        const notes = [...this.#absent].map(([reason, names]) => `${reason}: ${names.join(", ")}.`);
        if (view.isDifference && !hasReference)
            notes.push("Without the reference's profile there is no difference to draw.");
        if (view.closures.length === 0) notes.push("Nothing is chosen to be drawn.");
        if (this.#data.reference?.hint) notes.push(this.#data.reference.hint);
        if (this.#data.isPipe) notes.push("A pipe has one wall, and its profiles run from there to the axis.");
        const wall = this.#data.isPipe ? "the wall" : `wall ${view.wall}`;
        if (view.units === "wall") notes.push(`Each flow is scaled by its own Uτ at ${wall}.`);
        if (view.units === "wall" && view.quantity === "u") {
            notes.push(
                `U⁺ is ${this.#definition()} for all, which is positive in the direction of the case's stress there.`,
            );
        }
        if (view.units === "wall" && view.quantity === "uv") {
            notes.push(`v is positive away from that wall, and u in the direction of U⁺ = ${this.#definition()}.`);
        }
        if (view.quantity === "nut") {
            notes.push("For data and stress closures, νt is −uv/U′, left out where that is negative or ill defined.");
        }
        if (view.quantity === "theta") {
            notes.push("θ⁺ is (T1 − T)/Tτ, in the units of wall 1 across the whole gap.");
        }
        if (view.quantity === "prt") notes.push("Prt is νt/αt, left out where it is undefined or above 10.");
        return notes.join(" ");
    }
}
