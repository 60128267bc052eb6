// What the page's data and views look like, and the little of Plotly that the script calls.

/** A coordinate. Null is a gap in a line or, on a guide, an end of the axis. */
type Coordinate = number | null;

/** Text in pieces, of which every second is a subscript. */
type Label = string[];

interface Axis {
    label: Label;
    isLog?: boolean;
    min?: number;
    max?: number;
    /** Names in place of the numbers 0, 1, 2 and so on. */
    categories?: string[];
}

interface Style {
    /** #RRGGBB, or one of black, grey and pale, which follow the theme. */
    colour: string;
    /** Absent if there is no line. */
    dash?: string;
    /** The number of a symbol. Absent if there are none. */
    marker?: number;
    isOpen?: boolean;
}

interface Trace extends Style {
    name: string;
    /** Its entry in the legend, if it has one. */
    label?: string;
    model?: string;
    isGuide?: boolean;
    x: Coordinate[];
    y: Coordinate[];
    /** The ends of the points' bars. */
    low?: Coordinate[];
    high?: Coordinate[];
    /** The case of each point, or one for all. */
    cases?: string[];
}

/** Written by FigureJson.cs, or made by the explorer. */
interface Figure {
    title: Label;
    x: Axis;
    y: Axis;
    traces: Trace[];
}

/** The key of a profile quantity, "nut" or "prt". */
type QuantityKey = string;

/** Two indices into a case's series, and the power of ten to which the values are rounded. */
type PackedCurve = [places: number, values: number, exponent: number];

interface Flow {
    gap: number;
    nu: number;
    wallSpeed: number;
    uTau1?: number;
    uTau2?: number;
    umax?: number;
    /** The largest k⁺ in wall 1's half. */
    peakOfEnergy?: number;
    /** The equal cells of a closure with wall functions. */
    cells?: number;
    isSparse?: boolean;
    score?: string;
    failure?: string;
    curves: Partial<Record<QuantityKey, PackedCurve>>;
}

interface Reference {
    label: string;
    flow: Flow;
    /** True if its landmarks and its peaks stand for its profiles. */
    isLandmarks?: boolean;
    /** How to get the profiles that it lacks. */
    hint?: string;
    doubtful?: PackedCurve;
}

/** Written by CaseJson.cs. */
interface CaseData {
    /** The direction along x in which U⁺ is positive, at wall 1 and at wall 2. */
    directions: [number, number];
    /** True if its curves run from the one wall to the axis. */
    isPipe?: boolean;
    models: Flow[];
    reference?: Reference;
    series: string[];
}

interface Model extends Required<Omit<Style, "isOpen">> {
    name: string;
    isChosen: boolean;
}

/** Written by ExplorerWriter.cs. */
interface Setup {
    models: Model[];
    firstCase?: string;
    firstQuantity?: QuantityKey;
    isOverFriction?: boolean;
}

/** What the explorer shows, and the address keeps. */
interface View {
    caseId: string;
    closures: string[];
    quantity: QuantityKey;
    units: "outer" | "wall";
    wall: 1 | 2;
    isDifference: boolean;
}

/** A point of a curve in a view's units. Its place is ln(y/(H − y)). */
interface CurvePoint {
    place: number;
    x: number;
    value: number;
}

interface ScaledCurve {
    points: CurvePoint[];
    /** The step to which the stored values were rounded, in these units. */
    step: number;
    flow: Flow;
    /** The x of mid-gap. */
    middle: number;
    /** The place that has some x. */
    placeOf(x: number): number;
}

/** In powers of ten on a logarithmic axis. */
type AxisRange = [low: number, high: number];

/** What a plot's axes span. */
type Ranges = Record<"x" | "y", AxisRange>;

/** A point that the keyboard has reached, with Plotly's numbers for it. */
interface Reading {
    trace: Trace;
    curveNumber: number;
    pointNumber: number;
    x: number;
}

interface Theme {
    page: string;
    grid: string;
    inks: Record<string, string>;
}

/** How a figure is shown. The width is in pixels. */
interface Setting {
    theme: Theme;
    width: number;
    zoom?: Ranges;
}

interface PlotlyFigure {
    data: object[];
    layout: object;
}

interface PlotlyClick {
    points: { curveNumber: number; pointNumber: number }[];
}

interface PlotlyElement extends HTMLElement {
    layout: Record<"xaxis" | "yaxis", { range: AxisRange }>;
    on(event: "plotly_click", handler: (click: PlotlyClick) => void): void;
    on(event: "plotly_doubleclick" | "plotly_relayout", handler: () => void): void;
}

declare const Plotly: {
    react(element: HTMLElement, data: object[], layout: object, config: object): Promise<PlotlyElement>;
    Fx: {
        hover(element: HTMLElement, points: PlotlyClick["points"]): void;
        unhover(element: HTMLElement): void;
    };
    toImage(
        figure: PlotlyFigure,
        options: { format: string; width: number; height: number; scale: number },
    ): Promise<string>;
};
