namespace CouetteValidation.Harness;

/// <summary>
/// Several models against every suite of DNS. Each column is a comparison of its own, and scores are never added
/// across them.
/// </summary>
public sealed class Scorecard
{
    private static readonly ScoreKind[] WithTurbulence = [ScoreKind.MeanFlow, ScoreKind.Energy, ScoreKind.Anisotropy];

    private static readonly OrderedDictionary<Suite, ScoreKind[]> ScoresBySuite = new()
    {
        [Suite.Benchmark] = WithTurbulence,
        [Suite.Pipe] = WithTurbulence,
        [Suite.Rotation] = [ScoreKind.MeanFlow],
        [Suite.Heat] = [ScoreKind.Heat],
        [Suite.VariableProperties] = [ScoreKind.Heat],
    };

    private Scorecard(List<Contender> contenders, List<SuiteComparison> suites)
    {
        Columns = [.. suites.SelectMany(suite => ScoresBySuite[suite.Suite].Select(suite.ColumnOf))];
        ScorecardRow RowOf(Contender contender, int row) =>
            new(contender, [.. Columns.Select(column => column.Cells[row])]);
        Rows = [.. contenders.Select(RowOf)];

        IEnumerable<Diagnostic> others = suites
            .SelectMany(suite => suite.Diagnostics)
            .Where(each => each.Code != Codes.BlindToRotation.Code);
        Diagnostics = [.. Blindness(), .. others];
    }

    /// <summary>One for each score of each suite.</summary>
    public IReadOnlyList<ScorecardColumn> Columns { get; }

    /// <summary>One for each model, in the order given.</summary>
    public IReadOnlyList<ScorecardRow> Rows { get; }

    /// <summary>One warning for all the closures that are blind to rotation, and then each model's own.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Compares the contenders on each suite, as <see cref="Comparison.Rank"/> does.</summary>
    /// <param name="contenders">By default, every built-in closure.</param>
    /// <param name="options">The heat closure.</param>
    /// <param name="control">Progress and cancellation.</param>
    /// <exception cref="InputException">There is no contender, or two have one name.</exception>
    public static Scorecard Run(
        IReadOnlyList<Contender>? contenders = null,
        ScorecardOptions? options = null,
        JobControl? control = null
    )
    {
        contenders ??= [.. TurbulenceModel.BuiltInIds.Select(id => Contender.Of(TurbulenceModel.BuiltIn(id)))];
        options ??= new ScorecardOptions();
        List<Contender> named = [.. contenders.Select(NamedForRow)];
        Comparison.CheckNames(named);
        SuiteComparison Compare(Suite suite) => SuiteComparison.Run(suite, named, options, control);
        return new Scorecard(named, [.. ScoresBySuite.Keys.Select(Compare)]);
    }

    /// <summary>A row is named after its changes, but not after a heat closure, which most columns lack.</summary>
    private static Contender NamedForRow(Contender contender)
    {
        Contender labelled = contender with { Name = ModelLabel.NameOf(contender) };
        return contender with { Name = ModelLabel.Unpaired(labelled) };
    }

    private IEnumerable<Diagnostic> Blindness()
    {
        string[] blind = [.. Rows.Where(row => row.IsBlindToRotation).Select(row => row.Name)];
        if (blind.Length > 0)
            yield return Codes.BlindToRotation.With(SolveAdvice.Blind(blind));
    }
}
