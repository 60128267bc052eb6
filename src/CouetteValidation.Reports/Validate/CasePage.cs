using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Validate;

internal sealed class CasePage(CaseResult result, Assessment assessment)
{
    public const int LongestIdInCaption = 60;

    private const double FigureHeight = 172;
    private const double FailureFigureHeight = 170;
    private const double SimulationFigureHeight = 145;

    // Four rows then fit the page.
    private const double HeightWithHeat = 108;
    private const int MostFiguresInPairs = 6;

    // With the five figures that every closure has, these fill three rows.
    private const int MostFieldFigures = 4;

    private readonly ReferenceCase c = result.Case;
    private readonly IReadOnlyList<double>? residuals = result.Kept?.Residuals;
    private readonly bool suppliesStress = assessment.Contender.Model?.Closure is StressClosure;

    private FlowCurves Flow => field ??= result.Curves;

    /// <summary>Nu alone needs none, since it stands beside its budget.</summary>
    private bool HasTableOfLandmarks =>
        c.Measurements.Present.Any(each => each.IsLandmark && each != HeatScore.Nusselt);

    /// <summary>The computed curve over its own Uτ, and the measured points over theirs.</summary>
    public static IEnumerable<Trace> InWallUnits(CaseResult result, Curve curve, Wall wall, string label, Ink ink)
    {
        ReferenceCase c = result.Case;
        QuantityError friction = result[Observables.FrictionAt(wall)];
        var directions = WallDirections.Of(c, curve);
        Trace computed = ProfileFigures.InWallUnits(curve, c, wall, directions, friction.Computed);
        yield return computed with
        {
            Label = label,
            Name = $"{label}, computed",
            Ink = ink,
        };
        if (c.Profile?.Points is not { } points)
            yield break;

        Trace measured = ProfileFigures.InWallUnits(points, c, wall, directions, friction.Measured);
        Mark mark = Thinning.IsDense(c) ? Mark.Dashed : Mark.OpenPoints;
        yield return measured with
        {
            Name = $"{label}, {ProfileFigures.SourceOf(c)}",
            Mark = mark,
            Ink = ink,
        };
    }

    public List<Block> Blocks(bool startsPage) => [.. Tables(startsPage), .. Figures()];

    /// <summary>The heading, the tables and the notes.</summary>
    public List<Block> Tables(bool startsPage)
    {
        List<Block> blocks = [new Heading(CaseFacts.Title(c), 2, startsPage), CaseFacts.Of(result)];
        foreach (IEnumerable<Observable> ofOneUnit in Tabulated().GroupBy(observable => observable.Unit))
            blocks.Add(BudgetTable.Of(result, [.. ofOneUnit]));
        if (HasTableOfLandmarks)
            blocks.Add(LandmarkTables.SideBySide(result));
        Phrase notes = Joined(" ", Notes());
        if (!notes.IsEmpty())
            blocks.Add(new Paragraph(notes, IsNote: true));

        return blocks;
    }

    private IEnumerable<Observable> Tabulated()
    {
        IEnumerable<Observable> ofFlow = result.TestsHeatAlone ? [] : assessment.Observables;
        return c.Heating is null ? ofFlow : ofFlow.Append(HeatScore.Nusselt);
    }

    private IEnumerable<Block> Figures()
    {
        List<Figure> ofHeat = c.Heating is null ? [] : SimulationFigures.Of(result)?.OfHeat() ?? [];
        if (result.TestsHeatAlone && ofHeat.Count > 0)
            return [HeatAlone(ofHeat)];
        FigureGrid? grid = Turbulence(Flow.Velocity) ?? (Flow.Velocity is { } curve ? MeanFlow(curve) : null);
        if (grid is null)
            return ProfileFigures.FailedIteration(residuals ?? [], FailureFigureHeight);
        grid = grid with { Rows = [.. grid.Rows.Select(InDuct)] };
        return [ofHeat.Count == 0 ? grid : grid with { Rows = [.. grid.Rows, ofHeat], Height = HeightWithHeat }];
    }

    private Figure[] InDuct(IEnumerable<Figure> row) =>
        [.. row.Select(each => ProfileFigures.InDuct(each, c.Conditions))];

    private FigureGrid HeatAlone(List<Figure> ofHeat)
    {
        List<Figure> figures = [.. ofHeat];
        if (SimulationFigures.Of(result)!.Velocity() is { } velocity)
            figures.Add(velocity);
        if (residuals is not null)
            figures.AddRange([EddyViscosity(), ProfileFigures.Residuals(residuals)]);
        Phrase caption = $"Case {Clipped(c.Id, LongestIdInCaption)}. {SimulationFigures.Legend(c)}";
        if (suppliesStress)
            caption += $" {ProfileFigures.EquivalentViscosity}";
        return FigureGrid.Of(figures, 2, FigureHeight, caption);
    }

    private Figure EddyViscosity()
    {
        Trace viscosity = ProfileFigures.ViscosityRatio(Flow).Named("computed");
        return new Figure("Eddy viscosity", ProfileFigures.Across, new Axis($"{Symbols.NuT}/ν"), [viscosity]);
    }

