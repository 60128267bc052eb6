// The explorer's figure for a view, and what has to be said about it.
import { differenceOf, pointsInView, quantities, roundedTo, scaledCurve } from "./curves.js";

// The frame in wall units starts here, as on paper.
const firstYPlus = 0.5;

/** @type {Style} */
const referencePoints = { colour: "black", marker: 0, isOpen: true };

/** @type {Style} */
const referenceLine = { colour: "black", dash: "dot" };

/**
 * U⁺ = y⁺, and the log law.
 * @returns {Trace[]}
 */
function wallLaws() {
    const sublayer = Array.from({ length: 16 }, (_, i) => 1.25 ** (i - 4));
    const logLayer = [8, 1e7];
    const guide = { colour: "grey", isGuide: true, isInLegend: true };
    return [
        { ...guide, name: "U⁺ = y⁺", dash: "solid", x: sublayer, y: sublayer },
        { ...guide, name: "log law", dash: "dash", x: logLayer, y: logLayer.map((y) => Math.log(y) / 0.41 + 5) },
    ];
}

/**
 * @param {string} symbol Our own words, in which νt gets its subscript.
 * @param {string} [rest] Text that stays as it is.
 * @returns {Label}
 */
function labelOf(symbol, rest = "") {
    const [before, after] = symbol.split("νt");
    return after === undefined ? [symbol + rest] : [`${before}ν`, "t", after + rest];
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
     * @param {View} view
     */
    constructor(setup, data, view) {
        this.#setup = setup;
        this.#data = data;
        this.#view = view;
        const measured = data.reference && this.#curveOf(data.reference.label, data.reference.flow);
        const isDifference = view.isDifference;
        const traces = [...this.#modelTraces(measured), ...(isDifference ? [] : this.#referenceTraces(measured))];
        if (isDifference) traces.push({ colour: "grey", dash: "solid", isGuide: true, x: [null, null], y: [0, 0] });
        else if (view.units === "wall" && view.quantity === "u") traces.push(...wallLaws());

        const isInner = view.units === "wall";
        const wall = isInner ? `, wall ${view.wall}` : "";
        const less = isDifference ? " less the reference" : "";
        /** @type {Figure} */
        this.figure = {
            title: labelOf(this.#symbol(), `${less}${wall}: ${setup.isOverFriction ? "" : "case "}${view.caseId}`),
            x: isInner ? { label: ["y⁺"], isLog: true, min: firstYPlus } : { label: ["y/H"], min: 0, max: 1 },
            y: { label: labelOf(this.#axisLabel()) },
            traces,
        };
        this.notes = this.#notes(measured !== undefined);
    }

    #symbol() {
        const { symbol, power } = quantities[this.#view.quantity];
        const isScaled = this.#view.units === "wall" || this.#setup.isOverFriction;
        return isScaled && power > 0 ? `${symbol}⁺` : symbol;
    }

    #axisLabel() {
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
        if (y.some((value) => value !== null)) return [{ ...style, name, isInLegend: true, x, y }];
        this.#leaveOut(name, "No point in this view");
        return [];
    }

    /** @param {ScaledCurve | undefined} measured */
    #modelTraces(measured) {
        return this.#setup.models.flatMap(({ name, colour, dash, marker }, index) => {
            if (!this.#view.closures.includes(name)) return [];
            let curve = this.#curveOf(name, this.#data.models[index]);
            if (curve && this.#view.isDifference) curve = measured && differenceOf(curve, measured, this.#view);
            if (!curve) return [];
            if (!curve.flow.isSparse && curve.flow.cells === undefined)
                return this.#traceOf(name, curve, { colour, dash });
            const isJoined = !this.#data.models[index].isSparse;
            return this.#traceOf(name, curve, isJoined ? { colour, dash, marker } : { colour, marker });
        });
    }

    /** @param {ScaledCurve | undefined} measured */
    #referenceTraces(measured) {
        const reference = this.#data.reference;
        if (!reference) return [];
        const style = reference.flow.isSparse ? referencePoints : referenceLine;
        const traces = measured ? this.#traceOf(reference.label, measured, style) : [];
        if (this.#view.quantity === "k") return [...traces, ...this.#peakOfEnergy(reference)];
        if (this.#view.quantity !== "u") return traces;

        const isOverFriction = this.#setup.isOverFriction === true;
        const doubtful =
            reference.doubtful &&
            scaledCurve(this.#data, reference.flow, reference.doubtful, this.#view, isOverFriction);
        if (doubtful && pointsInView(doubtful.points, this.#view).length > 0) {
            traces.push(...this.#traceOf("doubtful, not counted", doubtful, { colour: "pale", marker: 0 }));
        }
        if (reference.peak !== undefined && this.#view.units === "outer" && !isOverFriction) {
            const level = { x: [0, 1], y: [reference.peak, reference.peak] };
            traces.push({ ...referenceLine, ...level, name: `${reference.label} Umax`, isInLegend: true });
        }
        return traces;
    }

    /**
     * A level across the buffer layer, in which the peak lies.
     * @param {{ label: string, peakOfEnergy?: number }} reference
     * @returns {Trace[]}
     */
    #peakOfEnergy({ label, peakOfEnergy }) {
        const { units, wall, isDifference } = this.#view;
        if (peakOfEnergy === undefined || units !== "wall" || wall !== 1 || isDifference) return [];
        const level = { x: [5, 50], y: [peakOfEnergy, peakOfEnergy] };
        return [{ ...referenceLine, ...level, name: `${label}: height of the peak`, isInLegend: true }];
    }

    /** @param {boolean} hasReference */
    #notes(hasReference) {
        const view = this.#view;
        const notes = [...this.#absent].map(([reason, names]) => `${reason}: ${names.join(", ")}.`);
        if (view.isDifference && !hasReference)
            notes.push("Without the reference's profile there is no difference to draw.");
        if (view.closures.length === 0) notes.push("Nothing is chosen to be drawn.");
        if (view.units === "wall") notes.push(`Each flow is scaled by its own Uτ at wall ${view.wall}.`);
        if (view.units === "wall" && view.quantity === "u") notes.push("U⁺ is the speed relative to that wall.");
        if (view.quantity === "nut") {
            notes.push("For data and stress closures, νt is −uv/U′, left out where that is negative or ill defined.");
        }
        return notes.join(" ");
    }
}
