namespace CouetteValidation.Harness;

/// <summary>
/// Every point of every profile of a job's result. This is a job of its own, since a large run must solve each case
/// again for it. The profiles go source by source: pandas guesses a column's type block by block, and a long stretch of
/// cases with numbers for ids would give it two types.
/// </summary>
internal sealed class JobCurves(IEnumerable<SourceCurves> flows)
{
    private const string Doubtful = "measured:doubtful";
    private const string Recorded = "baseline";
    private const string Assessed = "run";

    /// <summary>Each is made only when its turn comes, so that one solution at a time is in memory.</summary>
    public IEnumerable<SourceCurves> Flows => flows;

    public static JobCurves Of(Assessment assessment) => new(OfCases(assessment));

    public static JobCurves Of(Ranking ranking) =>
        new(Measured(ranking.Cases).Concat(ranking.Models.SelectMany(model => Computed(model.Assessment))));

    public static JobCurves Of(Assessment before, BestFit fit) =>
        new(OfCases(before).Concat(fit.After.Cases.Select(result => Computed(result, $"{before.Name}:fitted"))));

    public static JobCurves Of(RegressionResult result)
    {
        SourceCurves AtStations(RecordedCase record) =>
            SourceCurves.Of(record.Case.Id, Recorded, ResultCurves.Of(record, result.Baseline.Stations));

        IEnumerable<RecordedCase> records = result.Assessment.Cases.Select(result.RecordOf).OfType<RecordedCase>();
        return new JobCurves(OfCases(result.Assessment).Concat(records.Select(AtStations)));
    }

    public static JobCurves Of(SingleFlowResult result) => new(OfFlow(result));

    public static JobCurves Of(GridStudyResult study) => new(OfGrids(study));

    public static JobCurves Of(TransientStudyResult study) => new(OfTimes(study));

    public static JobCurves Of(RunAssessment assessment) => new(OfRun(assessment));

    private static IEnumerable<SourceCurves> OfCases(Assessment assessment) =>
        Measured(assessment.Cases.Select(result => result.Case)).Concat(Computed(assessment));

    private static IEnumerable<SourceCurves> OfFlow(SingleFlowResult result)
    {
        foreach (SourceCurves flow in Measured(result.Case is { } c ? [c] : []))
            yield return flow;
        yield return SourceCurves.Of(result.Case?.Id ?? "flow", SourceOf(result.Model), result.Solve.Solution);
    }

    private static IEnumerable<SourceCurves> OfGrids(GridStudyResult study)
    {
        string model = SourceOf(study.Model);
        foreach (SourceCurves flow in Measured(study.Cases.Select(c => c.Case)))
            yield return flow;
        foreach (GridStudyCase c in study.Cases)
            yield return SourceCurves.Of(c.Case.Id, model, c.Default.Solution);
        for (int grid = 0; grid < study.Cases[0].Sweep.Count; grid++)
        {
            foreach (GridStudyCase c in study.Cases)
            {
                SolveResult solve = c.Sweep[grid].Newton;
                string source = Invariant($"{model}:points={solve.Points}:stretching={solve.Stretching}");
                yield return SourceCurves.Of(c.Case.Id, source, solve.Solution);
            }
        }
    }

    /// <summary>An unsteady laminar flow has no wall units.</summary>
    private static IEnumerable<SourceCurves> OfTimes(TransientStudyResult study)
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
    private static IEnumerable<SourceCurves> OfRun(RunAssessment assessment)
    {
        foreach (SourceCurves flow in Measured(assessment.Reference?.Cases ?? []))
            yield return flow;
        yield return assessment.IsSteadyFlow
            ? SourceCurves.Of(assessment.Name, Assessed, ResultCurves.Of(assessment.Run))
            : new SourceCurves(assessment.Name, Assessed);
        if (assessment.Closure is { } closure)
            yield return InFrameOfRun(closure, assessment);
    }

    private static string SourceOf(TurbulenceModel model) => SourceOf(ModelLabel.Of(model));

    /// <summary>A model of the user's may be called what another source is.</summary>
    private static string SourceOf(string model) =>
        model is SourceCurves.Measured or Doubtful or Recorded or Assessed ? $"{model}:computed" : model;

    private static SourceCurves Velocity(string caseId, string source, Curve curve) =>
        new(caseId, source) { Profiles = ProfileSet.None.With(ProfileQuantity.U, curve) };

    /// <summary>The points as they were read: half a profile is not mirrored.</summary>
    private static IEnumerable<SourceCurves> Measured(IEnumerable<ReferenceCase> cases)
    {
        foreach (ReferenceCase c in cases)
        {
            if (c.Profile is not { } profile)
            {
                if (ReferenceCases.IsBuiltIn(c))
                    yield return new SourceCurves(c.Id, SourceCurves.Measured);
                continue;
            }

            WallScale? scale = c.WallScale;
            ProfileSet profiles = profile.Statistics.With(ProfileQuantity.U, profile.Points);
            yield return new SourceCurves(c.Id, SourceCurves.Measured) { Profiles = profiles, Scale = scale };
            if (profile.Doubtful.Y.Count > 0)
                yield return Velocity(c.Id, Doubtful, profile.Doubtful) with
                {
                    Scale = scale,
                };
        }
    }

    private static IEnumerable<SourceCurves> Computed(Assessment assessment)
    {
        string source = SourceOf(ModelLabel.NameOf(assessment));
        return assessment.Cases.Select(result => Computed(result, source));
    }

    private static SourceCurves Computed(CaseResult result, string source)
    {
        ReferenceCase c = result.Case;
        if (!result.Converged)
            return new SourceCurves(c.Id, source);
        if (result.Prediction.Solve is { } solve)
            return SourceCurves.Of(c.Id, source, solve().Solution);
        return SourceCurves.Of(c.Id, source, result.Curves);
    }

    /// <summary>It was solved as seen from the wall of larger stress. A second turn undoes the first.</summary>
    private static SourceCurves InFrameOfRun(RunClosure closure, RunAssessment assessment)
    {
        Solution solution = closure.Upright;
        FlowTurn turn = assessment.Upright.Turn;
        double gap = solution.Flow.Gap;
        var upright = SourceCurves.Of(assessment.Name, SourceOf(closure.Model), solution);
        OutsideRun asRun = assessment.Upright.Run with { Profiles = upright.Profiles, WallSpeed = solution.WallSpeed };
        SourceCurves turned = upright with { Profiles = turn.Apply(asRun).Profiles };
        if (!turn.SwapsWalls)
            return turned;

        IEnumerable<CurvePoint> viscosity = upright.EddyViscosity!.Points();
        return turned with
        {
            EddyViscosity = Curve.Sorted(viscosity.Select(point => point with { Y = gap - point.Y })),
            Scale = WallScale.Of(gap, solution.Flow.NuAtWall2, solution.UTau2),
        };
    }
}
