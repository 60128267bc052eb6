namespace CouetteValidation.Reports.Curves;

/// <summary>
/// The profiles of each job's result, which are made only as they are written. They go source by source: pandas guesses
/// a column's type block by block, and a long stretch of cases with numbers for ids would give it two types.
/// </summary>
internal static class JobCurves
{
    private const string Doubtful = "measured:doubtful";
    private const string Recorded = "baseline";
    private const string Assessed = "run";

    public static IEnumerable<FlowCurves> Of(Assessment assessment) =>
        Measured(assessment.Cases.Select(result => result.Case)).Concat(Computed(assessment));

    public static IEnumerable<FlowCurves> Of(Ranking ranking) =>
        Measured(ranking.Cases).Concat(ranking.Models.SelectMany(model => Computed(model.Assessment)));

    public static IEnumerable<FlowCurves> Of(Assessment before, BestFit fit) =>
        Of(before).Concat(fit.After.Cases.Select(result => Computed(result, $"{before.Name}:fitted")));

    public static IEnumerable<FlowCurves> Of(RegressionResult result)
    {
        IEnumerable<RecordedCase> records = result.Assessment.Cases.Select(result.RecordOf).OfType<RecordedCase>();
        return Of(result.Assessment).Concat(records.Select(record => AtStations(record, result.Baseline.Stations)));
    }

    public static IEnumerable<FlowCurves> Of(SingleFlowResult result)
    {
        foreach (FlowCurves flow in Measured(result.Case is { } c ? [c] : []))
            yield return flow;
        yield return FlowCurves.Of(result.Case?.Id ?? "flow", SourceOf(result.Model), result.Solve.Solution);
    }

    public static IEnumerable<FlowCurves> Of(GridStudyResult study)
    {
        string model = SourceOf(study.Model);
        foreach (FlowCurves flow in Measured(study.Cases.Select(c => c.Case)))
            yield return flow;
        foreach (GridStudyCase c in study.Cases)
            yield return FlowCurves.Of(c.Case.Id, model, c.Default.Solution);
        for (int grid = 0; grid < study.Cases[0].Sweep.Count; grid++)
        {
            foreach (GridStudyCase c in study.Cases)
            {
                SolveResult solve = c.Sweep[grid].Newton;
                string source = Invariant($"{model}:points={solve.Points}:stretching={solve.Stretching}");
                yield return FlowCurves.Of(c.Case.Id, source, solve.Solution);
            }
        }
    }

    /// <summary>An unsteady laminar flow has no wall units.</summary>
    public static IEnumerable<FlowCurves> Of(TransientStudyResult study)
    {
        foreach (TransientRun run in study.Runs)
        {
            string caseId = Invariant($"{Names.Of(study.Problem)}:re={run.Reynolds}");
            foreach (TransientComparison profile in run.Profiles)
            {
                string when = Invariant($"points={profile.Y.Count}:t={profile.Time}");
                yield return Velocity(caseId, $"computed:{when}", new Curve(profile.Y, profile.U));
                yield return Velocity(caseId, $"exact:{when}", new Curve(profile.Y, profile.Exact));
            }
        }
    }

    /// <summary>The run and its closure are in the run's frame and units, and the nearest case is in its own.</summary>
    public static IEnumerable<FlowCurves> Of(RunAssessment assessment)
    {
        OutsideRun run = assessment.Run;
        foreach (FlowCurves flow in Measured(assessment.Reference is { } reference ? [reference.Nearest] : []))
            yield return flow;
        yield return new FlowCurves(assessment.Name, Assessed)
        {
            Profiles = new Soundness(run).IsSteadyFlow ? run.Profiles : ProfileSet.None,
            Scale = WallScale.Of(run.Flow.Gap, run.Flow.Nu, run.State.UTau1),
        };
        if (assessment.Closure is { } closure)
            yield return InFrameOfRun(closure, assessment);
    }

