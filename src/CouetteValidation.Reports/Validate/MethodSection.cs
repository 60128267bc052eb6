namespace CouetteValidation.Reports.Validate;

/// <summary>How a result was obtained, in enough detail to repeat it.</summary>
internal static class MethodSection
{
    public const string ScoreRule =
        "The score is 100 × the mean of |error|/scale over the cases and the four quantities. "
        + "The scale is the measured value; for Uτ2, which can be near zero, it is the measured Uτ1.";

    private const int MostSources = 10;

    private const string TheFlow =
        "The flow is fully developed, between plates a gap H apart. "
        + "Wall 1 is at rest at y = 0 and wall 2 moves at Uw. G = (1/ρ) dp/dx, and stresses are kinematic. "
        + "Uτ = √|τ| at each wall, Reτ = Uτ1 H/(2ν), and the log law drawn is u⁺ = ln(y⁺)/0.41 + 5.";

    private const string Momentum = "[(ν + νt) U′]′ = G";
    private const string StressMomentum = "[ν U′ − uv]′ = G";
    private const string Walls = "U(0) = 0,   U(H) = Uw,   so that τ(y) = τ1 + G y";

    private const string OutsideResults =
        "The results were computed elsewhere. From a profile, Uavg is its integral, "
        + "and Uτ comes from the first point if that lies at y⁺ ≤ 5.";

    private const string Errors =
        $"An error is computed minus measured. {ScoreRule} Values that the conditions fix are marked °, "
        + "and count like the rest. With G imposed, τ1 and τ2 have the same error, so they are one test, not two.";

    public static List<Block> Of(Assessment assessment, Provenance provenance)
    {
        string momentum = assessment.Contender.Model?.Closure is StressClosure ? StressMomentum : Momentum;
        List<Block> blocks =
        [
            new Heading("Method", StartsPage: true),
            new Paragraph(TheFlow),
            new Display($"{momentum},   {Walls}") { IsMathematics = true },
        ];
        if (assessment.Contender.Model is { } model)
            blocks.AddRange([.. TheClosure(model), .. TheSolver(assessment)]);
        else
            blocks.Add(new Paragraph(OutsideResults));
        blocks.Add(new Heading("Errors", 2));
        blocks.Add(new Paragraph(Errors));
        if (LandmarkTables.AreShown(assessment))
            blocks.Add(new Paragraph(LandmarkSection.Method));
        if (assessment.HasUncertainty)
            blocks.AddRange(UncertaintySection.Of(assessment));
        blocks.AddRange(Sources([.. assessment.Cases.Select(c => c.Case)], provenance));
        return blocks;
    }

    public static IEnumerable<Block> Sources(IReadOnlyList<ReferenceCase> cases, Provenance provenance)
    {
        List<string> sources = [.. Citations(cases)];
        if (cases.Any(c => c.Profile is not null && Publications.HasCorrelatedGradient(c)))
            sources.Add(PublishedProfiles.Credit);
        if (cases.Any(c => c.Profile is not null && IsPublished(c) && Publications.KindOf(c) == SourceKind.Dns))
            sources.Add(DnsFiles.Credit);
        return [new Heading("Sources", 2), new Bullets(sources), .. provenance.Blocks()];
    }

    /// <summary>True for a built-in case or a copy of one, whose short source stands for a full citation.</summary>
    public static bool IsPublished(ReferenceCase c) => Publications.Citation(c) != c.Source;

    /// <summary>As in "Cases 1-15: ...".</summary>
    public static IEnumerable<string> Citations(IEnumerable<ReferenceCase> cases)
    {
        foreach (IGrouping<string, ReferenceCase> source in cases.GroupBy(Publications.Citation).Take(MostSources))
        {
            string citation = source.Key.Length > 0 ? source.Key : "no source given.";
            yield return $"{Sentence(Phrases.Cases(source.Select(c => c.Id)))}: {citation}";
        }
    }

    public static string Values(IEnumerable<Coefficient> coefficients) => string.Join(", ", coefficients.Select(Value));

    private static string Value(Coefficient c) =>
        c.Value == c.Published
            ? $"{c.Name} {Given(c.Value)}"
            : $"{c.Name} {Given(c.Value)} (published: {Given(c.Published)})";

    private static IEnumerable<Block> TheClosure(TurbulenceModel model)
    {
        Closure closure = model.Closure;
        yield return new Heading($"The closure: {closure.Title}", 2);
        if (closure.Equations.Length > 0)
            yield return new Display(closure.Equations) { IsMathematics = UsersText.IsBuiltIn(closure) };
        string coefficients = model.Coefficients.Count > 0 ? $" Coefficients: {Values(model.Coefficients)}." : "";
        string symbols = closure is StressClosure ? "k = (uu + vv + ww)/2, P = −uv U′" : "S = |U′|, P = νt S²";
        yield return new Paragraph(
            $"{symbols}, and d is the distance to the nearer wall. {closure.Citation}{coefficients}"
        );
    }

    private static IEnumerable<Block> TheSolver(Assessment assessment)
    {
        SolveFacts[] facts = [.. assessment.Cases.Select(c => c.Prediction.Facts).OfType<SolveFacts>()];
        string Range(Func<SolveFacts, double?> value, NumberFormat format)
        {
            string low = format.Text(facts.Min(value));
            string high = format.Text(facts.Max(value));
            return low == high ? low : $"{low} to {high}";
        }

        string points = Range(each => each.Points, NumberFormat.Decimals(0));
        string stretching = Range(each => each.Stretching, NumberFormat.Significant(3));
        string firstYPlus = Range(each => each.FirstYPlus, NumberFormat.Significant(2));
        string cells = Range(each => each.Cells, NumberFormat.Decimals(0));
        string grid = assessment.Contender.HasWallFunctions
            ? $"{cells} equal cells, with the first centre"
            : $"{points} points, with stretching {stretching} and the first point";
        string steps = Range(each => each.Iterations, NumberFormat.Decimals(0));
        string method =
            assessment.Contender.Options?.Method == SolverMethod.Picard ? "Picard's iteration" : "Newton's method";
        string imposed =
            assessment.Contender.Driving == Driving.Bulk
                ? "The measured Uavg is imposed."
                : "The pressure gradient is imposed where a case gives one, and otherwise its Uavg.";
        yield return new Heading("The solver", 2);
        yield return new Paragraph(
            $"Second-order finite volumes on {grid} at y⁺ = {firstYPlus}. "
                + $"{method} took {steps} steps on that grid. {imposed} "
                + "Where a closure has several solutions, the answer is the one continued from pure Couette flow."
        );
        if (assessment.Contender.HasWallFunctions)
            yield return new Paragraph(WallCellView.Method);
        if (assessment.Contender.Extrapolates)
            yield return new Paragraph($"That is the finest grid of a series. {GridLimitView.Method}");
    }
}
