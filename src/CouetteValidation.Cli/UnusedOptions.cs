using CouetteValidation.Cli.Commands;

namespace CouetteValidation.Cli;

/// <summary>
/// The options that a command accepts, and that some of its runs have no use for. Each gets a warning by name, and the
/// exit status stays, since a script may pass the same options to every run. An option that was applied is not reported,
/// even if it made no difference.
/// </summary>
internal sealed class UnusedOptions(Session session)
{
    private const string OnlyDrawn = "the profiles would only be drawn, and no report is written";

    private readonly LeafCommand command = session.Command;
    private readonly ParseResult given = session.Given;
    private readonly OrderedDictionary<string, List<string>> namesByReason = [];
    private RunSetup setup = new();
    private CaseSet? cases;

    private bool MayReadProfiles => command.Takes(Common.Cases) || command.Takes(Common.Program);

    /// <summary>The cases of the run, with the profiles of --profiles.</summary>
    public void Note(RunSetup runSetup, CaseSet runCases)
    {
        setup = runSetup;
        cases = runCases;
    }

    /// <summary>The set-up of a run that may have no cases.</summary>
    public void Note(RunSetup runSetup) => setup = runSetup;

    /// <summary>For what only a command knows. The reason ends the sentence "It has no effect, because ...".</summary>
    public void Add(string name, string reason)
    {
        if (namesByReason.Values.Any(names => names.Contains(name)))
            return;
        namesByReason.TryAdd(reason, []);
        namesByReason[reason].Add(name);
    }

    /// <summary>Said once the run is over, so that one which is refused gets its one message alone.</summary>
    public IEnumerable<Diagnostic> Warnings()
    {
        foreach (Option option in given.Options())
        {
            if (WhyIdle(option.Name) is { } reason)
                Add(option.Name, reason);
        }

        foreach (var (reason, names) in namesByReason)
        {
            string subject =
                names.Count == 1 ? $"{names[0]} has" : $"{string.Join(", ", names[..^1])} and {names[^1]} have";
            yield return new Diagnostic("unused-option", Severity.Warning, $"{subject} no effect, because {reason}.");
        }
    }

    private static bool Has(IEnumerable<ReferenceCase> set, ReferenceCase c) => set.Any(each => each.Id == c.Id);

    private string? WhyIdle(string name) =>
        name switch
        {
            "--out" or "--name" when !session.Draws => session.WhyNoReport,
            "--no-report" when !command.Takes(Common.NoReport) => session.WhyNoReport,
            "--suite" => WhyNoSuite(),
            "--profiles" => WhyNoMeasuredProfiles(),
            "--uncertainty" when command is CompareCommand or CheckCommand => WhyNotShown(),
            "--timeout" when command.Takes(Common.Program) && !given.Has(Common.Program) => "no --program is given",
            "--set" when given.Has(Common.Program) => null,
            "--accuracy" => WhyNotShown(),
            "--heat-closure" when WhyNoHeatClosure() is { } reason => reason,
            "--scaling" when command is not ScorecardCommand && !HasVariableProperties() =>
                "no flow of this run has variable properties",
            "--from-profile" when cases is { HasSuppliedValues: true } => null,
            _ when command is CompareCommand && HeatOptions.OfConditions.Named(name) is not null => WhyNoHeat(name),
            _ when MayReadProfiles && Common.Reading.Named(name) is not null => WhyNoReading(),
            _ when command is CompareCommand && Common.OfSolverAlone.Named(name) is not null => WhyNoSolve(),
            _ => null,
        };

    private string? WhyNotShown() =>
        session.Format == ReportFormat.Csv && !session.Draws
            ? "CSV has no column for what it finds, and no report is written"
            : null;

    /// <summary>A coefficient file that was fitted with heat needs its heat closure in any run.</summary>
    private string? WhyNoHeatClosure()
    {
        bool hasHeat = SweepCommand.States(given, Condition.Prandtl) || cases?.Any(c => c.Heating is not null) == true;
        bool isNeeded =
            hasHeat
            || command is ClosuresCommand or ScorecardCommand
            || setup.Coefficients.File?.HeatClosure is not null;
        return isNeeded ? null : "no flow of this run has heat transfer";
    }

    /// <summary>A scalar that is added to the cases has no measurement to rank by. Pr still pairs the closures.</summary>
    private string? WhyNoHeat(string name)
    {
        bool pairsClosures = name == "--prandtl" && WhyNoSolve() is null;
        bool isUsed = pairsClosures || session.ShowsProfiles || given.Has(Common.Program);
        return isUsed ? null : "the temperature would only be drawn, and no report is written";
    }

    private bool HasVariableProperties()
    {
        Condition[] exponents =
        [
            Condition.DensityExponent,
            Condition.ViscosityExponent,
            Condition.ConductivityExponent,
        ];
        if (Array.Exists(exponents, exponent => SweepCommand.States(given, exponent)))
            return true;
        return cases?.Any(c => c.Heating is { HasVariableProperties: true }) == true;
    }

    private string? WhyNoSuite()
    {
        if (setup is not { Suite: { } suite, Only: not null } || cases!.Any(c => Has(CaseSet.BuiltIn(suite), c)))
            return null;
        return "none of the cases that were chosen is in it";
    }

    private string? WhyNoMeasuredProfiles()
    {
        if (cases is { HasSuppliedValues: true })
            return null;

        bool showsNone = !session.ShowsProfiles;
        // Only a table can hold the results of several cases in one file.
        bool judgesTable = File.Exists(setup.Results) && cases!.Count > 1;
        return command switch
        {
            CasesCommand when !given.Has(CasesCommand.Audits) => "only --audit looks at the profiles",
            AssessCommand or CheckCommand or GridStudyCommand or SolveCommand when showsNone => OnlyDrawn,
            SensitivityCommand => "a profile matters only for the landmarks that --from-profile takes from it",
            CompareCommand when showsNone && IsOnExperiments() => OnlyDrawn,
            CalibrateCommand when showsNone && !FitsProfiles() => "--use leaves out the profiles",
            ValidateCommand or BaselineCommand when showsNone && judgesTable => "a table of results has no profile",
            _ => null,
        };
    }

    /// <summary>For results or a program, the library says which of these options they have no use for.</summary>
    private string? WhyNoReading()
    {
        if (setup.IsOutside || given.Has(Common.Program))
            return null;
        if (cases is { HasOwnProfiles: true })
            return WhyNoMeasuredProfiles();
        if (setup.CaseFiles.Count == 0)
            return "this run reads no profile file of yours";
        return "a case file's profiles are read as its own columns say, such as profile_y_unit";
    }

    private string? WhyNoSolve()
    {
        bool listsNone = given.Value(CompareCommand.Closures)?.All(item => item == "none") ?? false;
        return listsNone && !given.Has(Common.Closure) ? "no closure is solved" : null;
    }

    private bool IsOnExperiments() => setup.CaseFiles.Count == 0 && cases!.All(c => Has(ReferenceCases.Experiments, c));

    private bool FitsProfiles() => given.Value(CalibrateCommand.Use)?.Contains(MeasurementKind.Profile) ?? true;
}