    private static string SourceOf(TurbulenceModel model) => SourceOf(ModelLabel.Of(model));

    /// <summary>A model of the user's may be called what another source is.</summary>
    private static string SourceOf(string model) =>
        model is FlowCurves.Measured or Doubtful or Recorded or Assessed ? $"{model}:computed" : model;

    private static FlowCurves Velocity(string caseId, string source, Curve curve) =>
        new(caseId, source) { Profiles = ProfileSet.None.With(ProfileQuantity.U, curve) };

    /// <summary>The points as they were read: half a profile is not mirrored.</summary>
    private static IEnumerable<FlowCurves> Measured(IEnumerable<ReferenceCase> cases)
    {
        foreach (ReferenceCase c in cases)
        {
            if (c.Profile is not { } profile)
            {
                if (ReferenceCases.IsBuiltIn(c))
                    yield return new FlowCurves(c.Id, FlowCurves.Measured);
                continue;
            }

            var scale = WallScale.Of(c.Gap, c.Nu, c.Measured.Utau1);
            ProfileSet profiles = profile.Statistics.With(ProfileQuantity.U, profile.Points);
            yield return new FlowCurves(c.Id, FlowCurves.Measured) { Profiles = profiles, Scale = scale };
            if (profile.Doubtful.Y.Count > 0)
                yield return Velocity(c.Id, Doubtful, profile.Doubtful) with
                {
                    Scale = scale,
                };
        }
    }

    private static IEnumerable<FlowCurves> Computed(Assessment assessment)
    {
        string source = SourceOf(ModelLabel.NameOf(assessment));
        return assessment.Cases.Select(result => Computed(result, source));
    }

    private static FlowCurves Computed(CaseResult result, string source)
    {
        ReferenceCase c = result.Case;
        if (!result.Converged)
            return new FlowCurves(c.Id, source);
        if (result.Prediction.Solve is { } solve)
            return FlowCurves.Of(c.Id, source, solve().Solution);
        return new FlowCurves(c.Id, source)
        {
            Profiles = result.Prediction.Profiles(),
            Scale = WallScale.Of(c.Gap, c.Nu, result.Prediction.Values.Utau1),
        };
    }

    private static FlowCurves AtStations(RecordedCase record, IReadOnlyList<double> stations)
    {
        ReferenceCase c = record.Case;
        double[] y = [.. stations.Select(station => station * c.Gap)];
        Curve? CurveOf(ProfileQuantity quantity) =>
            record.AtStations(quantity) is { } values
                ? new Curve(y, [.. values.Select(value => value ?? double.NaN)])
                : null;
        return new FlowCurves(c.Id, Recorded)
        {
            Profiles = ProfileSet.From(CurveOf),
            Scale = WallScale.Of(c.Gap, c.Nu, record.Computed[Observables.Utau1]),
        };
    }

    /// <summary>It was solved as seen from the wall of larger stress. A second turn undoes the first.</summary>
    private static FlowCurves InFrameOfRun(RunClosure closure, RunAssessment assessment)
    {
        Solution solution = closure.Upright;
        FlowTurn turn = assessment.Upright.Turn;
        double gap = solution.Flow.Gap;
        var upright = FlowCurves.Of(assessment.Name, SourceOf(closure.Model), solution);
        OutsideRun asRun = assessment.Upright.Run with { Profiles = upright.Profiles, WallSpeed = solution.WallSpeed };
        FlowCurves turned = upright with { Profiles = turn.Apply(asRun).Profiles };
        if (!turn.SwapsWalls)
            return turned;

        IEnumerable<CurvePoint> viscosity = upright.EddyViscosity!.Points();
        return turned with
        {
            EddyViscosity = Curve.Sorted(viscosity.Select(point => point with { Y = gap - point.Y })),
            Scale = WallScale.Of(gap, solution.Flow.Nu, solution.UTau2),
        };
    }
}
