using System.ComponentModel;

namespace CouetteValidation.Harness;

/// <summary>
/// One of the conditions of a flow. Case files, baselines, JSON, tables and the tool's options all loop over
/// <see cref="All"/>.
/// </summary>
public sealed class Condition
{
    private readonly Func<FlowConditions, double?> get;
    private readonly Func<FlowConditions, double, FlowConditions> set;

    private Condition(
        string key,
        Phrase symbol,
        PhysicalUnit unit,
        Func<FlowConditions, double?> get,
        Func<FlowConditions, double, FlowConditions> set
    )
    {
        Key = key;
        Notation = symbol;
        PhysicalUnit = unit;
        this.get = get;
        this.set = set;
    }

    /// <summary>H.</summary>
    public static Condition Gap { get; } =
        new("gap", "H", PhysicalUnit.Length, flow => flow.Gap, (flow, value) => flow with { Gap = value })
        {
            Option = "gap",
            Words = "gap",
            Description = "The distance between the walls. Any consistent units will do.",
            Spellings = ["h", "2h", "height", "channelheight"],
            IsPositive = true,
            IsExact = true,
        };

    /// <summary>Uw.</summary>
    public static Condition WallSpeed { get; } =
        new(
            "wallSpeed",
            Symbols.Uw,
            PhysicalUnit.Speed,
            flow => flow.WallSpeed,
            (flow, value) => flow with { WallSpeed = value }
        )
        {
            Option = "wall-speed",
            Words = "wall speed",
            Description = "The speed of wall 2. Wall 1 is at rest. Default: 0.",
            Spellings = ["uw", "uwall", "vw", "wallvelocity", "beltspeed"],
            Default = 0,
        };

    /// <summary>G = (1/ρ) dp/dx.</summary>
    public static Condition Dpdx { get; } =
        new("dpdx", "G", PhysicalUnit.Acceleration, flow => flow.Dpdx, (flow, value) => flow with { Dpdx = value })
        {
            Option = "dpdx",
            Words = "pressure gradient G",
            Description = "The pressure gradient (1/ρ) dp/dx. A negative one drives the flow forward. Default: 0.",
            Spellings = ["g", "pressuregradient", "1rhodpdx"],
            MayBeUnknown = true,
        };

    /// <summary>ν.</summary>
    public static Condition Nu { get; } =
        new("nu", "ν", PhysicalUnit.Viscosity, flow => flow.Nu, (flow, value) => flow with { Nu = value })
        {
            Option = "nu",
            Words = "viscosity ν",
            Description = "The kinematic viscosity.",
            Spellings = ["kinematicviscosity", "viscosity"],
            IsPositive = true,
        };

    /// <summary>The Prandtl number.</summary>
    public static Condition Prandtl { get; } =
        new(
            "prandtl",
            "Pr",
            PhysicalUnit.None,
            flow => flow.Heating?.Prandtl,
            OfHeating((heating, value) => heating with { Prandtl = value })
        )
        {
            Option = "prandtl",
            Words = "Prandtl number",
            Description = "The Prandtl number, which turns heat transfer on.",
            Spellings = ["pr", "prandtlnumber"],
            IsOfHeat = true,
            IsExact = true,
            IsPositive = true,
        };

    /// <summary>The thermal condition.</summary>
    public static Condition Thermal { get; } =
        new(
            "thermal",
            "Heating",
            PhysicalUnit.None,
            flow => (int?)flow.Heating?.Thermal,
            OfHeating((heating, value) => heating with { Thermal = (ThermalCondition)value })
        )
        {
            Option = "thermal",
            Words = "thermal condition",
            Description =
                "How the fluid is heated: flux (default) through both walls, a uniform source, or a difference "
                + "between the wall temperatures.",
            Spellings = ["thermalcondition"],
            IsOfHeat = true,
            IsExact = true,
            Choices = [.. Harness.Choices.NamesOf<ThermalCondition>()],
        };

    /// <summary>The density exponent a.</summary>
    public static Condition DensityExponent { get; } =
        new(
            "densityExponent",
            "a",
            PhysicalUnit.None,
            flow => flow.VariableProperties?.DensityExponent,
            OfHeating((heating, value) => heating with { DensityExponent = value })
        )
        {
            Option = "density-exponent",
            Words = "density exponent a",
            Description = "The density varies as this power of the absolute temperature. Default: 0.",
            Spellings = [],
            IsOfHeat = true,
            IsExact = true,
        };

