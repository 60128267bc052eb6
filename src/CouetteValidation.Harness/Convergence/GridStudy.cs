namespace CouetteValidation.Harness;

/// <summary>One case on one grid of the sweep.</summary>
/// <param name="Newton">The solve.</param>
/// <param name="Picard">The same by the lagged iteration, if it was run.</param>
/// <param name="Error">The largest scaled departure of the four quantities from the grid-converged answer.</param>
internal sealed record SweepRow(SolveResult Newton, SolveResult? Picard, double? Error);

/// <summary>One quantity on the default grid, and its two error bands.</summary>
internal sealed record QuantityConvergence(
    Observable Quantity,
    double Value,
    double Scale,
    Gci? Celik,
    double? CautiousLimit,
    double? Exact
)
{
    /// <summary>Null where there is no exact answer. An absent band holds nothing.</summary>
    public bool? Holds(double? band) => Exact is { } exact ? Abs(Value - exact) <= band + 1e-9 * Scale : null;
}

/// <summary>The study of one case.</summary>
/// <param name="Case">The case.</param>
/// <param name="Default">Its solve on the default grid.</param>
/// <param name="Sweep">The grids asked for.</param>
/// <param name="Quantities">Empty if the default grid failed.</param>
/// <param name="Ladder">The error on each refinement of the default grid.</param>
/// <param name="Smallest">The coarsest of those that, like all finer ones, meets the accuracy.</param>
internal sealed record CaseStudy(
    ReferenceCase Case,
    SolveResult Default,
    IReadOnlyList<SweepRow> Sweep,
    IReadOnlyList<QuantityConvergence> Quantities,
    IReadOnlyList<(int Points, double? Error)> Ladder,
    (int Points, double Stretching)? Smallest
);

/// <summary>How the answers depend on the grid.</summary>
internal sealed record GridStudy(
    Predictor Predictor,
    double Accuracy,
    IReadOnlyList<(int Points, double Stretching)> Invalid,
    IReadOnlyList<CaseStudy> Cases
)
{
    /// <summary>Unless it is asked for, Picard is left out above this many points, where it takes minutes.</summary>
    public const int MostPicardPoints = 1001;

    public static int[] DefaultPoints { get; } = [101, 1001, 10001];

    public static double[] DefaultStretchings { get; } = [0, 1e-6, 1e-4, 1e-1];

    public bool HasExact => Cases.Any(study => study.Quantities.Any(q => q.Exact is not null));

    public static GridStudy Run(
        Predictor predictor,
        IReadOnlyList<ReferenceCase> cases,
        int[] points,
        double[] stretchings,
        SolverMethod? method,
        double accuracy,
        JobControl control
    )
    {
        Audit.WarnOfErrors(cases, control);
        if (!(accuracy is > 0 and < 1))
            throw new InputException(
                Invariant(
                    $"GridStudyOptions.Accuracy is {accuracy}: give a fraction between 0 and 1, such as 0.001 for 0.1 %."
                )
            );
        ILookup<bool, SolverOptions> grids = points
            .Distinct()
            .SelectMany(n => stretchings.Distinct().Select(a => predictor.Options with { Points = n, Stretching = a }))
            .ToLookup(grid => SolverOptions.IsValidGrid(grid.Points!.Value, grid.Stretching!.Value));
        if (!grids[true].Any())
        {
            // The solver says why, and which grid would do.
            (predictor with { Options = grids[false].First() }).Solve(cases[0], null, control.Cancellation);
        }

        var jobs = cases.SelectMany(c => grids[true].Select(grid => (Case: c, Grid: grid))).ToList();
        var solves = control
            .ForGrid(points.Max())
            .Map("Sweeping grids", jobs, job =>
            {
                SolveResult By(SolverMethod how) =>
                    (predictor with { Options = job.Grid with { Method = how } }).Solve(
                        job.Case,
                        null,
                        control.Cancellation
                    );
                return new SweepRow(
                    By(SolverMethod.Newton),
                    method == SolverMethod.Picard || (method is null && job.Grid.Points <= MostPicardPoints)
                        ? By(SolverMethod.Picard)
                        : null,
                    null
                );
            })
            .Chunk(grids[true].Count())
            .ToList();
        CaseStudy[] studies = control.Map("Refining", [.. cases.Zip(solves)], each =>
            Study(predictor, each.First, each.Second, accuracy, control.Cancellation)
        );
        return new GridStudy(
            predictor,
            accuracy,
            [.. grids[false].Select(grid => (grid.Points!.Value, grid.Stretching!.Value))],
            studies
        );
    }

    /// <summary>How many of the values with an exact answer lie within a band, of how many. Values that no grid changes are left out.</summary>
    public (int Held, int Of) Coverage(Func<QuantityConvergence, double?> band)
    {
        bool?[] held =
        [
            .. Cases
                .SelectMany(study => study.Quantities)
                .Where(q => q.Holds(0) == false)
                .Select(q => q.Holds(band(q))),
        ];
        return (held.Count(holds => holds == true), held.Length);
    }

    private static CaseStudy Study(
        Predictor predictor,
        ReferenceCase c,
        SweepRow[] sweep,
        double accuracy,
        CancellationToken cancellation
    )
    {
        SolveResult basis = (predictor with { Options = new SolverOptions() }).Solve(c, null, cancellation);
        if (basis.Solution is not { } solution)
            return new CaseStudy(c, basis, sweep, [], [], null);

        var family = new GridFamily(predictor, c, basis, cancellation);
        Readings? exact = Exact(predictor.Model, solution.Flow);
        Readings reference = exact
            ?? Readings.From(q =>
                family.Celik(16, s => Value(s, q)) is { } fine
                    ? (fine is { Verdict: GridVerdict.Monotonic, Order: > 0.5 } ? fine.Extrapolated : fine.Finest)
                    : null
            );
        double Scale(Observable q) =>
            Abs(q.IsSize ? Max(solution.UTau1, solution.UTau2) : Value(solution, q)) is > 0 and var scale ? scale : 1;
        double? Error(Solution? s) =>
            s is null ? null
            : Observables.Scored.Max(q => Abs(Value(s, q) - reference[q] ?? double.NaN) / Scale(q)) is var worst
            && double.IsNaN(worst)
                ? null
            : worst;

        var ladder = Enumerable
            .Range(-8, 15)
            .Select(step => Pow(2, step / 2.0))
            .Select(refinement => (Points: family.Points(refinement), Error: Error(family.Solve(refinement))))
            .ToList();
        int? smallest = ladder
            .AsEnumerable()
            .Reverse()
            .TakeWhile(rung => rung.Error <= accuracy)
            .Select(rung => (int?)rung.Points)
            .LastOrDefault();
        return new CaseStudy(
            c,
            basis,
            Array.ConvertAll(sweep, row => row with { Error = Error(row.Newton.Solution) }),
            Array.ConvertAll(Observables.Scored.ToArray(), q => new QuantityConvergence(
                q,
                Value(solution, q),
                Scale(q),
                family.Celik(1, s => Value(s, q)),
                family.Limit(s => Value(s, q)),
                exact?[q]
            )),
            ladder,
            smallest is { } n ? (n, basis.Stretching * (basis.Points - 1) / (n - 1)) : null
        );
    }

    private static double Value(Solution solution, Observable quantity) => Readings.Of(solution)[quantity]!.Value;

    private static Readings? Exact(TurbulenceModel model, Flow flow) =>
        ExactSolutions.Find(flow, model) is { } exact
            ? new Quantities(exact.Umax, exact.Uavg, exact.UTau1, exact.UTau2).Over(Readings.None)
            : null;
}
