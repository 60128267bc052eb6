using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady;

/// <summary>
/// Fills a closure's point from the unknowns around a station, and carries the closure's derivatives back to those
/// unknowns by the chain rule. An input that is loaded here has its derivative in <see cref="AddDerivatives"/>.
/// </summary>
internal sealed class PointSampler(State state, ClosureEvaluator closure, int sampledCount)
{
    /// <summary>A station and its two neighbours.</summary>
    private const int StencilWidth = 3;

    private readonly int unknownCount = state.UnknownCount;
    private readonly bool hasEddyViscosity = !state.SuppliesStress;
    private readonly double[] inputs = closure.Point.Inputs;

    private readonly int[] rootUnknowns = RootUnknowns(closure.Fields);

    /// <summary>The derivatives of each root gradient by its field's three values.</summary>
    private readonly Stencil[] rootDerivatives = new Stencil[state.UnknownCount];

    /// <summary>The loaded value of each field at its unknown's place, and zero elsewhere, in whole vectors.</summary>
    private readonly double[] fieldValues = new double[BlockTridiagonal.PartLength(state.UnknownCount)];

    /// <summary>How many of the closure's slots are the unknowns themselves.</summary>
    private readonly int reservedSlots = state.HasFields ? state.UnknownCount : 0;
    private double uTau1;
    private double uTau2;
    private int firstSampled;
    private bool hasRootGradients;

    /// <summary>For a solve, which samples every station at once.</summary>
    public PointSampler(State state, ClosureEvaluator closure)
        : this(state, closure, state.StationCount) { }

    /// <summary>U′ at each sampled station.</summary>
    public double[] Shear { get; } = new double[sampledCount];

    /// <summary>1/(ν + νt) at each sampled station.</summary>
    public double[] Fluidity { get; } = new double[sampledCount];

    /// <summary>False while an algebraic closure has not asked for U″, which saves a division at every point.</summary>
    public bool HasGradients { get; private set; }

    /// <summary>
    /// Loads every input, for a closure that has not been called yet. It takes no memory for the grid, so call
    /// <see cref="PrepareAround"/> before each station is loaded.
    /// </summary>
    public static PointSampler OfSolved(State state, ClosureEvaluator closure)
    {
        // U″ is loaded for an algebraic closure only once that has asked for it.
        _ = closure.Point.Curvature;
        return new PointSampler(state, closure, StencilWidth);
    }

    /// <summary>Moves a sampler from <see cref="OfSolved"/> to a cell's station.</summary>
    public void PrepareAround(int station)
    {
        firstSampled = station - 1;
        Prepare();
    }

    /// <summary>Moves such a sampler to a cell, and loads the point as the closure's sources saw it.</summary>
    public void LoadSolvedCell(int station)
    {
        PrepareAround(station);
        Stencil gradient = CentralGradient(station);
        LoadCell(station, gradient);
        LoadRootGradients(station, gradient);
    }

    /// <summary>Call after any change of the state.</summary>
    public void Prepare()
    {
        uTau1 = Sqrt(Abs(state.Tau1));
        uTau2 = Sqrt(Abs(state.Tau2));
        inputs[ClosureInput.PeakUTau] = Max(uTau1, uTau2);
        closure.Point.SetAngularVelocity(state.AngularVelocity);
        HasGradients = state.HasFields || closure.ReadsCurvature;
        state.Momentum.Sample(state, firstSampled, Shear, Fluidity);
    }

    /// <summary>The stencil of d/dy at a station, or zero if nothing needs it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Stencil CentralGradient(int station) => HasGradients ? GradientAt(station, offset: 0) : Stencil.Zero;

