using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// The unknowns of a steady solve: the two wall stresses and, at each station, νt or U′ and then the closure's fields.
/// The stations are the cells between the grid's nodes, with one of zero width on each wall.
/// U is not among them: the stress is linear, and the <see cref="Momentum"/> gives U′ from it.
/// In a pipe the axis takes the place of wall 2, and τ2 is the stress there, which is zero.
/// </summary>
internal sealed class State
{
    /// <summary>The station on wall 1. The cells follow it.</summary>
    public const int LowerWall = 0;

    /// <summary>The νt/ν below which turbulence counts as dead: it then changes no printed digit.</summary>
    private const double CollapsedViscosityRatio = 1e-6;

    /// <summary>
    /// The magnitude of the stress ratio below which an answer may be one of several. Found by trial.
    /// </summary>
    private const double AmbiguousStressRatio = 0.1;

    private readonly int lowerCells;

    /// <summary>1 − y/H of each station, from its wall distance so that it keeps its digits near wall 2.</summary>
    private readonly double[] fromUpperWall;

    public State(Flow flow, Grid grid, Field[] fields, Momentum momentum)
    {
        Gap = flow.Gap;
        Nu = flow.Nu;
        Grid = grid;
        IsPipe = grid.IsRadial;
        Span = Gap * grid.Reach;
        lowerCells = grid.LowerCells;
        Momentum = momentum;
        SuppliesStress = momentum == Momentum.BySuppliedStress;
        HasWallFunctions = momentum == Momentum.ByWallFunctions;
        Kinds = UnknownKind.AtStation(fields, SuppliesStress);
        UnknownCount = Kinds.Length;
        UpperWall = grid.Cells + 1;
        Values = new double[StationCount * UnknownCount];
        Width = new double[StationCount];
        Distance = new double[StationCount];
        Position = new double[StationCount];
        fromUpperWall = new double[StationCount];
        for (int cell = 0; cell < grid.Cells; cell++)
        {
            Width[cell + 1] = Span * grid.Width[cell];
            Distance[cell + 1] = Span * grid.WallDistance[cell];
            Position[cell + 1] = grid.Centre(cell);
            fromUpperWall[cell + 1] = IsPipe ? 1 - Position[cell + 1] : grid.Centre(grid.Cells - 1 - cell);
        }

        fromUpperWall[LowerWall] = 1;
        Position[UpperWall] = 1;
        Distance[UpperWall] = IsPipe ? Span : 0;
    }

    public double Gap { get; }

    public bool IsPipe { get; }

    /// <summary>From the first station to the last: the gap, or a pipe's radius.</summary>
    public double Span { get; }

    /// <summary>Ω of the frame. It stays zero for a closure that is blind to rotation.</summary>
    public double AngularVelocity { get; set; }

    /// <summary>At the user's wall 1. See <see cref="NuAt"/>.</summary>
    public double Nu { get; }

    /// <summary>Null unless they vary. Then ν and νt stand for m and mt: the dynamic viscosities over ρ1.</summary>
    public FluidProperties? Properties { get; set; }

    public Grid Grid { get; }

    public Momentum Momentum { get; }

    /// <summary>True if the first unknown of a station is U′, and not νt.</summary>
    public bool SuppliesStress { get; }

    public bool HasWallFunctions { get; }

    /// <summary>The kind of each unknown of a station.</summary>
    public UnknownKind[] Kinds { get; }

    /// <summary>The number of unknowns at each station.</summary>
    public int UnknownCount { get; }

    /// <summary>False for an algebraic closure.</summary>
    public bool HasFields => UnknownCount > Unknown.FirstField;

    /// <summary>The station on wall 2 or on the axis, which is the last.</summary>
    public int UpperWall { get; }

    public int StationCount => UpperWall + 1;

    /// <summary>All unknowns, station after station.</summary>
    public double[] Values { get; }

    public double[] Width { get; }

    /// <summary>From each station to the nearer wall.</summary>
    public double[] Distance { get; }

    /// <summary>y of each station, over the <see cref="Span"/>.</summary>
    public double[] Position { get; }

    public double Tau1 { get; set; }

    public double Tau2 { get; set; }

    public WallStresses Stresses
    {
        get => new(Tau1, Tau2);
        set
        {
            Tau1 = value.Tau1;
            Tau2 = value.Tau2;
        }
    }

    public double PeakStress => Stresses.Peak;

    /// <summary>If set, a soft lower bound on each positive field, laid out like <see cref="Values"/>.</summary>
    public double[]? Floor { get; set; }

    public bool DampsOnUTau { get; set; }

    /// <summary>True if the closure damps on Uτ, and τ2 is small enough for that to give several solutions.</summary>
    public bool IsNearCusp => DampsOnUTau && !IsPipe && Abs(Tau2) < AmbiguousStressRatio * PeakStress;

    /// <summary>True if the turbulence has died out.</summary>
    public bool IsCollapsed => IsLaminarWithin(CollapsedViscosityRatio);

