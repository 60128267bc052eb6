namespace CouetteValidation.Reports.Validate;

/// <summary>How a result was obtained, in enough detail to repeat it.</summary>
internal static class MethodSection
{
    public static readonly Phrase ScoreRule =
        $"The score is 100 × the mean of |error|/scale over the cases and the four quantities. "
        + $"The scale is the measured value; for {Symbols.UTau2}, which can be near zero, "
        + $"it is the measured {Symbols.UTau1}.";

    private const int MostSources = 40;

    private static readonly Phrase TheFlow =
        $"The flow is fully developed, between plates a gap H apart. "
        + $"Wall 1 is at rest at y = 0 and wall 2 moves at {Symbols.Uw}. G = (1/ρ) dp/dx, and stresses are kinematic. "
        + $"{Symbols.UTau} = √|τ| at each wall, {Symbols.ReTau} = {Symbols.UTau1} H/(2ν), "
        + $"and the log law drawn is u⁺ = ln(y⁺)/0.41 + 5.";

    private const string Momentum = "[(ν + νt) U′]′ = G";
    private const string StressMomentum = "[ν U′ − uv]′ = G";
    private const string Walls = "U(0) = 0,   U(H) = Uw,   so that τ(y) = τ1 + G y";

    private static readonly Phrase OutsideResults =
        $"The results were computed elsewhere. From a profile, {Symbols.Uavg} is its integral, "
        + $"and {Symbols.UTau} comes from the first point if that lies at y⁺ ≤ 5.";

    private static readonly Phrase Errors =
        $"An error is the computed value minus the measured one. {ScoreRule} Values that the boundary conditions fix are marked °, "
        + $"and count like the rest. With G imposed, {Symbols.Tau1} and {Symbols.Tau2} have the same error, "
        + $"so they are one test, not two.";

    public static List<Block> Of(Assessment assessment, Provenance provenance)
    {
        string momentum = assessment.Contender.Model?.Closure is StressClosure ? StressMomentum : Momentum;
        var ducts = new DuctView(assessment);
        List<Block> blocks = [new Heading("Method", StartsPage: true)];
        if (ducts.HasPlain)
            blocks.AddRange([new Paragraph(TheFlow), new Display($"{momentum},   {Walls}") { IsMathematics = true }]);
        blocks.AddRange(ducts.Equations([assessment.Contender]));
        blocks.AddRange(HeatMethod.Equations(assessment.Cases.Select(c => c.Case)));
        if (assessment.Contender.Model is { } model)
            blocks.AddRange([.. TheClosure(model), .. HeatMethod.Closure(assessment), .. TheSolver(assessment)]);
        else
            blocks.Add(new Paragraph(OutsideResults));
        blocks.Add(new Heading("Errors", 2));
        if (assessment.OfFlow.Cases.Count > 0)
            blocks.Add(new Paragraph(Errors));
        if (assessment.JudgesHeat)
            blocks.Add(new Paragraph(HeatMethod.ScoreRule));
        if (LandmarkTables.AreShownOfFlow(assessment))
            blocks.Add(new Paragraph(LandmarkSection.Method(assessment)));
        else if (assessment.JudgesHeat)
            blocks.Add(new Paragraph(LandmarkSection.MethodOfHeat));
        if (assessment.HasUncertainty)
            blocks.AddRange(UncertaintySection.Of(assessment));
        blocks.AddRange(Sources([.. assessment.Cases.Select(c => c.Case)], provenance));
        return blocks;
    }

    public static IEnumerable<Block> Sources(IReadOnlyList<ReferenceCase> cases, Provenance provenance)
    {
        List<Phrase> sources =
        [
            .. Citations(cases),
            .. Publications.Caveats(cases),
            .. Publications.TrustInRotation(cases),
            .. Publications.ProfileCredits(cases),
        ];
        return
        [
            new Heading("Sources", 2),
            new Bullets(sources),
            .. Advice.OnProfiles(cases),
            new Heading("Provenance", 2),
            .. provenance.Blocks(),
        ];
    }

    /// <summary>True for a built-in case or a copy of one, whose short source stands for a full citation.</summary>
    public static bool IsPublished(ReferenceCase c) => Publications.Citation(c) != c.Source;

