namespace CouetteValidation.Reports.Numerics;

/// <summary>A grid study on standard output.</summary>
internal sealed class GridStudyView(GridStudyResult study) : IView
{
    private readonly bool hasHeat = study.Observables.Contains(HeatScore.Nusselt);

    /// <summary>What a grid's error is taken over.</summary>
    public string Judged => hasHeat ? "the four quantities, Nu and θ⁺ at mid-gap" : "the four quantities";

    public IEnumerable<Block> Summary()
    {
        List<Block> blocks = [];
        foreach (GridStudyCase c in study.Cases)
        {
            blocks.Add(new Heading($"Case {c.Case.Id}, {ModelLabel.Of(study.Model)}", 2));
            blocks.AddRange(CaseBlocks(c));
        }

        blocks.Add(new Bullets(Remarks()));
        return blocks;
    }

    public IEnumerable<Block> CaseBlocks(GridStudyCase c)
    {
        if (c.Case.Heating is not null)
            yield return new Paragraph(new HeatSetting(c.Case.Conditions, study.Model).InWords());
        if (DuctSetting.Of(c.Case.Conditions) is { } duct)
            yield return new Paragraph(duct.InWords());
        yield return GridStudyTables.Sweep(c, study.Observables);
        yield return GridStudyTables.Convergence(c);
        yield return new Paragraph(SmallestGrid(c));

        // Grids that fail mostly do so for one cause, so the first will do.
        SolveResult? failed = c.Sweep.Select(grid => grid.Newton).FirstOrDefault(solve => !solve.Converged);
        if (c.Default.Converged && failed is not null)
            yield return new Paragraph(
                $"On {Whole(failed.Points)} points with stretching {Given(failed.Stretching)}, "
                    + $"Newton's method {WhyNot(failed)}"
            );
    }

    public List<Phrase> Remarks()
    {
        const string Extrapolation = "an extrapolation from 16 times the default cells";
        string exact = hasHeat ? $"the exact quadrature or, for heat, {Extrapolation}" : "the exact quadrature";
        string reference = study.Coverage is null ? Extrapolation : exact;
        string largest = hasHeat ? $"among {Judged}" : $"of {Judged}'";
        List<Phrase> remarks =
        [
            $"The error is the largest {largest}, against {reference}. "
                + "Friction velocities are scaled by the larger one.",
            "GCI is Celik's three-grid band for the default grid. "
                + "The cautious band, Eça and Hoekstra's, is the one that reports quote.",
        ];
        if (hasHeat)
            remarks.Add(HeatSetting.OfNusselt);
        if (study.Coverage is { Values: > 0 } coverage)
            remarks.Add(
                Invariant(
                    $"Of {coverage.Values} values that depend on the grid, the GCI band contains the exact answer "
                ) + Invariant($"in {coverage.HeldByGci} and the cautious band in {coverage.HeldByCautiousBand}.")
            );
        if (study.InvalidGrids.Count > 0)
        {
            Phrase grids = Phrases.List([.. study.InvalidGrids.Select(InWords)]);
            remarks.Add($"These grids are left out, because the first cell would collapse: {grids}.");
        }

        if (study.Model.Closure is StressClosure && study.Options.Method is null)
            remarks.Add("Picard was not run: it iterates on an eddy viscosity, and this closure has none.");
        if (study.Options.Method is null && study.Cases.Any(c => c.Case.Conditions.VariableProperties is not null))
            remarks.Add("Picard was not run with variable properties, which it cannot take.");
        if (study.Options.Method is null && study.Cases.Any(c => !c.Case.Conditions.IsPlain))
            remarks.Add("Picard was not run in a pipe or under rotation, which it cannot take.");
        if (study.Cases.Any(c => c.Case.Conditions.IsPipe))
            remarks.Add("In a pipe, the points are counted from the wall to the axis.");
        if (study.Cases.Any(c => c.Default.Solution?.IsBlindToRotation == true))
            remarks.Add(SolveAdvice.Blind(study.Model.Id));
        if (study.LeavesOutSomePicard)
            remarks.Add(
                $"Picard was not run above 1,001 points. {Member("SolverMethod.Picard")} runs it on every grid."
            );
        return remarks;
    }

    public Json ToJson() =>
        Json.Document(
            new Json
            {
                ["closure"] = study.Model.Id,
                ["coefficients"] = Json.Coefficients(study.Model),
                ["accuracy"] = study.Options.Accuracy,
                ["coverage"] = study.Coverage is { } coverage ? CoverageJson(coverage) : null,
                ["invalidGrids"] = study.InvalidGrids.Select(GridJson),
                ["cases"] = study.Cases.Select(CaseJson),
            }
        );

