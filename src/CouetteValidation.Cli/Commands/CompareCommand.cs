using System.Text.RegularExpressions;

namespace CouetteValidation.Cli.Commands;

internal sealed partial class CompareCommand() : LeafCommand("compare", "Rank several closures on the same cases.")
{
    public static Option<string[]> Closures =>
        NewOption
            .List(
                "--closures",
                "LIST",
                "The closures to compare: ids or paths separated by commas, or all (default), or none. To change "
                    + "the coefficients of one, follow it with :NAME=VALUE or :FILE.json.",
                text => text
            )
            .Repeatable()
            .OfferingItems(() => TurbulenceModel.BuiltInIds)
            .Under(HelpGroup.Model);

    public static Option<string[]> Closure =>
        NewOption
            .Repeated("--closure", "ID", "Add one closure to those of --closures. Repeatable.")
            .Offering(() => TurbulenceModel.BuiltInIds)
            .Under(HelpGroup.Model);

    public static Option<string[]> Results =>
        NewOption
            .Repeated("--results", "[NAME=]PATH", "Rank your own code's results among the closures. Repeatable.")
            .Under(HelpGroup.OwnCode);

    public static Option<string[]> Program =>
        NewOption
            .Repeated(
                "--program",
                "[NAME=]COMMAND",
                "Rank another program among the closures, as in \"python3 model.py\". It is sent the coefficients "
                    + "of --set. Repeatable."
            )
            .Under(HelpGroup.OwnCode);

    public static Option<ScoreKind?> RankBy =>
        NewOption
            .Choice<ScoreKind>(
                "--rank-by",
                "SCORE",
                "The score to rank by: score (default), mean-flow, energy, anisotropy or heat. On cases with heat "
                    + "transfer, the default is heat."
            )
            .Under(HelpGroup.Output);

    private static Option<string> HeatClosures =>
        NewOption
            .Text(
                "--heat-closure",
                "LIST",
                "The heat closures to pair with each closure, as ids or paths. When ranking by heat, the default "
                    + "is all."
            )
            .Offering(() => HeatModel.BuiltInIds)
            .Under(HelpGroup.Heat);

    public override string Example => "couette compare --closures v2f,mixing-length,mixing-length:a-plus=28";

    protected override Option[] Accepts =>
        [
            Closures,
            Closure,
            Common.Set,
            Common.Coefficients,
            .. Common.OfCases,
            HeatClosures,
            HeatOptions.Scaling,
            Results,
            Program,
            Common.Timeout,
            .. Common.Reading,
            .. Common.OfSolver,
            RankBy,
            Common.Uncertainty,
            .. Common.OfOutput,
        ];

    public override string? InPlaceOf(string option) =>
        HeatOptions.Has(option)
            ? "Heat that was not measured cannot change a ranking. Use --suite heat, or a case file with its conditions."
            : null;

    public override int Run(Session session)
    {
        ParseResult given = session.Given;
        var inputs = new RunInputs(session);
        RunSetup setup = inputs.Setup;
        Lineup lineup = ReadLineup(given, inputs);
        var options = new ComparisonOptions
        {
            WithUncertainty = given.Has(Common.Uncertainty),
            LeftOut = lineup.LeftOut,
        };
        if (given.Value(RankBy) is { } score)
            options = options with { RankBy = score };

        // The experiments' profiles are only shown, but a simulation's give errors in every output.
        bool isOnExperiments = setup is { CaseFiles: [], Suite: null or Suite.Experiments };
        CaseSet cases = inputs.Cases(withProfiles: session.ShowsProfiles || !isOnExperiments);
        Ranking ranking = Comparison.Rank(lineup.Contenders, cases, options, session.Control);
        session.Publish($"comparison{inputs.Suffix}", ComparisonReport.Of(ranking));
        session.WarnOf(ranking.Diagnostics);
        if (session.Format == ReportFormat.Csv)
        {
            foreach (RefusedPairs refused in ranking.LeftOut)
                session.Say(refused.Reason);
        }

        return ExitStatus.Done;
    }

    public static List<Contender> Contenders(ParseResult given, RunInputs inputs) =>
        ReadLineup(given, inputs).Contenders;

