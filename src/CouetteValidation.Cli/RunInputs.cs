using CouetteValidation.Cli.Commands;
using CouetteValidation.Cli.UserClosures;

namespace CouetteValidation.Cli;

/// <summary>
/// Loads what a set-up stands for, with what only the tool has: users' closures and the stored profiles.
/// </summary>
internal sealed class RunInputs(Session session, RunSetup setup)
{
    public RunInputs(Session session)
        : this(session, SetupReader.Read(session.Given)) { }

    public RunSetup Setup => setup;

    public Driving Driving => setup.Drive ?? Driving.Pressure;

    /// <summary>True if a flow of the run has heat transfer, so that its closure needs a heat closure.</summary>
    public bool HasHeat
    {
        get
        {
            if (setup.Heating is not null || SweepCommand.States(session.Given, Condition.Prandtl))
                return true;
            return Named.Any(c => c.Heating is not null);
        }
    }

    /// <summary>The ids that "all" stands for in a list of closures.</summary>
    public IReadOnlyList<string> EveryClosure =>
        TurbulenceModel.BuiltInIdsFor(Named.Where(c => c.Rotation != 0).Select(c => c.ToFlow(Driving)));

    /// <summary>Ends a report's name, to set it apart from a report on the default cases.</summary>
    public string Suffix => SuffixOfCases + SuffixOfHeat;

    private string SuffixOfHeat
    {
        get
        {
            bool isConventional =
                setup.Scaling == PropertyScaling.Conventional
                && Chosen.Any(c => c.Heating?.HasVariableProperties == true);
            string scaling = isConventional ? "-conventional" : "";
            if (setup.Heating is not { } added)
                return scaling;
            return Invariant($"-{Choices.NameOf(added.Thermal)}-pr{added.Prandtl}{scaling}");
        }
    }

    private string SuffixOfCases
    {
        get
        {
            string files = string.Concat(setup.CaseFiles.Select(path => "-" + Path.GetFileNameWithoutExtension(path)));
            bool isDefault = setup.Suite == Suite.Experiments && files.Length == 0;
            if (setup.CaseFile is not null || setup.Suite is not { } suite || isDefault)
                return files;
            return $"-{Choices.NameOf(suite)}{files}";
        }
    }

    /// <summary>The chosen cases, or none if the set-up leaves them to the default.</summary>
    private IReadOnlyList<ReferenceCase> Named => setup is { Suite: null, Only: null, CaseFiles: [] } ? [] : Chosen;

    /// <summary>Read once, whether the closure or the cases are asked for first.</summary>
    private CaseSet Chosen => field ??= setup.ReadCases(session.Control);

    /// <summary>
    /// Profiles that are asked for are always read; the stored ones only <paramref name="withProfiles"/>.
    /// </summary>
    public CaseSet Cases(bool withProfiles = true)
    {
        // A baseline may have named these.
        foreach (string file in setup.CaseFiles)
            session.Inputs.Add(file);
        session.Inputs.Add(setup.Results);

        CaseSet cases = Chosen;
        if (session.Given.Has(Common.Cases))
        {
            foreach (string file in cases.UnusedFiles)
                session.Idle.Add($"{Common.Cases.Name} {file}", "none of the cases that were chosen is in it");
        }

        string? folder = session.Given.Text(Common.Profiles);
        if (folder is not null)
        {
            // The options for reading go to the results, if there are any.
            var supplying = new ProfileOptions { FromProfile = setup.Reading.FromProfile };
            CaseSet profiled = cases.WithProfiles(folder, setup.IsOutside ? supplying : setup.Reading);
            if (profiled.SequenceEqual(cases))
                session.Idle.Add(Common.Profiles.Name, "it has no profile that the case file lacks");
            cases = profiled;
            session.WarnOf(cases.Diagnostics);
        }

        session.Idle.Note(setup, cases);
        if (setup.Reading.FromProfile == true && !cases.HasSuppliedValues)
            throw new InputException(
                "--from-profile needs profiles of your own. Name them in a case file's column profile, "
                    + "or give their folder with --profiles."
            );
        return withProfiles && folder is null ? cases.WithStoredProfiles(session.Host.ProfileFolder) : cases;
    }

    public TurbulenceModel Model()
    {
        session.Idle.Note(setup);

        // An option that is reported as idle must leave no trace in the output.
        bool isIdle =
            !HasHeat && session.Given.Has(HeatOptions.Closure) && setup.Coefficients.File?.HeatClosure is null;
        RunSetup applied = isIdle ? setup with { HeatClosure = null } : setup;
        TurbulenceModel model = applied.ToPairedModel(LoadCode, LoadHeatCode, HasHeat);
        if (HasHeat && setup.HeatClosure is null)
            WarnOfUnusedHeatClosure(model);
        return model;
    }

    public Contender Contender()
    {
        ParseResult given = session.Given;
        given.Exclude(Common.Program, [Common.Results, .. Common.NotOfProgram]);
        given.Exclude(Common.Results, Common.OfSolverAlone);

        // The command is taken from this line alone, and never from a set-up that a file may have supplied.
        if (given.Text(Common.Program) is { } command)
            return Program(command);
        return setup.IsOutside ? setup.ToContender() : Harness.Contender.Of(Model(), setup.ToSolverOptions(), Driving);
    }

    public Contender Program(string command)
    {
        ProgramOptions options = setup.ToProgramOptions();
        if (SetupReader.Timeout(session.Given) is { } timeout)
            options = options with { Timeout = timeout };
        return Harness.Contender.FromProgram(command, options, Driving);
    }

    /// <summary>Those of the coefficient file, unless --set has made another closure of it.</summary>
    public IReadOnlyList<PosteriorDraw> Draws()
    {
        if (setup.Coefficients.File is not { Draws.Count: > 0 } file)
            return [];
        if (setup.Coefficients.Values.Count > 0)
            session.Warn(
                "no-bands",
                "There are no prediction bands: --set changes the closure that the posterior samples belong to."
            );
        else if (!file.DrawsFitValues)
            session.Warn(
                "no-bands",
                $"There are no prediction bands: the coefficients in {file.Path} lie outside its posterior samples. Calibrate again."
            );
        else
            return file.Draws;
        return [];
    }

    public TurbulenceModel LoadCode(string closure) =>
        ClosureLoader.Load(closure, session.Host.CacheFolder, WarnOfSource);

    public HeatModel LoadHeatCode(string closure) =>
        ClosureLoader.LoadHeat(closure, session.Host.CacheFolder, WarnOfSource);

    private void WarnOfUnusedHeatClosure(TurbulenceModel model)
    {
        if (setup.Closure is { } code && RunSetup.IsCode(code) && ClosureLoader.HasHeatClosureBeside(model.Closure))
            WarnOfSource(
                $"{code} also defines a heat closure, but this run uses {model.Heat!.Id}. "
                    + "To use your own, give it to --heat-closure as well."
            );
    }

    private void WarnOfSource(string warning) => session.Warn("closure-source", warning);
}
