namespace CouetteValidation.Harness;

/// <summary>Pairs of a closure and a heat closure that are left out of a comparison, all for one reason.</summary>
/// <param name="Closures">The ids of the closures.</param>
/// <param name="HeatClosures">Those of the heat closures. Empty if the closures are left out with any.</param>
/// <param name="Reason">A sentence that names them and says why.</param>
public sealed record RefusedPairs(IReadOnlyList<string> Closures, IReadOnlyList<string> HeatClosures, string Reason);

/// <summary>Every pair of some closures and heat closures that can solve some cases.</summary>
public sealed class ClosurePairs
{
    private readonly List<Pair> formed = [];
    private readonly List<Refusal> refusals = [];

    private ClosurePairs() { }

    /// <summary>The pairs, closure by closure.</summary>
    public IReadOnlyList<TurbulenceModel> Models => formed.ConvertAll(pair => pair.Paired);

    /// <summary>The pairs that cannot be formed, for <see cref="ComparisonOptions.LeftOut"/>.</summary>
    public IReadOnlyList<RefusedPairs> LeftOut => [.. refusals.GroupBy(refusal => refusal.Why).SelectMany(Gathered)];

    /// <summary>Why the first pair was left out, as in "with kays, for lack of an eddy viscosity".</summary>
    internal string FirstRefusal => refusals[0].HeatId is { } id ? $"with {id}, {refusals[0].Why}" : refusals[0].Why;

    /// <summary>Pairs each closure with each heat closure that it can take.</summary>
    /// <param name="closures">The closures.</param>
    /// <param name="cases">The cases that they must be able to solve.</param>
    /// <param name="heatClosures">By default, all the built-in ones. If empty, each closure takes its default.</param>
    /// <exception cref="InputException">There are closures, and not one pair can be formed.</exception>
    public static ClosurePairs Of(
        IEnumerable<TurbulenceModel> closures,
        IReadOnlyList<ReferenceCase> cases,
        IReadOnlyList<HeatModel>? heatClosures = null
    )
    {
        heatClosures ??= [.. HeatModel.BuiltInIds.Select(HeatModel.BuiltIn)];
        ClosurePairs pairs = Attempt(closures, cases, heatClosures);
        if (pairs.formed.Count == 0 && pairs.refusals is [Refusal first, ..])
            throw first.Cause;
        return pairs;
    }

    /// <summary>The pairs of one of the closures.</summary>
    public IEnumerable<TurbulenceModel> With(TurbulenceModel closure) =>
        formed.Where(pair => pair.Closure == closure).Select(pair => pair.Paired);

    /// <summary>As <see cref="Of"/>, but there may be no pair.</summary>
    internal static ClosurePairs Attempt(
        IEnumerable<TurbulenceModel> closures,
        IReadOnlyList<ReferenceCase> cases,
        IReadOnlyList<HeatModel> heatClosures
    )
    {
        IEnumerable<HeatModel?> choices = heatClosures.Cast<HeatModel?>().DefaultIfEmpty();
        Heating[] heatings = [.. cases.Select(c => c.Heating).OfType<Heating>().Distinct()];
        var pairs = new ClosurePairs();
        foreach (TurbulenceModel closure in closures)
            pairs.Add(closure, choices, heatings);
        return pairs;
    }

    /// <summary>One entry for the closures that lose the same heat closures.</summary>
    private static IEnumerable<RefusedPairs> Gathered(IGrouping<string, Refusal> alike)
    {
        static string[] HeatIdsOf(IEnumerable<Refusal> own) =>
            [.. own.Select(each => each.HeatId).OfType<string>().Distinct()];

        foreach (var sharing in alike.GroupBy(each => each.Id).GroupBy(own => string.Join('\n', HeatIdsOf(own))))
        {
            string[] ids = [.. sharing.Select(own => own.Key)];
            string[] heatIds = HeatIdsOf(sharing.First());
            string subject = heatIds.Length == 0 ? "Left out" : $"Not paired with {AnyOf(heatIds)}";
            yield return new RefusedPairs(ids, heatIds, $"{subject}, {alike.Key}: {Phrases.List(ids)}.");
        }
    }

    private static string AnyOf(string[] ids) =>
        ids.Length == 1 ? ids[0] : $"{string.Join(", ", ids[..^1])} or {ids[^1]}";

    private static string WhyNotWith(TurbulenceModel closure, HeatModel heat)
    {
        IEnumerable<string> names = closure.Coefficients.Select(c => c.Name);
        if (names.Intersect(heat.Coefficients.Select(c => c.Name), StringComparer.OrdinalIgnoreCase).Any())
            return "because both have a coefficient of the same name";
        if (heat.Closure.Inputs == HeatClosureInputs.Stresses)
            return "for lack of the normal stress vv or of ε";
        return closure.Closure is StressClosure ? "for lack of an eddy viscosity" : "for lack of k and ε";
    }

    private void Add(TurbulenceModel closure, IEnumerable<HeatModel?> choices, Heating[] heatings)
    {
        List<TurbulenceModel> paired = [];
        List<Refusal> own = [];
        foreach (HeatModel? heat in choices)
        {
            try
            {
                paired.Add(closure.WithHeat(heat));
            }
            catch (InputException cause)
            {
                own.Add(RefusalOf(closure, heat, cause));
            }
        }

        try
        {
            formed.AddRange(
                paired.ConvertAll(each => new Pair(
                    closure,
                    heatings.Aggregate(each, (model, heating) => model.For(heating))
                ))
            );
            refusals.AddRange(own);
        }
        catch (InputException cause)
        {
            refusals.Add(new Refusal(closure.Id, HeatId: null, "for lack of a form for variable properties", cause));
        }
    }

    private static Refusal RefusalOf(TurbulenceModel closure, HeatModel? heat, InputException cause)
    {
        if (closure.HasWallFunctions)
            return new Refusal(closure.Id, HeatId: null, "for lack of a thermal wall function", cause);
        return heat is null
            ? new Refusal(closure.Id, HeatId: null, "for lack of what the default heat closure needs", cause)
            : new Refusal(closure.Id, heat.Id, WhyNotWith(closure, heat), cause);
    }

    private sealed record Pair(TurbulenceModel Closure, TurbulenceModel Paired);

    private sealed record Refusal(string Id, string? HeatId, string Why, InputException Cause);
}