    private IEnumerable<Phrase> Notes()
    {
        if (result.Prediction.ExplainedFailure is { } failure)
            yield return $"This case {failure}";
        if (result.Uncertainty is not null)
            yield return "Each u is a standard uncertainty, and ᵃ marks an assumed one.";
        if (HasTableOfLandmarks && Observables.Landmarks.Any(landmark => result[landmark].IsWithinScatter == true))
            yield return LandmarkTables.Legend(isScatter: !c.DependsOnHeat && c.Family != FlowFamily.Rotating);
        SolveFacts? facts = result.Prediction.Facts;
        if (facts?.WallCells is { } walls)
            yield return $"The solve took {Count(facts.Iterations, "iteration")} on {WallCellView.InWords(walls)}.";
        else if (facts?.FirstYPlus is { } firstYPlus)
            yield return $"The solve took {Count(facts.Iterations, "iteration")} on {Count(facts.Points, "point")}, "
                + $"with stretching {Number(facts.Stretching, 3)} and first y⁺ {Number(firstYPlus, 2)}.";
        if (result.Prediction.RelativeGridUncertainty is { } gridUncertainty)
            yield return $"The values are at zero cell size. {GridLimitView.InWords(gridUncertainty)}";
        if (facts is { IsCollapsed: true })
            yield return Sentence(SolveAdvice.Collapsed("the closure"));
        if (result.ProfileRms is { } rms)
            yield return $"The profile's RMS error is {Number(rms, 2)} m/s, or "
                + $"{Fixed(100 * result.RelativeProfileRms, 1)} % of {Symbols.Umax}.";
        if (result.HiddenPoints > 0)
            yield return $"The walls' cells hide {Count(result.HiddenPoints, "measured point")}.";
        if (result.Uncertainty?.BranchEnd is { } end)
            yield return SolveAdvice.Jump(end);
        foreach (Phrase note in result.Prediction.NotePhrases)
            yield return note;
        foreach (AuditFinding finding in assessment.Audit.Findings.Where(finding => finding.CaseId == c.Id))
            yield return $"Audit of the data: {finding.Phrase}";
    }

    public Figure Velocity(Curve curve)
    {
        Trace[] speeds =
        [
            ProfileFigures.Against("computed", curve, c.Gap),
            .. BandsView.OfVelocity(BandsView.Of(assessment, result), c.Gap),
            .. ProfileFigures.Measured(c),
        ];
        return new Figure("Velocity", ProfileFigures.Across, ProfileFigures.Speed, speeds);
    }

    /// <summary>Null unless the case is a simulation, and the prediction has something to show in wall units.</summary>
    private FigureGrid? Turbulence(Curve? curve)
    {
        // Those plots show wall 1's half, and a rotating channel's halves differ.
        if (c.Family == FlowFamily.Rotating)
            return null;
        if (!SimulationFigures.AreFor(result) || SimulationFigures.Of(result)?.OfFlow() is not { Count: > 0 } figures)
            return null;
        if (curve is not null)
            figures.Add(Velocity(curve));
        if (residuals is not null && figures.Count < MostFiguresInPairs)
            figures.Add(ProfileFigures.Residuals(residuals));

        Phrase caption = $"Case {Clipped(c.Id, LongestIdInCaption)}. {SimulationFigures.Legend(c)}";
        string wall = c.Conditions.IsPipe ? "the wall" : "wall 1";
        if (Flow.Profiles[ProfileQuantity.Uv] is not null)
            caption += $" {Symbols.NuT} is −uv/(dU/dy), left out where the stress is below 5 % of {wall}'s.";
        return FigureGrid.Of(figures, figures.Count > MostFiguresInPairs ? 3 : 2, SimulationFigureHeight, caption);
    }

    private FigureGrid MeanFlow(Curve curve)
    {
        Figure velocity = Velocity(curve);
        bool isPipe = c.Conditions.IsPipe;
        IEnumerable<Trace> lower = InWallUnits(result, curve, Wall.Lower, isPipe ? "wall" : "wall 1", Ink.Series(0));
        IEnumerable<Trace> upper = isPipe ? [] : InWallUnits(result, curve, Wall.Upper, "wall 2", Ink.Series(1));
        Figure wallUnits = ProfileFigures.WallUnits("Wall units", lower.Concat(upper));
        List<Figure> rest = [wallUnits];
        List<Figure> fields = [];
        if (residuals is not null)
        {
            fields = ProfileFigures.Fields(Flow, MostFieldFigures);
            rest.Add(ProfileFigures.Stress(Flow, suppliesStress));
            rest.Add(EddyViscosity());
            rest.Add(ProfileFigures.Residuals(residuals));
            rest.AddRange(fields.Take(MostFieldFigures));
        }

        Phrase symbols = c.Profile is null
            ? ""
            : Phrased($"Open symbols are measured, and in wall units are scaled by the measured {Symbols.UTau}. ");
        if (Thinning.IsDense(c))
            symbols =
                $"Open symbols and dashed lines are measured, and the lines are scaled by the measured "
                + $"{Symbols.UTau}. ";
        Phrase units = isPipe
            ? "Profiles run from the wall to the axis."
            : Phrased($"Each wall's units use its own {Symbols.UTau}.");
        Phrase caption = $"Case {Clipped(c.Id, LongestIdInCaption)}. {symbols}{units}";
        if (wallUnits.Y.Min < 0)
            caption += $" {WallDirections.Convention}";
        if (suppliesStress)
            caption += $" {ProfileFigures.EquivalentViscosity}";
        if (fields.Count > MostFieldFigures)
            caption += $" Not drawn: {Joined(", ", fields.Skip(MostFieldFigures).Select(each => each.Title))}.";

        // The table of a rotating channel's landmarks takes some of the room.
        double height = c.Family == FlowFamily.Rotating ? SimulationFigureHeight : FigureHeight;

        // Three rows fit the page. The velocity has the first to itself if the others fit into two.
        return rest.Count switch
        {
            <= 4 => new FigureGrid(
                [
                    [velocity],
                    .. rest.Chunk(2),
                ],
                height,
                caption
            ),
            5 => FigureGrid.Of([velocity, .. rest], 2, height, caption),
            _ => FigureGrid.Of([velocity, .. rest], 3, height, caption),
        };
    }
}