    /// <summary>Those of --closures and --closure, where "all" stands for <paramref name="every"/> id.</summary>
    public static List<ClosureVariant> Listed(ParseResult given, RunInputs inputs, IReadOnlyList<string> every) =>
        ReadClosures(ClosureItems(given, every), inputs);

    private static Lineup ReadLineup(ParseResult given, RunInputs inputs)
    {
        RunSetup setup = inputs.Setup;
        List<ClosureVariant> closures = Listed(given, inputs, inputs.EveryClosure);
        IReadOnlyList<RefusedPairs> leftOut = [];
        if (inputs.HasHeat)
        {
            CaseSet cases = inputs.Cases(withProfiles: false);
            var pairs = ClosurePairs.Of(closures.Select(each => each.Model), cases, HeatModels(given, inputs, cases));
            closures = [.. closures.SelectMany(each => Paired(each, pairs))];
            leftOut = pairs.LeftOut;
        }

        CoefficientChanges changes = given.Has(Program) ? setup.Coefficients.KnownTo(closures) : setup.Coefficients;
        List<Contender> contenders = [.. changes.ApplyToEach(closures, setup.ToSolverOptions(), inputs.Driving)];
        contenders.AddRange(given.All(Results).Select(item => ReadResults(item, setup.Reading, inputs.Driving)));
        contenders.AddRange(given.All(Program).Select(item => ReadProgram(item, inputs)));
        CheckList(contenders);
        if (closures.Count == 0)
            given.Exclude(given.Has(Results) ? Results : Program, Common.Cells);
        return new Lineup(contenders, leftOut);
    }

    /// <summary>A closure's own changes may be of one heat closure, and then choose it.</summary>
    private static IEnumerable<ClosureVariant> Paired(ClosureVariant closure, ClosurePairs pairs)
    {
        CoefficientChanges own = closure.Changes;
        bool Fits(TurbulenceModel pair)
        {
            IEnumerable<string> names = pair.Coefficients.Select(c => c.Name);
            bool hasEach = !own.Values.Keys.Except(names, StringComparer.OrdinalIgnoreCase).Any();
            return hasEach && (own.File?.HeatClosure is not { } fitted || fitted == pair.Heat!.Id);
        }

        // Changes that fit no pair are refused where they are applied.
        List<TurbulenceModel> all = [.. pairs.With(closure.Model)];
        List<TurbulenceModel> chosen = all.Exists(Fits) ? all.FindAll(Fits) : all;
        return chosen.Select(pair => closure with { Model = pair });
    }

    /// <summary>None, so that each closure takes its default, unless they are listed or the ranking goes by them.</summary>
    private static List<HeatModel> HeatModels(ParseResult given, RunInputs inputs, CaseSet cases)
    {
        bool isByHeat = (given.Value(RankBy) ?? ComparisonOptions.DefaultScoreOn(cases)) == ScoreKind.Heat;
        if ((given.Text(HeatClosures) ?? (isByHeat ? "all" : null)) is not { } list)
            return [];
        string[] items = list.Split(',', StringSplitOptions.TrimEntries);
        if (items.Contains(""))
            throw new InputException($"--heat-closure {list} has an empty item. Write it as in kays,kays-crawford.");

        HeatModel Read(string item) =>
            new RunSetup { HeatClosure = ClosureCode.Completed(item) }.ToHeatModel(inputs.LoadHeatCode)!;
        List<HeatModel> models =
        [
            .. items.SelectMany(item => item == "all" ? HeatModel.BuiltInIds : [item]).Select(Read),
        ];
        if (models.CountBy(model => model.Id).FirstOrDefault(each => each.Value > 1).Key is { } repeated)
            throw new InputException($"--heat-closure names {repeated} twice. Give each heat closure once.");
        return models;
    }

    private static List<string> ClosureItems(ParseResult given, IReadOnlyList<string> every)
    {
        string[] listed = given.Value(Closures) ?? ["all"];
        List<string> items = [];
        foreach (string item in listed)
        {
            if (item == "all")
                items.AddRange(every);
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
        var variant = new ClosureVariant(
            new RunSetup { Closure = closure, Scaling = inputs.Setup.Scaling }.ToModel(inputs.LoadCode)
        );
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

    private sealed record Lineup(List<Contender> Contenders, IReadOnlyList<RefusedPairs> LeftOut);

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