    /// <summary>As in "Cases 1-15: ...".</summary>
    public static IEnumerable<string> Citations(IEnumerable<ReferenceCase> cases)
    {
        ILookup<string, ReferenceCase> sources = cases.ToLookup(Publications.Citation);
        foreach (IGrouping<string, ReferenceCase> source in sources.Take(MostSources))
        {
            string citation = source.Key.Length > 0 ? source.Key : "no source given.";
            yield return $"{Sentence(Phrases.Cases(source.Select(c => c.Id)))}: {citation}";
        }

        if (sources.Count > MostSources)
            yield return $"The other cases have {Count(sources.Count - MostSources, "further source")}.";
    }

    public static Phrase Values(IEnumerable<Coefficient> coefficients) => Joined(", ", coefficients.Select(Value));

    /// <summary>The title and the citation of its closure, and of any heat closure and form that these flows use.</summary>
    public static Phrase Named(TurbulenceModel model, IEnumerable<Heating?> heatings)
    {
        string closure = $"{model.Closure.Title}. {model.Closure.Citation}";
        if (Publications.OfScaling(model, heatings).Count > 0)
            closure += $" {Publications.OfSemiLocalFormInWords}";
        return model.HeatClosure is { } heat
            ? $"{closure} Heat closure: {heat.Title}. {heat.Citation}".TrimEnd()
            : closure;
    }

    private static Phrase Value(Coefficient c) =>
        c.Value == c.Published
            ? Phrased($"{c.Name} {Given(c.Value)}")
            : $"{c.Name} {Given(c.Value)} (published: {Given(c.Published)})";

    public static IEnumerable<Block> TheClosure(TurbulenceModel model)
    {
        Closure closure = model.Closure;
        yield return new Heading($"The closure: {closure.Title}", 2);
        if (closure.Equations.Length > 0)
            yield return new Display(closure.Equations) { IsMathematics = closure.IsBuiltIn() };
        Phrase coefficients =
            model.Coefficients.Count > 0 ? Phrased($" Coefficients: {Values(model.Coefficients)}.") : "";
        Phrase symbols =
            closure is StressClosure ? "k = (uu + vv + ww)/2, P = −uv U′" : Phrased($"S = |U′|, P = {Symbols.NuT} S²");
        yield return new Paragraph(
            $"{symbols}, and d is the distance to the nearer wall. {closure.Citation}{coefficients}"
        );
    }

    private static IEnumerable<Block> TheSolver(Assessment assessment)
    {
        SolveFacts[] facts = [.. assessment.Cases.Select(c => c.Prediction.Facts).OfType<SolveFacts>()];
        Phrase Range(Func<SolveFacts, double?> value, NumberFormat format)
        {
            Phrase low = format.Text(facts.Min(value));
            Phrase high = format.Text(facts.Max(value));
            return low == high ? low : $"{low} to {high}";
        }

        Phrase points = Range(each => each.Points, NumberFormat.Decimals(0));
        Phrase stretching = Range(each => each.Stretching, NumberFormat.Significant(3));
        Phrase firstYPlus = Range(each => each.FirstYPlus, NumberFormat.Significant(2));
        Phrase cells = Range(each => each.Cells, NumberFormat.Decimals(0));
        var ducts = new DuctView(assessment);
        string shape = ducts.HasPipes ? " (in a pipe, rings of equal width)" : "";
        Phrase grid = assessment.Contender.HasWallFunctions
            ? Phrased($"{cells} equal cells{shape}, with the first centre")
            : $"{points} points, with stretching {stretching} and the first point";
        Phrase steps = Range(each => each.Iterations, NumberFormat.Decimals(0));
        steps += facts.All(each => each.Iterations == 1) ? " step" : " steps";
        string method =
            assessment.Contender.Options?.Method == SolverMethod.Picard ? "Picard's iteration" : "Newton's method";
        Phrase imposed =
            assessment.Contender.Driving == Driving.Bulk
                ? Phrased($"The measured {Symbols.Uavg} is imposed.")
                : $"The pressure gradient is imposed where a case gives one, and otherwise its {Symbols.Uavg}.";
        string branch = ducts.HasPlain
            ? " Where a closure has several solutions, the answer is the one continued from pure Couette flow."
            : "";
        if (ducts.HasRotation)
            branch += " A rotating flow is continued from the channel at rest.";
        yield return new Heading("The solver", 2);
        yield return new Paragraph(
            $"The solver uses second-order finite volumes on {grid} at y⁺ = {firstYPlus}. "
                + $"{method} took {steps} on that grid. {imposed}{branch}"
        );
        if (assessment.Contender.HasWallFunctions)
            yield return new Paragraph(WallCellView.Method);
        if (assessment.Contender.Extrapolates)
            yield return new Paragraph($"That is the finest grid of a series. {GridLimitView.Method}");
    }
}