    public ref double this[int station, int unknown]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Values[IndexOf(station, unknown)];
    }

    /// <summary>An unknown's place in <see cref="Values"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(int station, int unknown) => station * UnknownCount + unknown;

    public Span<double> FieldsAt(int station) =>
        Values.AsSpan(IndexOf(station, Unknown.FirstField), UnknownCount - Unknown.FirstField);

    public bool IsInLowerHalf(int station) => station <= lowerCells;

    /// <summary>True for a cell that a wall function bridges.</summary>
    public bool IsBridged(int station) => HasWallFunctions && (station == 1 || (station == UpperWall - 1 && !IsPipe));

    /// <summary>∂τ/∂τ1 = 1 − y/H. In a pipe it is r/R.</summary>
    public double Tau1Share(int station) => fromUpperWall[station];

    /// <summary>∂τ/∂τ2 = y/H.</summary>
    public double Tau2Share(int station) => Position[station];

    /// <summary>τ = τ1 (1 − y/H) + τ2 y/H.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Stress(int station) => Tau1 * Tau1Share(station) + Tau2 * Tau2Share(station);

    /// <summary>The same at a node of the grid.</summary>
    public double StressAtNode(int node)
    {
        double across = Grid.Node(node);
        return Tau1 * (1 - across) + Tau2 * across;
    }

    /// <summary>The area of a node's face, over that through the centre of a cell beside it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double AreaRatio(int node, int station) => IsPipe ? (1 - Grid.Node(node)) / Tau1Share(station) : 1;

    /// <summary>The share of the cross-section beyond a place, given 1 − y/H there and its variance over a cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SectionShare SectionBeyond(double remaining, double variance = 0) =>
        IsPipe ? new(remaining * remaining + variance, Fall: 2 * remaining) : new(remaining, Fall: 1);

    /// <summary>The molecular part of <see cref="Viscosity"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NuAt(int station) => Properties is null ? Nu : Properties.Viscosity[station];

    /// <summary>r = ρ/ρ1.</summary>
    public double DensityAt(int station) => Properties is null ? 1 : Properties.Density[station];

    /// <summary>What a closure's variable, with this power of r in its semi-local form, is multiplied by to report it.</summary>
    public double ToPhysical(int station, double densityPower) => Properties?.ToPhysical(station, densityPower) ?? 1;

    /// <summary>ν + νt.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Viscosity(int station) => NuAt(station) + this[station, Unknown.EddyViscosity];

    /// <summary>The distance from a station to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Spacing(int station) => (Width[station] + Width[station + 1]) / 2;

    /// <summary>The weight of the next station in a linear interpolation to the node between it and this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double WeightOfNext(int station) => Width[station] / (Width[station] + Width[station + 1]);

    public bool IsLaminarWithin(double limit) => Momentum.IsLaminarWithin(this, limit);

    /// <summary>Moves each unknown of each cell by a share of its step, within the bounds of its kind.</summary>
    public void Advance(ReadOnlySpan<double> steps, double share, bool isNearSolution)
    {
        Span<double> values = Values;
        for (int unknown = 0; unknown < UnknownCount; unknown++)
        {
            UnknownKind kind = Kinds[unknown];
            for (int station = 1; station < UpperWall; station++)
            {
                int index = IndexOf(station, unknown);
                double step = share * steps[index];
                values[index] = isNearSolution
                    ? kind.AdvanceNearSolution(values[index], step, NuAt(station))
                    : kind.Advance(values[index], step, NuAt(station));
            }
        }
    }

    /// <summary>Takes the stresses, Ω and the values of a state on any grid.</summary>
    public void InterpolateFrom(State other)
    {
        Stresses = other.Stresses;
        AngularVelocity = other.AngularVelocity;
        if (other.Grid.Points == Grid.Points && other.Grid.Stretching == Grid.Stretching)
        {
            other.Values.CopyTo(Values, 0);
            return;
        }

        // A plane flow's grids are symmetric, so each weight serves a station and its mirror image.
        int near = 1;
        for (int station = 1; IsInLowerHalf(station); station++)
        {
            double distance = Distance[station] / Gap;
            while (other.IsInLowerHalf(near + 2) && other.Distance[near + 1] / other.Gap < distance)
                near++;
            double nearDistance = other.Distance[near] / other.Gap;
            double farDistance = other.Distance[near + 1] / other.Gap;
            // An algebraic closure sets its own νt in the first step, so a copy will do.
            double weight = HasFields ? Log(distance / nearDistance) / Log(farDistance / nearDistance) : 0;
            int mirroredNear = other.UpperWall - near;
            for (int unknown = 0; unknown < UnknownCount; unknown++)
            {
                UnknownKind kind = Kinds[unknown];
                this[station, unknown] = kind.Interpolate(other[near, unknown], other[near + 1, unknown], weight);
                if (IsPipe)
                    continue;
                this[UpperWall - station, unknown] = kind.Interpolate(
                    other[mirroredNear, unknown],
                    other[mirroredNear - 1, unknown],
                    weight
                );
            }
        }
    }
}
