using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Numerics;

/// <summary>A profile to draw, with the problem that gives its exact line.</summary>
internal sealed record LabelledProfile(Phrase Label, TransientComparison Profile, LaminarProblem Problem);

internal static class TransientFigures
{
    // More would merge into a line.
    private const int MostMarkers = 41;

    private const int ExactLineSegments = 200;

    // The stress axis reaches this share of the wall's stress beyond the computed values.
    private const double StressMargin = 0.1;

    private static readonly Axis Speed = new($"u/{Symbols.U0}");

    public static Phrase TimeLabel(double time) => $"t = {Number(time, 3)}";

    /// <summary>The velocity, and its error.</summary>
    public static Figure[] Profiles(IEnumerable<LabelledProfile> curves)
    {
        List<Trace> velocities = [];
        List<Trace> errors = [];
        foreach (LabelledProfile curve in curves)
        {
            var ink = Ink.Series(errors.Count);
            TransientComparison profile = curve.Profile;
            velocities.Add(ExactLine(curve.Label, curve.Problem.U, profile.Time, ink));
            velocities.Add(Markers(curve.Label, profile.Y, profile.U, ink));
            errors.Add(Trace.Of(curve.Label, profile.Y, profile.Errors, Mark.Line, ink));
        }

        return
        [
            new Figure("Velocity", ProfileFigures.Across, Speed, velocities),
            new Figure("Error", ProfileFigures.Across, new Axis($"(computed − exact)/{Symbols.U0}"), errors),
        ];
    }

    /// <summary>u(y, t), computed and exact, and their difference.</summary>
    public static Figure[] Maps(IReadOnlyList<TransientComparison> history)
    {
        if (history.Count < 2)
            return [];
        double[] speeds = [.. history.SelectMany(profile => profile.U.Concat(profile.Exact))];
        double reach = history.Max(profile => profile.MaxError);
        var computed = new HeatMap(
            X: [.. history.Select(profile => profile.Time)],
            Y: history[0].Y,
            Values: [.. history.Select(profile => profile.U)],
            Low: speeds.Min(),
            High: speeds.Max(),
            IsSigned: false
        );
        HeatMap exact = computed with { Values = [.. history.Select(profile => profile.Exact)] };
        HeatMap difference = computed with
        {
            Values = [.. history.Select(profile => profile.Errors)],
            Low = -reach,
            High = reach,
            IsSigned = true,
        };

        var time = new Axis($"t {Symbols.U0}/H", Min: 0, Max: history[^1].Time);
        Figure FigureOf(string title, HeatMap map) => new(title, time, ProfileFigures.Across, []) { HeatMap = map };
        return [FigureOf("Computed", computed), FigureOf("Exact", exact), FigureOf("Difference", difference)];
    }

    /// <summary>The velocity and the stress, for a problem whose exact stress is known.</summary>
    public static Figure[] Stresses(TransientRun run, IReadOnlyList<TransientProfile> snapshots)
    {
        if (run.Problem.Stress is not { } exactStress)
            return [];
        List<Trace> velocities = [];
        List<Trace> stresses = [];
        for (int i = 0; i < snapshots.Count; i++)
        {
            TransientProfile snapshot = snapshots[i];
            Phrase label = TimeLabel(snapshot.Time);
            var ink = Ink.Series(i);
            velocities.Add(ExactLine(label, run.Problem.U, snapshot.Time, ink));
            velocities.Add(Markers(label, run.Result.Y, snapshot.U, ink));
            stresses.Add(ExactLine(label, exactStress, snapshot.Time, ink));
            stresses.Add(Markers(label, run.Result.Y, snapshot.Stress, ink));
        }

        double margin = StressMargin * Abs(run.Problem.Setup.Lower.Value);
        double[] computed = [.. snapshots.SelectMany(snapshot => snapshot.Stress)];
        var stressAxis = new Axis($"τ/{Symbols.U0}²", Min: computed.Min() - margin, Max: computed.Max() + margin);
        return
        [
            new Figure("Velocity", ProfileFigures.Across, Speed, velocities),
            new Figure("Shear stress", ProfileFigures.Across, stressAxis, stresses),
        ];
    }

    private static Trace ExactLine(Phrase label, Func<double, double, double> exact, double time, Ink ink)
    {
        double[] y = [.. Enumerable.Range(0, ExactLineSegments + 1).Select(i => (double)i / ExactLineSegments)];
        return Trace.Of(label: null, y, y.Select(at => exact(at, time)), Mark.Line, ink).Named($"{label}, exact");
    }

    private static Trace Markers(Phrase label, IReadOnlyList<double> y, IReadOnlyList<double> values, Ink ink)
    {
        List<PlotPoint> points = Thinning.AtMost(MostMarkers, Trace.Of(label, y, values).Points);
        return Trace.Of(label, points, Mark.OpenPoints, ink).Named($"{label}, computed");
    }
}
