using CouetteValidation.Harness.Formats.OpenFoam;

namespace CouetteValidation.Harness;

/// <summary>Weighs what a case shows of whether a steady run has settled, the strongest evidence first.</summary>
/// <param name="folder">The case.</param>
/// <param name="line">The result.</param>
/// <param name="model">Its turbulence model.</param>
/// <param name="log">What the solver printed for its time, if that is there.</param>
internal sealed class FoamConvergence(CaseFolder folder, FoamLine line, FoamModel model, SolverLog? log)
{
    private const string RunOn = "Raise endTime, or tighten residualControl, and continue the run.";

    // A scaled residual between these two shows nothing: what it means depends on the mesh and the relaxation.
    public const double LargeResidual = 1e-4;
    private const double SmallResidual = 1e-8;

    // Likewise for the change in U between two times, as a share of the largest speed.
    private const double LargeChange = 2e-3;
    private const double SmallChange = 2e-4;

    // Likewise for how far the stress is from the straight line of a steady flow, as a share of the largest.
    private const double LargeBend = 0.02;
    private const double SmallBend = 1e-3;

    /// <param name="earlier">The result at the time before, if there is one.</param>
    /// <param name="isPeriodic">False between an inlet and an outlet, where inertia may bend the stress.</param>
    public RunEvidence Evidence(Func<IFoamResult?> earlier, bool isPeriodic)
    {
        string time = line.Result.Time.Name;
        KeyValuePair<string, double>? worst = WorstResidual();
        if (worst is { Value: not <= LargeResidual } large)
            return RunEvidence.Against($"{Quoted(large)} {RunOn}");
        double? bend = isPeriodic && InterpolatesLinearly() ? Bend() : null;
        if (bend > LargeBend)
            return RunEvidence.Against($"At time {time}, {InWords(bend.Value)}. {RunOn}");
        if (log?.SaysConverged == true)
            return RunEvidence.For($"The solver met its residualControl at time {time}.");
        if (worst is { Value: <= SmallResidual } small)
            return RunEvidence.For($"At time {time}, no residual is above {small.Value:G2}.");

        var stop = new FoamStop(folder, line.Result.Time.Time);
        if (log is null && bend is not > SmallBend && stop.IsByResidualControl)
            return RunEvidence.For(
                $"The solver stopped at time {time}, before endTime, as it does on meeting residualControl."
            );
        IFoamResult? before = earlier();
        if (before is not null && Compared(before) is { } change)
            return change;

        // Alone, that proves nothing: many cases ask for a residual of p, which is only noise in this flow.
        string ranOut = $"The solver reached endTime, {time}, without meeting its residualControl";
        if (stop.HasRunOut && bend > SmallBend)
            return RunEvidence.Against($"It has not converged. {ranOut}, and {InWords(bend.Value)}. {RunOn}");
        // Sampling may bend the stress a little, but the solver's own fields have it straight.
        if (line.Result is FieldResult && bend > SmallBend)
            return RunEvidence.Against($"It has not converged. At time {time}, {InWords(bend.Value)}. {RunOn}");
        if (worst is { } middling)
            return RunEvidence.Open(
                $"{Quoted(middling)} That is inconclusive: continue the run down to {SmallResidual:G1} or less."
            );
        if (stop.HasRunOut)
            return RunEvidence.Open($"{ranOut}, and there is no log to show how near it came.");
        if (before is null)
            return RunEvidence.NoSignOfConvergence;
        return RunEvidence.Open(
            $"The files hold no residuals, and the change since time {before.Time.Name} is inconclusive."
        );
    }

    private static Phrase InWords(double bend) =>
        $"the shear stress is {Phrases.PerCent(bend)} off the straight line that it has in a steady flow";

    private Phrase Quoted(KeyValuePair<string, double> residual) =>
        $"At time {line.Result.Time.Name}, the residual of {residual.Key} is {residual.Value:G2}.";

    /// <summary>The residuals of p and of the velocity across the flow are only rounding noise.</summary>
    private KeyValuePair<string, double>? WorstResidual()
    {
        const double DeadTurbulence = 1e-3;
        if (log is null)
            return null;
        string streamwise = $"U{line.Frame.Along.Axis}";
        List<string> telling = [streamwise];
        // So are those of a turbulence that has died out.
        if (line.Scalars("nut")?.Max() is not { } nut || nut > DeadTurbulence * line.Nu)
            telling.AddRange("k", "omega", "epsilon", "nuTilda", "v2", "Rxx", "Ryy", "Rzz");
        KeyValuePair<string, double>[] residuals = [.. log.Residuals.Where(each => telling.Contains(each.Key))];
        return residuals.Length > 0 ? residuals.MaxBy(each => each.Value) : null;
    }

    /// <summary>With another scheme, such as harmonic, the solver has other stresses at the faces.</summary>
    private bool InterpolatesLinearly()
    {
        FoamDictionary? schemes = folder.Read("system/fvSchemes")?.Section("laplacianSchemes");
        FoamEntry? scheme = schemes?["laplacian(nuEff,U)"] ?? schemes?["default"];
        return scheme is null || scheme.Items is [_, FoamWord { Text: "linear" }, ..];
    }

    /// <summary>The furthest that the stress is from a straight line, as a share of the largest stress.</summary>
    private double? Bend()
    {
        const int FewestFaces = 3;
        double[]? nut = line.EddyViscosity(model);
        bool hasSolversStress = model.IsLinear && line.Result.IsAtCells && !line.Result.IsAveraged();
        if (!hasSolversStress || nut is null || line.U.Length <= FewestFaces)
            return null;
        FaceStress[] faces = line.InnerStresses(nut);
        FaceStress first = faces[0];
        FaceStress last = faces[^1];
        double Distance(FaceStress face) =>
            Abs(face.Total - double.Lerp(first.Total, last.Total, (face.Y - first.Y) / (last.Y - first.Y)));
        double beyondRounding = faces.Max(face => Distance(face) - face.Error) - Max(first.Error, last.Error);
        return beyondRounding / faces.Max(face => Abs(face.Total));
    }

    private RunEvidence? Compared(IFoamResult before)
    {
        IFoamResult now = line.Result;
        if (before.VelocityField() != now.VelocityField() || before.Heights.Length != now.Heights.Length)
            return null;
        double change = now.Velocities().Zip(before.Velocities(), (a, b) => (a - b).Length).Max() / line.U.Max(Abs);
        string between = $"between the times {before.Time.Name} and {now.Time.Name}";
        if (change > LargeChange)
            return RunEvidence.Against($"U changed by {100 * change:G2} % {between}. {RunOn}");

        // Times that are close differ little in any run, so the change is scaled up to the run's whole length.
        double overRun = Max(change, now.Rounding) * now.Time.Time / (now.Time.Time - before.Time.Time);
        return overRun <= SmallChange
            ? RunEvidence.For($"U changed by less than {100 * SmallChange} % {between}.")
            : null;
    }
}
