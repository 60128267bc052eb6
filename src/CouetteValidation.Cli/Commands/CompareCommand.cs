using System.Text.RegularExpressions;

namespace CouetteValidation.Cli.Commands;

internal sealed partial class CompareCommand() : LeafCommand("compare", "Rank several closures.")
{
    public static Option<string[]> Closures =>
        NewOption
            .List(
                "--closures",
                "LIST",
                "Ids or paths, or none. Each may be followed by :NAME=VALUE or :FILE.json. Default: all.",
                text => text
            )
            .Repeatable()
            .OfferingItems(() => TurbulenceModel.BuiltInIds);

    public static Option<string[]> Closure =>
        NewOption
            .Repeated("--closure", "ID", "One more closure. Repeatable.")
            .Offering(() => TurbulenceModel.BuiltInIds);

    public static Option<string[]> Results =>
        NewOption.Repeated(
            "--results",
            "[NAME=]PATH",
            "Your own code's results, to rank among the closures. Repeatable."
        );

    public static Option<string[]> Program =>
        NewOption.Repeated(
            "--program",
            "[NAME=]COMMAND",
            "Another program, as in \"python3 model.py\", to rank among the closures. It gets each --set. Repeatable."
        );

    public static Option<ScoreKind?> RankBy =>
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
            Program,
            Common.Timeout,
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
        List<Contender> contenders = Contenders(given, inputs);
        var options = new ComparisonOptions
        {
            WithUncertainty = given.Has(Common.Uncertainty),
            RankBy = given.Value(RankBy) ?? ScoreKind.Score,
        };

        // The experiments' profiles are only shown, but a simulation's give errors in every output.
        bool isOnExperiments = setup is { CaseFiles: [], Suite: null or Suite.Experiments };
        CaseSet cases = inputs.Cases(withProfiles: session.ShowsProfiles || !isOnExperiments);
        Ranking ranking = Comparison.Rank(contenders, cases, options, session.Control);
        session.Publish($"comparison{inputs.Suffix}", ComparisonReport.Of(ranking));
        session.WarnOf(ranking.Diagnostics);
        return ExitStatus.Done;
    }

    public static List<Contender> Contenders(ParseResult given, RunInputs inputs)
    {
        RunSetup setup = inputs.Setup;
        List<ClosureVariant> closures = ReadClosures(ClosureItems(given), inputs);
        CoefficientChanges changes = given.Has(Program) ? setup.Coefficients.KnownTo(closures) : setup.Coefficients;
        List<Contender> contenders = [.. changes.ApplyToEach(closures, setup.ToSolverOptions(), inputs.Driving)];
        contenders.AddRange(given.All(Results).Select(item => ReadResults(item, setup.Reading, inputs.Driving)));
        contenders.AddRange(given.All(Program).Select(item => ReadProgram(item, inputs)));
        CheckList(contenders);
        if (closures.Count == 0)
            given.Exclude(given.Has(Results) ? Results : Program, Common.Cells);
        return contenders;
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

    /// <summary>Code is labelled by its path if another closure has its id, as two versions of one class do.</summary>
    private static List<ClosureVariant> ReadClosures(List<string> items, RunInputs inputs)
    {
        List<ListedClosure> listed = items.ConvertAll(item => ReadClosure(item, inputs));
        ClosureVariant Labelled(ListedClosure one) =>
            listed.Exists(one.IsNamesakeOf) ? one.Variant with { Label = one.Code?.ToString() } : one.Variant;
        return listed.ConvertAll(Labelled);
    }

    /// <summary>An id or code, perhaps followed by :FILE.json or by any number of :NAME=VALUE.</summary>
    private static ListedClosure ReadClosure(string item, RunInputs inputs)
    {
        string[] parts = ColonAfterClosure().Split(item, count: 2);
        string closure = ClosureCode.Completed(parts[0]);
        var variant = new ClosureVariant(new RunSetup { Closure = closure }.ToModel(inputs.LoadCode));
        if (parts is [_, string own])
            variant = variant with { Changes = ReadChanges(own), ChangesLabel = own };
        return new ListedClosure(variant, ClosureCode.Parse(closure));
    }

    private static CoefficientChanges ReadChanges(string own) =>
        own.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            ? SetupReader.Changes(file: own, settings: [])
            : SetupReader.Changes(file: null, settings: own.Split(':'));

    /// <summary>PATH or NAME=PATH.</summary>
    private static Contender ReadResults(string item, ProfileOptions reading, Driving driving)
    {
        if (!item.Contains('=', StringComparison.Ordinal) || Path.Exists(item))
            return Contender.FromFiles(item, reading, driving);
        var named = Setting.Parse(item, Results);
        return Contender.FromFiles(named.Value, reading, driving) with { Name = named.Name };
    }

    /// <summary>COMMAND or NAME=COMMAND.</summary>
    private static Contender ReadProgram(string item, RunInputs inputs)
    {
        if (!NameBeforeCommand().IsMatch(item))
            return inputs.Program(item);
        var named = Setting.Parse(item, Program);
        return inputs.Program(named.Value) with { Name = named.Name };
    }

    /// <summary>The library refuses these too, but cannot say how to write the list.</summary>
    private static void CheckList(List<Contender> contenders)
    {
        if (contenders.Count == 0)
            throw new InputException("There is nothing to compare. Give --closures, --results or --program.");

        HashSet<string> names = [];
        foreach (Contender contender in contenders)
        {
            if (!names.Add(contender.Name))
                throw new InputException(
                    $"'{contender.Name}' appears twice. Give one of them other coefficients, "
                        + "as in mixing-length:a-plus=28, or another name, as in --results mine=PATH "
                        + "or --program mine=COMMAND."
                );
        }
    }

    // The colon of a Windows drive, as in C:\a.cs+D:\b.cs, separates nothing.
    [GeneratedRegex(@"(?<!(?:^|\+)[A-Za-z]):")]
    private static partial Regex ColonAfterClosure();

    // An equals sign after a space, a quote or a slash belongs to the command.
    [GeneratedRegex("""^[^\s'"/\\=]*=""")]
    private static partial Regex NameBeforeCommand();

    /// <summary>A built-in closure has no code.</summary>
    private sealed record ListedClosure(ClosureVariant Variant, ClosureCode? Code)
    {
        public bool IsNamesakeOf(ListedClosure other) =>
            Variant.Model.Id == other.Variant.Model.Id && !HasCodeOf(other);

        private bool HasCodeOf(ListedClosure other)
        {
            bool isSameClass =
                Variant.Model.Closure.GetType().FullName == other.Variant.Model.Closure.GetType().FullName;
            IReadOnlyList<string> files = Code?.Files() ?? [];
            IReadOnlyList<string> otherFiles = other.Code?.Files() ?? [];
            return isSameClass
                && files.Count == otherFiles.Count
                && files.All(file => otherFiles.Any(each => UserFile.AreSame(file, each)));
        }
    }
}
