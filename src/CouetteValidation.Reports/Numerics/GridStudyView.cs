using CouetteValidation.Harness.Files;

namespace CouetteValidation.Reports.Numerics;

internal sealed class GridStudyView(GridStudy study) : IView
{
    public static TextTable Sweep(CaseStudy c) =>
        new(
            ["points", "stretching", "first y⁺", "Uavg", "Uτ1", "error, %", "Newton", "Picard"],
            [
                .. c.Sweep.Select(row =>
                    row.Newton.Solution is var s
                        ? new[]
                        {
                            Whole(row.Newton.Points),
                            Given(row.Newton.Stretching),
                            Number(s?.FirstYPlus, 3),
                            Number(s?.Uavg, 5),
                            Number(s?.UTau1, 5),
                            Number(100 * row.Error, 2),
                            Iterations(row.Newton),
                            Iterations(row.Picard),
                        }
                        : []
                ),
            ]
        );

    public static TextTable Convergence(CaseStudy c) =>
        new(
            [
                Invariant($"<{c.Default.Points} points"),
                "value",
                "<verdict",
                "order",
                "extrapolated",
                "GCI, %",
                "cautious, %",
            ],
            [
                .. c.Quantities.Select(q =>
                    new[]
                    {
                        q.Quantity.Symbol,
                        Number(q.Value, 6),
                        q.Celik is { } gci ? Names.Of(gci.Verdict) : "failed",
                        Fixed(q.Celik?.Order),
                        Number(q.Celik?.Extrapolated, 6),
                        Fixed(100 * q.Celik?.Band / q.Scale, 4),
                        Fixed(100 * q.CautiousLimit / q.Scale, 4),
                    }
                ),
            ]
        );

    public string Smallest(CaseStudy c) =>
        !c.Default.Converged ? $"On the default grid this case did not converge: {c.Default.Failure}."
        : c.Smallest is var (points, stretching)
            ? $"The smallest grid within {Given(100 * study.Accuracy)} % has {points} points and stretching {Number(stretching, 3)}."
        : $"No grid up to {c.Ladder[^1].Points} points is known to be within {Given(100 * study.Accuracy)} %.";

    public IEnumerable<string> Remarks()
    {
        yield return $"The error is the largest of the four quantities', against {(study.HasExact ? "the exact quadrature" : "an extrapolation from 16 times the default cells")}. Friction velocities are scaled by the larger one.";
        yield return "GCI is Celik's three-grid band for the default grid. The cautious band, Eça and Hoekstra's, is the one that reports quote.";
        var (plain, cautious) = (study.Coverage(q => q.Celik?.Band), study.Coverage(q => q.CautiousLimit));
        if (plain.Of > 0)
            yield return Invariant(
                $"Of {plain.Of} values that depend on the grid, the GCI band holds the exact answer in {plain.Held} and the cautious band in {cautious.Held}."
            );
        if (study.Invalid.Count > 0)
            yield return $"Left out, because the first cell would collapse: {Phrases.List([.. study.Invalid.Select(grid => $"{grid.Points} points at {Given(grid.Stretching)}")])}.";
        if (study.Cases.SelectMany(c => c.Sweep).Select(row => row.Picard is null).Distinct().Count() > 1)
            yield return "Picard was not run above 1,001 points; SolverMethod.Picard runs it on every grid.";
    }

    public IEnumerable<Block> Summary() =>
        [
            .. study.Cases.SelectMany(c =>
                (Block[])
                    [
                        new Heading($"Case {c.Case.Id}, {ModelLabel.Of(study.Predictor.Model)}", 2),
                        Sweep(c),
                        Convergence(c),
                        new Paragraph(Smallest(c)),
                    ]
            ),
            new Bullets([.. Remarks()]),
        ];

    public Json ToJson() =>
        Json.Document(
            new Json
            {
                ["closure"] = study.Predictor.Model.Id,
                ["coefficients"] = Json.Coefficients(study.Predictor.Model),
                ["accuracy"] = study.Accuracy,
                ["coverage"] = !study.HasExact
                    ? null
                    : new Json
                    {
                        ["values"] = study.Coverage(q => q.CautiousLimit).Of,
                        ["gci"] = study.Coverage(q => q.Celik?.Band).Held,
                        ["cautious"] = study.Coverage(q => q.CautiousLimit).Held,
                    },
                ["invalidGrids"] = study.Invalid.Select(GridOf),
                ["cases"] = study.Cases.Select(c => new Json
                {
                    ["id"] = c.Case.Id,
                    ["grids"] = c.Sweep.Select(row =>
                        Json.Of(Columns(row), column => column.Key, column => column.Value)
                    ),
                    ["defaultGrid"] = GridOf((c.Default.Points, c.Default.Stretching)),
                    ["smallestGrid"] = c.Smallest is { } smallest ? GridOf(smallest) : null,
                    ["quantities"] = Json.Of(
                        c.Quantities,
                        q => q.Quantity.Key,
                        q =>
                        {
                            Json members = q.Celik is { } gci ? GciView.Members(gci) : new Json();
                            (members["value"], members["cautiousBand"], members["exact"]) = (
                                q.Value,
                                q.CautiousLimit,
                                q.Exact
                            );
                            return members;
                        }
                    ),
                }),
            }
        );

    public Sheet ToSheet() =>
        new(
            ["id", .. Columns(study.Cases[0].Sweep[0]).Select(column => column.Key)],
            study.Cases.SelectMany(c =>
                c.Sweep.Select(row => (object?[])[c.Case.Id, .. Columns(row).Select(column => column.Value)])
            )
        );

    private static Json GridOf((int Points, double Stretching) grid) =>
        new() { ["points"] = grid.Points, ["stretching"] = grid.Stretching };

    private static string Iterations(SolveResult? result) =>
        result is null ? None
        : result.Converged ? Whole(result.Iterations)
        : $"failed at {result.TotalIterations}";

    private static (string Key, object? Value)[] Columns(SweepRow row) =>
        [
            ("points", row.Newton.Points),
            ("stretching", row.Newton.Stretching),
            ("converged", row.Newton.Converged),
            ("iterations", row.Newton.Iterations),
            ("picardConverged", row.Picard?.Converged),
            ("picardIterations", row.Picard?.TotalIterations),
            ("firstYPlus", row.Newton.Solution?.FirstYPlus),
            ("error", row.Error),
            .. Observables.Scored.Select(q =>
                (q.Key, (object?)(row.Newton.Solution is { } s ? Readings.Of(s)[q] : null))
            ),
        ];
}
