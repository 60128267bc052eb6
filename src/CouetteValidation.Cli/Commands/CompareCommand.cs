using CouetteValidation.Reports.Compare;

namespace CouetteValidation.Cli.Commands;

internal sealed class CompareCommand : Command
{
    private static readonly Option Closures =
            new(
                "--closures",
                "LIST",
                "Ids or files, or none. Each may be followed by :NAME=VALUE or :FILE.json. Default: all.",
                Repeats: true
            )
            {
                Suggests = new Suggestions(() => TurbulenceModel.BuiltInIds, IsList: true),
            },
        Closure = Options.Closure with { Help = "One more closure. Repeatable.", Repeats = true },
        Results =
            Options.Results with
            {
                Value = "[NAME=]PATH",
                Help = "Your own code's results, to rank among the closures. Repeatable.",
                Repeats = true,
            };

    public override string Example => "couette compare --closures v2f,mixing-length,mixing-length:a-plus=28";

    public override Option[] Accepts =>
        [
            Closures,
            Closure,
            Options.Set,
            Options.Coefficients,
            .. Options.OfCases,
            Results,
            .. Options.Reading,
            .. Options.OfSolver,
            Options.Uncertainty,
            .. Options.OfOutput,
        ];

    public override int Run(Session session)
    {
        Given given = session.Given;
        var inputs = new RunInputs(session);
        string[] listed = given.Has(Closures) ? given.List(Closures) : ["all"];
        var models = Models(
            [
                .. listed.SelectMany(item =>
                    item switch
                    {
                        "all" => TurbulenceModel.BuiltInIds,
                        "none" => [],
                        _ => [item],
                    }
                ),
                .. given.All(Closure),
            ],
            session,
            inputs.Setup
        );
        var results = given
            .All(Results)
            .Select(text =>
                text.Contains('=', StringComparison.Ordinal) && !Path.Exists(text)
                    ? Given.Pair(text, Results)
                    : (Name: Contender.FromFiles(text).Name, Value: text)
            )
            .ToList();
        string[] names = [.. models.Select(model => model.Name), .. results.Select(each => each.Name)];
        if (names.Length == 0)
            throw new InputException("There is nothing to compare. Give --closures or --results.");
        if (names.CountBy(name => name).FirstOrDefault(count => count.Value > 1).Key is { } twice)
            throw new InputException(
                $"'{twice}' appears twice. Give one of them other coefficients, as in mixing-length:a-plus=28, or another name, as in --results mine=PATH."
            );

        IReadOnlyList<ReferenceCase> cases = inputs.Cases(session.WantsReport);
        Audit.WarnOfErrors(cases, session.Control);
        Driving driving = inputs.Setup.Drive ?? Driving.Pressure;
        Contender[] contenders =
        [
            .. models.Select(each =>
                Contender.Of(each.Model, inputs.Setup.ToSolverOptions(), driving) with
                {
                    Name = each.Name,
                }
            ),
            .. results.Select(each =>
                Contender.FromFiles(each.Value, inputs.Setup.Reading, driving) with
                {
                    Name = each.Name,
                }
            ),
        ];
        Assessment[] all = Judging.Run(contenders, cases, session.Control, isRequired: _ => true);
        var ranking = new Ranking(
            given.Has(Options.Uncertainty) ? Array.ConvertAll(all, each => each.WithUncertainty(session.Control)) : all
        );
        session.Report(
            $"comparison{inputs.Suffix}",
            new RankingView(ranking),
            provenance => new ComparisonDocument(ranking).Blocks(provenance),
            session.WantsReport
        );
        foreach (Assessment assessment in all)
            session.WarnOf(assessment.Warnings.Select(warning => $"{assessment.Name}: {warning}"));
        return ExitStatus.Done;
    }

    /// <summary>--coefficients and --set go to every closure that they fit; a closure's own settings come last.</summary>
    private static List<(string Name, TurbulenceModel Model)> Models(string[] items, Session session, RunSetup setup)
    {
        CoefficientFile? file = setup.Coefficients.File;
        List<(string Name, TurbulenceModel Model)> models = [];
        foreach (string item in items)
        {
            // The colon of a Windows drive separates nothing.
            int colon = item.Length > 2 ? item.IndexOf(':', 2) : -1;
            TurbulenceModel model = new RunInputs(
                session,
                new RunSetup { Closure = colon < 0 ? item : item[..colon] }
            ).Model();
            string own = colon < 0 ? "" : item[colon..];
            string name = model.Id;
            if (file?.Closure == model.Id)
            {
                model = model.With(file.Values);
                name += $":{Path.GetFileName(file.Path)}";
            }

            TurbulenceModel before = model;
            model = model.With(setup.Coefficients.Values.Where(setting => Has(model, setting.Key)));
            Coefficient[] changed = [.. model.Coefficients.Except(before.Coefficients)];
            model = own.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
                ? SetupReader.Changes(own[1..], []).ApplyTo(model)
                : model.With(own.Split(':').Skip(1).Select(Given.Setting));

            // The name shows each change that the closure's own settings have left standing.
            name += string.Concat(changed.Intersect(model.Coefficients).Select(c => Invariant($":{c.Name}={c.Value}")));
            models.Add((name + own, model));
        }

        if (file is not null && !models.Exists(each => each.Model.Id == file.Closure))
            throw new InputException(
                $"{file.Path} holds coefficients of {file.Closure}, which is not being compared. Add it to --closures."
            );
        if (
            setup
                .Coefficients.Values.Select(setting => setting.Key)
                .FirstOrDefault(name => !models.Exists(each => Has(each.Model, name))) is
            { } unknown
        )
        {
            IEnumerable<string> known = models
                .SelectMany(each => each.Model.Coefficients)
                .Select(c => c.Name)
                .Distinct();
            if (models.Find(each => !TurbulenceModel.BuiltInIds.Contains(each.Model.Id)).Model is { } own)
                own.Coefficient(unknown);
            throw Require.Unknown("coefficient", unknown, known);
        }
        return models;

        static bool Has(TurbulenceModel model, string name) =>
            model.Coefficients.Any(c => c.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
    }
}
