namespace CouetteValidation.Reports.Validate;

/// <summary>How a result was obtained, in enough detail to repeat it.</summary>
internal static class MethodSection
{
    public const string ScoreRule =
        "The score is 100 × the mean of |error|/scale over the cases and the four quantities. The scale is the measured value; "
        + "for Uτ2, which can be near zero, it is the measured Uτ1.";

    public static IEnumerable<Block> Of(Assessment a, Provenance provenance) =>
        [
            new Heading("Method", StartsPage: true),
            new Paragraph(
                "The flow is fully developed, between plates a gap H apart. Wall 1 is at rest at y = 0 and wall 2 moves at Uw. G = (1/ρ) dp/dx, and stresses are kinematic. "
                    + "Uτ = √|τ| at each wall, Reτ = Uτ1 H/(2ν), and the log law drawn is u⁺ = ln(y⁺)/0.41 + 5."
            ),
            new Display("[(ν + νt) U′]′ = G,   U(0) = 0,   U(H) = Uw,   so that τ(y) = τ1 + G y"),
            .. a.Predictor is { } predictor
                ? Model(a, predictor)
                :
                [
                    new Paragraph(
                        "The results were computed elsewhere. From a profile, Uavg is its integral, and Uτ comes from the first point if that lies at y⁺ ≤ 5."
                    ),
                ],
            new Heading("Errors", 2),
            new Paragraph(
                $"An error is computed minus measured. {ScoreRule} Values that the conditions fix are marked °, and count like the rest. With G imposed, τ1 and τ2 have the same error, so they are one test, not two."
            ),
            .. a.HasUncertainty ? Uncertainty(a) : [],
            .. Sources([.. a.Cases.Select(c => c.Case)], provenance),
        ];

    public static IEnumerable<Block> Sources(IReadOnlyList<ReferenceCase> cases, Provenance provenance) =>
        [
            new Heading("Sources", 2),
            new Bullets([
                .. cases
                    .GroupBy(Harness.Sources.Citation)
                    .Take(10)
                    .Select(group =>
                        $"{Sentence(Phrases.Cases([.. group.Select(c => c.Id)]))}: {(group.Key.Length > 0 ? group.Key : "no source given.")}"
                    ),
                .. cases.Any(c => c.Profile is not null && Harness.Sources.HasCorrelatedGradient(c))
                    ? (string[])[PublishedProfiles.Credit]
                    : [],
            ]),
            .. provenance.Blocks(),
        ];

    public static string Values(IEnumerable<Coefficient> coefficients) =>
        string.Join(
            ", ",
            coefficients.Select(c =>
                $"{c.Name} {Given(c.Value)}" + (c.Value == c.Published ? "" : $" (published: {Given(c.Published)})")
            )
        );

    private static IEnumerable<Block> Model(Assessment a, Predictor predictor)
    {
        Closure closure = predictor.Model.Closure;
        SolveFacts[] facts = [.. a.Cases.Select(c => c.Prediction.Facts).OfType<SolveFacts>()];
        string Range(Func<SolveFacts, double?> value, Func<double?, string> show) =>
            (show(facts.Min(value)), show(facts.Max(value))) is var (low, high) && low == high
                ? low
                : $"{low} to {high}";

        yield return new Heading($"The closure: {closure.Title}", 2);
        if (closure.Equations.Length > 0)
            yield return new Display(closure.Equations);
        yield return new Paragraph(
            $"S = |U′|, P = νt S², and d is the distance to the nearer wall. {closure.Citation}"
                + (
                    predictor.Model.Coefficients.Count > 0
                        ? $" Coefficients: {Values(predictor.Model.Coefficients)}."
                        : ""
                )
        );
        yield return new Heading("The solver", 2);
        yield return new Paragraph(
            $"Second-order finite volumes on {Range(f => f.Points, n => Fixed(n, 0))} points, with stretching {Range(f => f.Stretching, x => Number(x, 3))} and the first point at y⁺ = {Range(f => f.FirstYPlus, x => Number(x, 2))}. "
                + $"{(predictor.Options.Method == SolverMethod.Newton ? "Newton's method" : "Picard's iteration")} took {Range(f => f.Iterations, n => Fixed(n, 0))} steps on that grid. "
                + (
                    predictor.Driving == Driving.Bulk
                        ? "The measured Uavg is imposed. "
                        : "The pressure gradient is imposed where a case gives one, and otherwise its Uavg. "
                )
                + "Where a closure has several solutions, the answer is the one continued from pure Couette flow."
        );
    }

    private static IEnumerable<Block> Uncertainty(Assessment a)
    {
        yield return new Heading("Uncertainty", 2);
        yield return new Paragraph(
            "Following ASME V&V 20, u_val² = u_num² + u_input² + u_data², and an error is resolved as the model's own only where it exceeds 2 u_val. "
                + (
                    a.Predictor is null
                        ? $"u_num is unknown unless the results give it, and the sensitivities behind u_input are those of {UncertaintyAnalysis.StandIn}. "
                        : "u_num is the least-squares grid uncertainty of Eça and Hoekstra (2014), from four grids, over 1.15 where convergence is monotonic and over 2 elsewhere. u_input comes from the sensitivities to Uw, G and ν. "
                )
                + "Wall 2 is judged by its stress, which stays finite at zero, with the same absolute limit as τ1."
                + (
                    a.Cases.Any(c => Harness.Sources.HasCorrelatedGradient(c.Case))
                        ? " In the experiments, G and the friction velocities come from the same stress profile: their errors are correlated, and are treated here as if they were not."
                        : ""
                )
        );
        yield return new TextTable(
            ["<95 % limits", "Umax", "Uavg", "Uτ1", "Uw", "G", "ν"],
            [
                .. a
                    .Cases.Select(c => c.Case)
                    .GroupBy(c => c.Source)
                    .Take(8)
                    .Select(group =>
                        (string[])
                            [
                                group.Key.Length > 0 ? group.Key : "no source given",
                                .. Observables
                                    .Scored.Take(3)
                                    .Select(q =>
                                        Span(group, c => (Harness.Sources.DataOf(c).LimitOf(q), c.Measurements[q]))
                                    ),
                                Span(group, c => (Harness.Sources.OfInputs(c).WallSpeed, c.WallSpeed)),
                                Span(group, c => (Harness.Sources.OfInputs(c).Dpdx, c.Dpdx)),
                                Span(group, c => (Harness.Sources.OfInputs(c).Nu, c.Nu)),
                            ]
                    ),
            ]
        );
        yield return new Paragraph("ᵃ assumed, not stated by the source.", IsNote: true);
    }

    private static string Span(IEnumerable<ReferenceCase> cases, Func<ReferenceCase, (Limit? Limit, double? Of)> pick)
    {
        var known = cases
            .Select(pick)
            .Where(each => each is (not null, not (null or 0)))
            .Select(each =>
                (Share: Round(100 * each.Limit!.Value.Value / Abs(each.Of!.Value), 2), each.Limit!.Value.IsAssumed)
            )
            .ToList();
        return known.Count == 0
            ? None
            : string.Join(
                " to ",
                new[] { known.Min().Share, known.Max().Share }.Distinct().Select(share => Given(share))
            ) + (known.Exists(each => each.IsAssumed) ? " %ᵃ" : " %");
    }
}
