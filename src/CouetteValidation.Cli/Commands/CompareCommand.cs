namespace CouetteValidation.Cli.Commands;

internal sealed class CompareCommand() : LeafCommand("compare", "Rank several closures.")
{
    // The colon of a Windows drive, as in C:\, separates nothing.
    private const int DriveLength = 2;

    public static Option<string[]> Closures =>
        NewOption
            .List(
                "--closures",
                "LIST",
                "Ids or files, or none. Each may be followed by :NAME=VALUE or :FILE.json. Default: all.",
                text => text
            )
            .Repeatable()
            .OfferingItems(() => TurbulenceModel.BuiltInIds);

    private static Option<string[]> Closure =>
        NewOption
            .Repeated("--closure", "ID", "One more closure. Repeatable.")
            .Offering(() => TurbulenceModel.BuiltInIds);

    private static Option<string[]> Results =>
        NewOption.Repeated(
            "--results",
            "[NAME=]PATH",
            "Your own code's results, to rank among the closures. Repeatable."
        );

    private static Option<ScoreKind?> RankBy =>
        NewOption.Choice<ScoreKind>(
            "--rank-by",
            "SCORE",
            "score (default) or, on cases with landmarks, mean-flow, energy or anisotropy."
        );

    public override string Example => "couette compare --closures v2f,mixing-length,mixing-length:a-plus=28";

    protected override Option[] Accepts =>
        [
            Closures,
            Closure,
            Common.Set,
            Common.Coefficients,
            .. Common.OfCases,
            Results,
            .. Common.Reading,
            .. Common.OfSolver,
            RankBy,
            Common.Uncertainty,
            .. Common.OfOutput,
        ];

    public override int Run(Session session)
    {
        ParseResult given = session.Given;
        var inputs = new RunInputs(session);
        RunSetup setup = inputs.Setup;
        List<ClosureVariant> closures = [.. ClosureItems(given).Select(item => ReadClosure(item, inputs))];
        List<Contender> contenders =
        [
            .. setup.Coefficients.ApplyToEach(closures, setup.ToSolverOptions(), inputs.Driving),
        ];
        contenders.AddRange(given.All(Results).Select(item => ReadResults(item, setup.Reading, inputs.Driving)));
        CheckList(contenders);
        if (closures.Count == 0)
            given.Exclude(Results, Common.Cells);

        var options = new ComparisonOptions
        {
            WithUncertainty = given.Has(Common.Uncertainty),
            RankBy = given.Value(RankBy) ?? ScoreKind.Score,
        };

        // The experiments' profiles are only shown, but a simulation's give errors in every output.
        bool isOnExperiments = setup is { CaseFile: null, Suite: null or Suite.Experiments };
        CaseSet cases = inputs.Cases(withProfiles: session.ShowsProfiles || !isOnExperiments);
        Ranking ranking = Comparison.Rank(contenders, cases, options, session.Control);
        session.Publish($"comparison{inputs.Suffix}", ComparisonReport.Of(ranking));
        session.WarnOf(ranking.Diagnostics);
        return ExitStatus.Done;
    }

    private static List<string> ClosureItems(ParseResult given)
    {
        string[] listed = given.Value(Closures) ?? ["all"];
        List<string> items = [];
        foreach (string item in listed)
        {
            if (item == "all")
                items.AddRange(TurbulenceModel.BuiltInIds);
            else if (item != "none")
                items.Add(item);
        }

        items.AddRange(given.All(Closure));
        return items;
    }

    /// <summary>An id or a file, perhaps followed by :FILE.json or by any number of :NAME=VALUE.</summary>
    private static ClosureVariant ReadClosure(string item, RunInputs inputs)
    {
        int colon = item.Length > DriveLength ? item.IndexOf(':', DriveLength) : -1;
        string closure = colon < 0 ? item : item[..colon];
        TurbulenceModel model = new RunSetup { Closure = closure }.ToModel(inputs.LoadCode);
        if (colon < 0)
            return new ClosureVariant(model);

        string own = item[(colon + 1)..];
        CoefficientChanges changes = own.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            ? SetupReader.Changes(file: own, settings: [])
            : SetupReader.Changes(file: null, settings: own.Split(':'));
        return new ClosureVariant(model) { Changes = changes, ChangesLabel = own };
    }

    /// <summary>PATH or NAME=PATH.</summary>
    private static Contender ReadResults(string item, ProfileOptions reading, Driving driving)
    {
        if (!item.Contains('=', StringComparison.Ordinal) || Path.Exists(item))
            return Contender.FromFiles(item, reading, driving);
        var named = Setting.Parse(item, Results);
        return Contender.FromFiles(named.Value, reading, driving) with { Name = named.Name };
    }

    /// <summary>The library refuses these too, but cannot say how to write the list.</summary>
    private static void CheckList(List<Contender> contenders)
    {
        if (contenders.Count == 0)
            throw new InputException("There is nothing to compare. Give --closures or --results.");

        HashSet<string> names = [];
        foreach (Contender contender in contenders)
        {
            if (!names.Add(contender.Name))
                throw new InputException(
                    $"'{contender.Name}' appears twice. Give one of them other coefficients, "
                        + "as in mixing-length:a-plus=28, or another name, as in --results mine=PATH."
                );
        }
    }
}