    /// <summary>The viscosity exponent b.</summary>
    public static Condition ViscosityExponent { get; } =
        new(
            "viscosityExponent",
            "b",
            PhysicalUnit.None,
            flow => flow.VariableProperties?.ViscosityExponent,
            OfHeating((heating, value) => heating with { ViscosityExponent = value })
        )
        {
            Option = "viscosity-exponent",
            Words = "viscosity exponent b",
            Description = "The dynamic viscosity varies as this power of the absolute temperature. Default: 0.",
            Spellings = [],
            IsOfHeat = true,
            IsExact = true,
        };

    /// <summary>The conductivity exponent c.</summary>
    public static Condition ConductivityExponent { get; } =
        new(
            "conductivityExponent",
            "c",
            PhysicalUnit.None,
            flow => flow.VariableProperties?.ConductivityExponent,
            OfHeating((heating, value) => heating with { ConductivityExponent = value })
        )
        {
            Option = "conductivity-exponent",
            Words = "conductivity exponent c",
            Description = "The conductivity varies as this power of the absolute temperature. Default: 0.",
            Spellings = [],
            IsOfHeat = true,
            IsExact = true,
        };

    /// <summary>The heat source φ.</summary>
    public static Condition HeatSource { get; } =
        new(
            "heatSource",
            "φ",
            PhysicalUnit.None,
            flow => flow.Heating?.HeatSource,
            OfHeating((heating, value) => heating with { HeatSource = value })
        )
        {
            Option = "heat-source",
            Words = "heat source φ",
            Description =
                "The heat source per unit volume, times (H/2)²/(λ1 T1), where λ1 and T1 are the conductivity and "
                + "temperature at wall 1.",
            Spellings = ["phi"],
            IsOfHeat = true,
            IsExact = true,
        };

    /// <summary>The temperature ratio.</summary>
    public static Condition TemperatureRatio { get; } =
        new(
            "temperatureRatio",
            "T2/T1",
            PhysicalUnit.None,
            flow => flow.Heating?.TemperatureRatio,
            OfHeating((heating, value) => heating with { TemperatureRatio = value })
        )
        {
            Option = "temperature-ratio",
            Words = "temperature ratio",
            Description = "The ratio T2/T1 of the walls' absolute temperatures, where they differ.",
            Spellings = [],
            IsOfHeat = true,
            IsExact = true,
        };

    /// <summary>The cross-section.</summary>
    public static Condition Geometry { get; } =
        new(
            "geometry",
            "Geometry",
            PhysicalUnit.None,
            flow => (int)flow.Geometry,
            (flow, value) => flow with { Geometry = (FlowGeometry)value }
        )
        {
            Option = "geometry",
            Words = "geometry",
            Description = "The geometry: plane (default) or pipe. For a pipe, the gap is the diameter.",
            Spellings = [],
            IsOfDuct = true,
            IsExact = true,
            Default = (int)FlowGeometry.Plane,
            Choices = [.. Harness.Choices.NamesOf<FlowGeometry>()],
        };

    /// <summary>The rotation number Ro = Ω H/Uavg.</summary>
    public static Condition Rotation { get; } =
        new("rotation", "Ro", PhysicalUnit.None, flow => flow.Rotation, (flow, value) => flow with { Rotation = value })
        {
            Option = "rotation",
            Words = "rotation number",
            Description = "The rotation number Ω H/Uavg of a channel that rotates about its spanwise axis. Default: 0.",
            Spellings = ["rotationnumber"],
            IsOfDuct = true,
            IsExact = true,
            Default = 0,
        };

    /// <summary>All of them, in the order of tables. Later releases add to it.</summary>
    public static IReadOnlyList<Condition> All { get; } =
    [
        Gap,
        WallSpeed,
        Dpdx,
        Nu,
        Prandtl,
        Thermal,
        DensityExponent,
        ViscosityExponent,
        ConductivityExponent,
        HeatSource,
        TemperatureRatio,
        Geometry,
        Rotation,
    ];

    /// <summary>The conditions that every flow has.</summary>
    public static IReadOnlyList<Condition> OfFlow { get; } =
    [.. All.Where(condition => !condition.IsOfHeat && !condition.IsOfDuct)];

    /// <summary>The conditions that only a flow with heat transfer has.</summary>
    public static IReadOnlyList<Condition> OfHeat { get; } = [.. All.Where(condition => condition.IsOfHeat)];

