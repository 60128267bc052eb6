using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver.Steady;

/// <summary>Which of a closure's formulas to call.</summary>
internal enum ClosureTerms
{
    EddyViscosity,
    EddyViscosityAndSources,

    /// <summary>The same, in a cell that a wall function bridges.</summary>
    WallCell,
    Diffusivities,
    WallValues,
}

/// <summary>
/// Calls a closure at <see cref="Point"/> and keeps its results with their derivatives by each
/// <see cref="ClosureInput"/>. Results are numbered like the unknowns: νt or uv, then one term for each field.
/// </summary>
internal sealed class ClosureEvaluator
{
    private readonly Closure closure;
    private readonly StressClosure? stressClosure;
    private readonly Dual[] results;
    private readonly double[] values;
    private readonly double[] derivatives;
    private readonly int slotsPerResult;
    private readonly bool hasVariableProperties;

    public ClosureEvaluator(TurbulenceModel model, Flow flow)
    {
        closure = model.Closure;
        stressClosure = closure as StressClosure;
        hasVariableProperties = flow.HasVariableProperties;
        Fields = model.Fields;
        Momentum = Momentum.Of(closure);
        WallLaw = closure as WallFunctionClosure;
        Point = new Point(Fields.Length)
        {
            Nu = flow.Nu,
            Gap = flow.Gap,
            IsPipe = flow.IsPipe,
        };
        results = new Dual[Unknown.FirstField + Fields.Length];
        values = new double[results.Length];
        int mostPasses = (Point.Inputs.Length + Dual.Lanes - 1) / Dual.Lanes;
        slotsPerResult = mostPasses * Dual.Lanes;
        derivatives = new double[results.Length * slotsPerResult];
        if (!IsAlgebraic)
            Point.ReserveSlotsOfUnknowns(stressClosure is null ? ClosureInput.EddyViscosity : ClosureInput.Shear);
    }

    public Point Point { get; }

    /// <summary>With variable properties, the fluid at the point. Inputs and results stay the solver's variables.</summary>
    public LocalFluid Fluid { get; set; }

    public Field[] Fields { get; }

    public Momentum Momentum { get; }

    /// <summary>Null unless the closure has wall functions.</summary>
    public WallFunctionClosure? WallLaw { get; }

    public bool IsAlgebraic => Fields.Length == 0;

    /// <summary>A closure that damps on the wall's own Uτ can have several solutions.</summary>
    public bool ReadsUTau => Reads(ClosureInput.UTau);

    /// <summary>True if it reads a derivative of U′, which ties a cell to its neighbours.</summary>
    public bool ReadsCurvature => Reads(ClosureInput.Curvature) || Reads(ClosureInput.StrainGradient);

    /// <summary>True if the closure has asked for this input in any call so far.</summary>
    public bool Reads(int input) => Point.Slots[input] != Point.NoSlot;

    public Field FieldOf(int unknown) => Fields[unknown - Unknown.FirstField];

    public double Value(int result) => values[result];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Derivative(int result, int input)
    {
        int slot = Point.Slots[input];
        return slot == Point.NoSlot ? 0 : derivatives[result * slotsPerResult + slot];
    }

    /// <summary>By each of <see cref="Point.InputsRead"/>, and padded to whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Derivatives(int result) => derivatives.AsSpan(result * slotsPerResult, slotsPerResult);

    /// <summary>The half of the gap serves only to say where a fault lies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Evaluate(ClosureTerms terms, bool isInLowerHalf, bool withDerivatives = true)
    {
        if (hasVariableProperties)
            EvaluateScaled(terms, isInLowerHalf, withDerivatives);
        else if (IsAlgebraic)
            EvaluateAlgebraic(isInLowerHalf);
        else
            EvaluateInPasses(terms, isInLowerHalf, withDerivatives);
    }

    /// <summary>Has the closure set its fields' starting values at one point, and checks them.</summary>
    public void Start(Guess guess, double wallDistance, bool isInLowerHalf, Span<double> start)
    {
        try
        {
            closure.Start(guess, start);
        }
        catch (Exception cause)
        {
            throw ClosureFault.Threw(cause, wallDistance, isInLowerHalf);
        }

        for (int field = 0; field < Fields.Length; field++)
        {
            double value = start[field];
            if (!double.IsFinite(value) || (value <= 0 && UnknownKind.Of(Fields[field]).IsPositive))
            {
                string what = Invariant($"started {Fields[field].Name}, which must be positive, from {value:G3}");
                if (stressClosure is not null)
                    what += " (declare a field that changes sign with FlipsUnderMirroring)";
                throw new ClosureFault(what, wallDistance, isInLowerHalf)
                {
                    Cause = SolveCause.Start,
                    Unknown = Unknown.FirstField + field,
                };
            }
        }
    }

    /// <summary>A result in words, such as "the source of k".</summary>
    public string NameOf(ClosureTerms terms, int result)
    {
        string term = terms switch
        {
            ClosureTerms.Diffusivities => "diffusivity",
            ClosureTerms.WallValues => "wall value",
            _ => "source",
        };
        string first = stressClosure is null ? "the eddy viscosity" : "the shear stress";
        return result == Unknown.EddyViscosity ? first : $"the {term} of {FieldOf(result).Name}";
    }

