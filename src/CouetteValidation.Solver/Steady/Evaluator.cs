using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace CouetteValidation.Solver.Steady;

/// <summary>A closure threw, or gave a number that is no use, at a known place.</summary>
internal sealed class ClosureFault(string what, double distance, bool isLower, Exception? cause = null)
    : Exception(what, cause)
{
    public string Describe(Flow flow, Drive drive) =>
        Invariant($"{Message} at y = {(isLower != drive.IsMirrored ? distance : flow.Gap - distance):G6}");
}

/// <summary>Calls a closure at <see cref="Point"/> and keeps its results with their derivatives by each input.</summary>
internal sealed class Evaluator
{
    private readonly Closure closure;
    private readonly Field[] fields;
    private readonly Dual[] results;
    private readonly double[] values;
    private readonly double[] derivatives;
    private readonly int stride;

    public Evaluator(TurbulenceModel model, Flow flow)
    {
        (closure, fields) = (model.Closure, model.Fields);
        Point = new Point(fields.Length) { Nu = flow.Nu, Gap = flow.Gap };
        results = new Dual[fields.Length + 1];
        values = new double[results.Length];
        stride = (Point.Inputs.Length + Dual.Lanes - 1) / Dual.Lanes * Dual.Lanes;
        derivatives = new double[results.Length * stride];
    }

    /// <summary>Which formulas to call. Result 0 is νt; result j + 1 belongs to field j.</summary>
    public enum Terms
    {
        EddyViscosity,
        EddyViscosityAndSources,
        Diffusivities,
        WallValues,
    }

    public Point Point { get; }

    public Field[] Fields => fields;

    /// <summary>A closure that damps on the wall's own Uτ can have several solutions.</summary>
    public bool ReadsUTau => Reads(Point.UTauInput);

    public bool Reads(int input) => Point.Slots[input] >= 0;

    public double Value(int result) => values[result];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Derivative(int result, int input) =>
        Point.Slots[input] is var slot and >= 0 ? derivatives[result * stride + slot] : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Evaluate(Terms terms, bool isLower)
    {
        if (fields.Length == 0)
            EvaluateAlgebraic(isLower);
        else
            EvaluateInPasses(terms, isLower);
    }

    // Without fields there is one result, and its inputs always fit into one pass.
    private void EvaluateAlgebraic(bool isLower)
    {
        Dual result;
        try
        {
            result = closure.EddyViscosity(Point);
        }
        catch (Exception e)
        {
            throw Threw(e, Point.Distance, isLower);
        }

        result.CopyDerivatives(derivatives);
        values[0] = result.Value;
        if (!(result.Value is >= 0 and <= double.MaxValue))
            throw Unusable(Terms.EddyViscosity, 0, isLower);
    }

    private void EvaluateInPasses(Terms terms, bool isLower)
    {
        int first = terms is Terms.Diffusivities or Terms.WallValues ? 1 : 0;
        int end = terms == Terms.EddyViscosity ? 1 : results.Length;
        Point.FirstSlot = 0;
        do
        {
            Call(terms, isLower);
            for (int i = first; i < end; i++)
                results[i].CopyDerivatives(derivatives.AsSpan(i * stride + Point.FirstSlot, Dual.Lanes));
            Point.FirstSlot += Dual.Lanes;
        } while (Point.FirstSlot < Point.SlotsUsed);

        for (int i = first; i < end; i++)
        {
            double value = values[i] = results[i].Value;
            if (!double.IsFinite(value) || (value < 0 && (i == 0 || terms == Terms.Diffusivities)))
                throw Unusable(terms, i, isLower);
        }
    }

    public void Start(Guess guess, double distance, bool isLower, Span<double> start)
    {
        try
        {
            closure.Start(guess, start);
        }
        catch (Exception e)
        {
            throw Threw(e, distance, isLower);
        }

        for (int j = 0; j < fields.Length; j++)
        {
            if (!double.IsFinite(start[j]) || (start[j] <= 0 && !fields[j].IsElliptic))
                throw new ClosureFault(
                    Invariant($"started {fields[j].Name}, which must be positive, from {start[j]:G3}"),
                    distance,
                    isLower
                );
        }
    }

    private static ClosureFault Threw(Exception e, double distance, bool isLower)
    {
        StackFrame? frame = Array.Find(new StackTrace(e, fNeedFileInfo: true).GetFrames(), each =>
            each.GetFileName() is not null && each.GetMethod()?.Module != typeof(Closure).Module
        );
        string line = frame is null
            ? ""
            : Invariant($" on line {frame.GetFileLineNumber()} of {Path.GetFileName(frame.GetFileName())}");
        return new($"threw {e.GetType().Name} ({e.Message.TrimEnd('.')}){line}", distance, isLower, e);
    }

    private void Call(Terms terms, bool isLower)
    {
        try
        {
            if (terms is Terms.EddyViscosity or Terms.EddyViscosityAndSources)
                results[0] = closure.EddyViscosity(Point);
            if (terms == Terms.EddyViscosity)
                return;
            Span<Dual> perField = results.AsSpan(1);
            perField.Clear();
            if (terms == Terms.EddyViscosityAndSources)
                closure.Sources(Point, perField);
            else if (terms == Terms.Diffusivities)
                closure.Diffusivities(Point, perField);
            else
                closure.WallValues(Point, perField);
        }
        catch (Exception e)
        {
            throw Threw(e, Point.Distance, isLower);
        }
    }

    private ClosureFault Unusable(Terms terms, int result, bool isLower)
    {
        string term = terms switch
        {
            Terms.Diffusivities => "diffusivity",
            Terms.WallValues => "wall value",
            _ => "source",
        };
        string what = result == 0 ? "the eddy viscosity" : $"the {term} of {fields[result - 1].Name}";
        return new ClosureFault(Invariant($"gave {Value(result):G3} for {what}"), Point.Distance, isLower);
    }
}