    /// <summary>The duct's shape and rotation. Outputs name them only where they are not those of a plane at rest.</summary>
    public static IReadOnlyList<Condition> OfDuct { get; } = [.. All.Where(condition => condition.IsOfDuct)];

    /// <summary>Its name in JSON.</summary>
    public string Key { get; }

    /// <summary>Its name in tables and figures.</summary>
    public string Symbol => Notation.ToString();

    internal Phrase Notation { get; }

    /// <summary>Its SI unit. Empty for a pure number.</summary>
    public string Unit => PhysicalUnit.Label;

    /// <summary>Its name on a command line, without the dashes in front.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public string Option { get; private init; } = "";

    /// <summary>What it is, for a help text.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public string Description { get; private init; } = "";

    /// <summary>True if its value must be above zero.</summary>
    public bool IsPositive { get; private init; }

    /// <summary>The names of its values, if it is a choice. Its number is then a place in this list.</summary>
    public IReadOnlyList<string> Choices { get; private init; } = [];

    /// <summary>True if a flow cannot be described without it.</summary>
    public bool IsRequired => Default is null && !MayBeUnknown && !IsOfHeat;

    internal bool IsOfHeat { get; private init; }

    internal bool IsOfDuct { get; private init; }

    /// <summary>The order in which messages on a run take them: the gap and ν, and then what drives the flow.</summary>
    internal static IEnumerable<Condition> RequiredFirst => OfFlow.OrderByDescending(condition => condition.IsRequired);

    internal PhysicalUnit PhysicalUnit { get; }

    /// <summary>Its name in a sentence.</summary>
    internal string Words { get; private init; } = "";

    /// <summary>Its value where none is given.</summary>
    internal double? Default { get; private init; }

    /// <summary>True if something else may drive the flow in its place, and it is then a result.</summary>
    internal bool MayBeUnknown { get; private init; }

    /// <summary>True if it is taken to have no uncertainty, and so has no column for a limit.</summary>
    internal bool IsExact { get; private init; }

    /// <summary>What else people head its column with, in lower-case letters and digits.</summary>
    internal IReadOnlyList<string> Spellings { get; private init; } = [];

    /// <summary>The name of the public properties that hold it, as in "WallSpeed".</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public string Member => char.ToUpperInvariant(Key[0]) + Key[1..];

    /// <summary>What its columns start with, as in "wall_speed".</summary>
    internal string ColumnStem => Option.Replace('-', '_');

    /// <summary>Its column in a case file, as in "wall_speed_m_s".</summary>
    internal string ColumnName => PhysicalUnit.Suffixed(ColumnStem);

    /// <summary>The column of its absolute 95 % limit, as in "wall_speed_uncertainty_m_s".</summary>
    internal string LimitColumnName => PhysicalUnit.LimitColumn(ColumnStem);

    /// <inheritdoc/>
    public override string ToString() => Symbol;

    /// <summary>Those of every flow, and any other that one of these has: what tables, JSON and files show.</summary>
    internal static Condition[] ShownFor(IEnumerable<FlowConditions> flows) =>
        [.. OfFlow, .. All.Except(OfFlow).Where(condition => flows.Any(condition.IsSetIn))];

    /// <summary>True if a flow has a value of it other than its default.</summary>
    internal bool IsSetIn(FlowConditions flow) => get(flow) != Default;

    /// <summary>A value as CSV and JSON hold it: a number, the name of a choice, or null.</summary>
    internal object? Written(double? value) => NameOf(value) ?? (object?)value;

    /// <inheritdoc cref="Written"/>
    internal object? WrittenIn(FlowConditions flow) => Written(get(flow));

    /// <summary>Null unless the value stands for a choice.</summary>
    internal string? NameOf(double? value) => Choices.Count > 0 && value is { } place ? Choices[(int)place] : null;

    /// <summary>The value that stands for a choice. Null if there is none of that name.</summary>
    internal int? ValueNamed(string name)
    {
        int place = Choices.ToList().IndexOf(Names.Squash(name));
        return place < 0 ? null : place;
    }

    internal double? In(FlowConditions flow) => get(flow);

    internal FlowConditions SetIn(FlowConditions flow, double value) => set(flow, value);

    /// <summary>The first condition of heat starts a heating, which is refused unless it gets a Prandtl number.</summary>
    private static Func<FlowConditions, double, FlowConditions> OfHeating(Func<Heating, double, Heating> set) =>
        (flow, value) => flow with { Heating = set(flow.Heating ?? new Heating(Prandtl: double.NaN), value) };
}