    // Of the mean flow, the closures that take variable properties read only S, νt and Uτ.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void EvaluateScaled(ClosureTerms terms, bool isInLowerHalf, bool withDerivatives)
    {
        LocalFluid fluid = Fluid;
        double[] inputs = Point.Inputs;
        double strain = inputs[ClosureInput.Strain];
        double eddyViscosity = inputs[ClosureInput.EddyViscosity];
        double uTau = inputs[ClosureInput.UTau];
        double perViscosity = 1 / fluid.ViscosityScale;
        Point.Nu = fluid.Nu;
        inputs[ClosureInput.Strain] = strain * fluid.StrainScale;
        inputs[ClosureInput.EddyViscosity] = eddyViscosity * perViscosity;
        inputs[ClosureInput.UTau] = uTau * fluid.FrictionScale;
        if (IsAlgebraic)
            EvaluateAlgebraic(isInLowerHalf);
        else
            EvaluateInPasses(terms, isInLowerHalf, withDerivatives);
        inputs[ClosureInput.Strain] = strain;
        inputs[ClosureInput.EddyViscosity] = eddyViscosity;
        inputs[ClosureInput.UTau] = uTau;

        double weight = terms == ClosureTerms.WallValues ? 1 : fluid.Weight;
        for (int result = FirstResult(terms); result < EndOfResults(terms); result++)
        {
            double scale = result == Unknown.EddyViscosity ? fluid.ViscosityScale : weight;
            values[result] *= scale;
            if (!withDerivatives)
                continue;

            Span<double> slopes = derivatives.AsSpan(result * slotsPerResult, Point.SlotsUsed);
            for (int slot = 0; slot < slopes.Length && scale != 1; slot++)
                slopes[slot] *= scale;
            ScaleSlope(slopes, ClosureInput.Strain, fluid.StrainScale);
            ScaleSlope(slopes, ClosureInput.EddyViscosity, perViscosity);
            ScaleSlope(slopes, ClosureInput.UTau, fluid.FrictionScale);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ScaleSlope(Span<double> slopes, int input, double scale)
    {
        if (Reads(input))
            slopes[Point.Slots[input]] *= scale;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstResult(ClosureTerms terms) =>
        terms == ClosureTerms.Diffusivities ? Unknown.FirstField : Unknown.EddyViscosity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int EndOfResults(ClosureTerms terms) =>
        terms == ClosureTerms.EddyViscosity ? Unknown.FirstField : results.Length;

    // Without fields there is one result, and its inputs always fit into one pass.
    private void EvaluateAlgebraic(bool isInLowerHalf)
    {
        Dual result;
        try
        {
            result = closure.EddyViscosity(Point);
        }
        catch (Exception cause)
        {
            throw ClosureFault.Threw(cause, Point.Distance, isInLowerHalf);
        }

        result.CopyDerivatives(derivatives);
        values[Unknown.EddyViscosity] = result.Value;
        if (result.Value is not (>= 0 and <= double.MaxValue))
            throw Unusable(ClosureTerms.EddyViscosity, Unknown.EddyViscosity, isInLowerHalf);
    }

    // A dual number carries a fixed number of derivatives. A closure that reads more inputs is called again.
    private void EvaluateInPasses(ClosureTerms terms, bool isInLowerHalf, bool withDerivatives)
    {
        int firstResult = FirstResult(terms);
        int endOfResults = EndOfResults(terms);
        Point.FirstSlot = 0;
        do
        {
            Call(terms, isInLowerHalf);
            if (!withDerivatives)
                break;
            for (int result = firstResult; result < endOfResults; result++)
                results[result]
                    .CopyDerivatives(derivatives.AsSpan(result * slotsPerResult + Point.FirstSlot, Dual.Lanes));
            Point.FirstSlot += Dual.Lanes;
        } while (Point.FirstSlot < Point.SlotsUsed);

        for (int result = firstResult; result < endOfResults; result++)
        {
            double value = results[result].Value;
            values[result] = value;
            bool isEddyViscosity = result == Unknown.EddyViscosity && stressClosure is null;
            bool isViscosity = isEddyViscosity || terms == ClosureTerms.Diffusivities;
            if (!double.IsFinite(value) || (value < 0 && isViscosity))
                throw Unusable(terms, result, isInLowerHalf);
        }
    }

    private void Call(ClosureTerms terms, bool isInLowerHalf)
    {
        try
        {
            if (terms == ClosureTerms.WallValues)
                results[Unknown.EddyViscosity] = WallLaw?.WallEddyViscosity(Point) ?? 0;
            else if (terms != ClosureTerms.Diffusivities)
                results[Unknown.EddyViscosity] = stressClosure?.ShearStress(Point) ?? closure.EddyViscosity(Point);
            if (terms == ClosureTerms.EddyViscosity)
                return;

            Span<Dual> perField = results.AsSpan(Unknown.FirstField);
            perField.Clear();
            if (terms == ClosureTerms.EddyViscosityAndSources)
                closure.Sources(Point, perField);
            else if (terms == ClosureTerms.WallCell)
                WallLaw!.WallCellSources(Point, perField);
            else if (terms == ClosureTerms.Diffusivities)
                closure.Diffusivities(Point, perField);
            else
                closure.WallValues(Point, perField);
        }
        catch (Exception cause)
        {
            throw ClosureFault.Threw(cause, Point.Distance, isInLowerHalf);
        }
    }

    private ClosureFault Unusable(ClosureTerms terms, int result, bool isInLowerHalf)
    {
        string what = Invariant($"gave {Value(result):G3} for {NameOf(terms, result)}");
        SolveCause ifNegative = result == Unknown.EddyViscosity ? SolveCause.NegativeViscosity : SolveCause.Diffusivity;
        return new ClosureFault(what, Point.Distance, isInLowerHalf)
        {
            Cause = double.IsFinite(Value(result)) ? ifNegative : SolveCause.NotFinite,
            Unknown = result,
            Inputs = [.. Point.Inputs],
        };
    }
}