    public Sheet ToSheet()
    {
        var sheet = new SheetBuilder<SheetRow>(study.Cases.SelectMany(RowsOf));
        sheet.Add("id", row => row.CaseId);
        return WithFields(sheet).Build();
    }

    private static IEnumerable<SheetRow> RowsOf(GridStudyCase c) =>
        c.Sweep.Select(grid => new SheetRow(c.Case.Id, grid));

    private static Phrase InWords(GridShape grid) => $"{grid.Points} points at {Given(grid.Stretching)}";

    private static GridShape ShapeOf(SolveResult solve) => new(solve.Points, solve.Stretching);

    private static Phrase WhyNot(SolveResult failed)
    {
        Phrase failure = $"did not converge: {failed.FailurePhrase}.";
        return failed.Diagnosis is { } diagnosis ? $"{failure} {SolveAdvice.InFull(diagnosis)}" : failure;
    }

    private static Json GridJson(GridShape grid) =>
        new() { ["points"] = grid.Points, ["stretching"] = grid.Stretching };

    private static Json CoverageJson(GridBandCoverage coverage) =>
        new()
        {
            ["values"] = coverage.Values,
            ["gci"] = coverage.HeldByGci,
            ["cautious"] = coverage.HeldByCautiousBand,
        };

    private static Json ConvergenceJson(ObservableConvergence convergence)
    {
        Json members = convergence.Gci is { } gci ? GciView.Members(gci) : new Json();
        members["value"] = convergence.Value;
        members["cautiousBand"] = convergence.CautiousBand;
        members["exact"] = convergence.Exact;
        return members;
    }

    /// <summary>Only a solve that failed or is doubtful adds its diagnosis.</summary>
    private static Json WithDiagnosis(Json members, SolveResult solve)
    {
        if (solve.Diagnosis is { } diagnosis)
            members["diagnosis"] = JsonParts.Diagnosis(diagnosis);
        return members;
    }

    private Json CaseJson(GridStudyCase c)
    {
        SheetBuilder<SheetRow> fields = WithFields(new([]));
        var members = new Json
        {
            ["id"] = c.Case.Id,
            ["grids"] = RowsOf(c).Select(row => WithDiagnosis(fields.JsonOf(row), row.Grid.Newton)),
            ["defaultGrid"] = WithDiagnosis(GridJson(ShapeOf(c.Default)), c.Default),
            ["smallestGrid"] = c.SmallestGrid is { } smallest ? GridJson(smallest) : null,
            ["quantities"] = Json.Of(c.Convergence, each => each.Observable.Key, ConvergenceJson),
        };
        if (c.Case.Heating is not null)
            new HeatSetting(c.Case.Conditions, study.Model).AddTo(members, closure: members);
        DuctSetting.Of(c.Case.Conditions)?.AddTo(members);
        return members;
    }

    /// <summary>What both the JSON and the CSV say of each grid.</summary>
    private SheetBuilder<SheetRow> WithFields(SheetBuilder<SheetRow> sheet)
    {
        sheet.Add("points", row => row.Grid.Newton.Points);
        sheet.Add("stretching", row => row.Grid.Newton.Stretching);
        sheet.Add("converged", row => row.Grid.Newton.Converged);
        sheet.Add("iterations", row => row.Grid.Newton.Iterations);
        sheet.Add("picardConverged", row => row.Grid.Picard?.Converged);
        sheet.Add("picardIterations", row => row.Grid.Picard?.TotalIterations);
        sheet.Add("firstYPlus", row => row.Grid.Newton.Solution?.FirstYPlus);
        sheet.Add("error", row => row.Grid.Error);
        foreach (Observable observable in study.Observables)
            sheet.Add(observable.Key, row => GridStudyTables.ValueOn(row.Grid, observable));
        return sheet;
    }

    private Phrase SmallestGrid(GridStudyCase c)
    {
        if (!c.Default.Converged)
            return $"On the default grid this case {WhyNot(c.Default)}";
        Phrase accuracy = $"{Given(100 * study.Options.Accuracy)} %";
        if (c.SmallestGrid is not { } grid)
            return $"No grid up to {Whole(c.Refinements[^1].Grid.Points)} points is known to be within {accuracy}.";
        return $"The smallest grid within {accuracy} has {Whole(grid.Points)} points "
            + $"and stretching {Number(grid.Stretching, 3)}.";
    }

    private sealed record SheetRow(string CaseId, SweptGrid Grid);
}