    /// <summary>The stencil of d/dy at some distance above a station.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Stencil GradientAt(int station, double offset) =>
        Stencil.Gradient(state.Spacing(station - 1), state.Spacing(station), offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void LoadCell(int station, in Stencil gradient) =>
        Load(station, Stencil.AtHere, gradient, state.Distance[station]);

    /// <summary>Any point near a cell's station, with the stencils that give a value and a gradient there.</summary>
    public void Load(int station, in Stencil value, in Stencil gradient, double wallDistance)
    {
        // Locals spare the hot loop a reload of each field after each store.
        double[] point = inputs;
        int count = unknownCount;
        ReadOnlySpan<double> around = state.Values.AsSpan(state.IndexOf(station - 1, 0), StencilWidth * count);
        for (int unknown = Unknown.FirstField; unknown < count; unknown++)
        {
            var field = new Neighbours(around[unknown], around[count + unknown], around[2 * count + unknown]);
            double fieldValue = value.Of(field);
            fieldValues[unknown] = fieldValue;
            point[ValueInput(unknown)] = fieldValue;
            point[GradientInput(unknown)] = gradient.Of(field);
        }

        Neighbours shear = ShearAround(station);
        var firstUnknown = new Neighbours(around[0], around[count], around[2 * count]);
        LoadShear(value.Of(shear), hasEddyViscosity ? value.Of(firstUnknown) : 0);
        point[ClosureInput.Curvature] = Abs(gradient.Of(shear));
        point[ClosureInput.StrainGradient] = gradient.Of(shear.Magnitudes);
        point[ClosureInput.UTau] = state.IsInLowerHalf(station) ? uTau1 : uTau2;
        closure.Point.Distance = wallDistance;
        if (state.Properties is { } properties)
            closure.Fluid = properties.At(station, value);
        hasRootGradients = false;
    }

    /// <summary>Replaces U′, S and νt at the point that was last loaded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void LoadShear(double shear, double eddyViscosity)
    {
        inputs[ClosureInput.Shear] = shear;
        inputs[ClosureInput.Strain] = Abs(shear);
        inputs[ClosureInput.EddyViscosity] = eddyViscosity;
    }

    /// <summary>Replaces the loaded gradient of each field that has <see cref="Field.HasRootGradient"/>.</summary>
    public void LoadRootGradients(int station, in Stencil gradient)
    {
        foreach (int unknown in rootUnknowns)
            LoadRootGradient(station, unknown, gradient);
        hasRootGradients = true;
    }

    /// <summary>q′ of a field at the point that was last loaded.</summary>
    public double LoadedGradient(int unknown) => inputs[GradientInput(unknown)];

    /// <summary>
    /// Adds to a row weight × the derivatives of one closure result, taken through its inputs to the unknowns.
    /// The stencils are those about the row's station with which the point was loaded.
    /// </summary>
    public void AddDerivatives(
        in MatrixRow row,
        int station,
        int result,
        double weight,
        in Stencil value,
        in Stencil gradient
    )
    {
        ReadOnlySpan<int> read = closure.Point.InputsRead;
        ReadOnlySpan<double> derivatives = closure.Derivatives(result);
        if (reservedSlots > 0)
            row.AddDerivatives(derivatives, weight, value);
        for (int slot = reservedSlots; slot < read.Length; slot++)
        {
            double derivative = derivatives[slot];
            if (derivative == 0)
                continue;

            int input = read[slot];
            if (input < ClosureInput.FirstField)
                AddThroughMeanFlow(row, station, input, weight * derivative, value, gradient);
            else
                AddThroughGradient(row, input, weight * derivative, gradient);
        }
    }

    /// <summary>Σ |q ∂result/∂q| over the fields, in which terms that cancel in a result still show.</summary>
    public double SizeOfTerms(int result)
    {
        ReadOnlySpan<Vector256<double>> values = MemoryMarshal.Cast<double, Vector256<double>>(fieldValues);
        var derivatives = MemoryMarshal.Cast<double, Vector256<double>>(closure.Derivatives(result));
        Vector256<double> sizes = Vector256<double>.Zero;
        for (int i = 0; i < values.Length; i++)
            sizes += Vector256.Abs(values[i] * derivatives[i]);
        return Vector256.Sum(sizes);
    }

    private static int[] RootUnknowns(Field[] fields)
    {
        List<int> unknowns = [];
        for (int field = 0; field < fields.Length; field++)
        {
            if (fields[field].HasRootGradient)
                unknowns.Add(Unknown.FirstField + field);
        }

        return [.. unknowns];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddThroughGradient(in MatrixRow row, int input, double weight, in Stencil gradient)
    {
        int unknown = Unknown.FirstField + input - GradientInput(Unknown.FirstField);
        bool isRoot = hasRootGradients && closure.FieldOf(unknown).HasRootGradient;
        row.AddDerivatives(unknown, weight, isRoot ? rootDerivatives[unknown] : gradient);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddThroughMeanFlow(
        in MatrixRow row,
        int station,
        int input,
        double weight,
        in Stencil value,
        in Stencil gradient
    )
    {
        if (input == ClosureInput.Strain)
            AddThroughShear(row, station, weight, value);
        else if (input == ClosureInput.UTau)
            AddThroughFriction(row, isWall1: state.IsInLowerHalf(station), weight);
        else if (input == ClosureInput.Shear)
            state.Momentum.AddShearDerivatives(state, this, row, station, weight, value);
        else if (input == ClosureInput.Curvature)
            AddThroughShear(row, station, weight, gradient);
        else if (input == ClosureInput.StrainGradient)
            AddThroughStrains(row, station, weight, gradient);
        else if (input == ClosureInput.EddyViscosity && hasEddyViscosity)
            row.AddDerivatives(Unknown.EddyViscosity, weight, value);
        else if (input == ClosureInput.PeakUTau)
            AddThroughFriction(row, isWall1: uTau1 >= uTau2, weight);
    }

    /// <summary>The closure's input that holds the value of a field's unknown.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ValueInput(int unknown) => ClosureInput.FieldValue(unknown - Unknown.FirstField);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int GradientInput(int unknown) =>
        ClosureInput.FieldGradient(unknown - Unknown.FirstField, fieldCount: unknownCount - Unknown.FirstField);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Neighbours ShearAround(int station)
    {
        int sampled = station - firstSampled;
        return new Neighbours(Shear[sampled - 1], Shear[sampled], Shear[sampled + 1]);
    }

    // q′ = 2 √q (√q)′
    private void LoadRootGradient(int station, int unknown, in Stencil gradient)
    {
        double before = Sqrt(state[station - 1, unknown]);
        double here = Sqrt(state[station, unknown]);
        double after = Sqrt(state[station + 1, unknown]);
        double rootGradient = gradient.Before * before + gradient.Here * here + gradient.After * after;
        inputs[GradientInput(unknown)] = 2 * here * rootGradient;
        rootDerivatives[unknown] = new Stencil(
            Before: before > 0 ? gradient.Before * here / before : 0,
            Here: gradient.Here + rootGradient / here,
            After: after > 0 ? gradient.After * here / after : 0
        );
    }

    /// <summary>The chain rule for |a stencil over U′|, which is S or |U″|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddThroughShear(in MatrixRow row, int station, double weight, in Stencil stencil)
    {
        if (stencil.Of(Shear, station) < 0)
            weight = -weight;
        state.Momentum.AddShearDerivatives(state, this, row, station, weight, stencil);
    }

    /// <summary>The chain rule for a stencil over |U′|, which is dS/dy.</summary>
    private void AddThroughStrains(in MatrixRow row, int station, double weight, in Stencil stencil)
    {
        Neighbours shear = ShearAround(station);
        var signed = new Stencil(
            Before: stencil.Before * CopySign(1, shear.Before),
            Here: stencil.Here * CopySign(1, shear.Here),
            After: stencil.After * CopySign(1, shear.After)
        );
        state.Momentum.AddShearDerivatives(state, this, row, station, weight, signed);
    }

    // Uτ = √|τ|, so δUτ = Uτ δτ/(2τ). At τ = 0 it has no derivative, and none is added.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddThroughFriction(in MatrixRow row, bool isWall1, double weight)
    {
        if (isWall1 && state.Tau1 != 0)
            row.ByTau1 += weight * uTau1 / (2 * state.Tau1);
        else if (!isWall1 && state.Tau2 != 0)
            row.ByTau2 += weight * uTau2 / (2 * state.Tau2);
    }
}
