using CouetteValidation.Cli.UserClosures;
using CouetteValidation.Harness.Cases;
using CouetteValidation.Harness.Profiles;
using CouetteValidation.Harness.Regression;

namespace CouetteValidation.Cli;

/// <summary>Turns a set-up into the cases, the closure and the assessment that it stands for.</summary>
internal sealed class Inputs(Session session, RunSetup setup)
{
    public Inputs(Session session)
        : this(session, SetupFrom(session.Given)) { }

    public RunSetup Setup => setup;

    public bool ForgivesUnknownCases { get; init; }

    public IReadOnlyList<ReferenceCase> WholeSet =>
        field ??= setup.CaseFile is { } path ? ReferenceCases.Read(path, session.Warn) : BuiltIn();

    /// <summary>What tells a report on these cases from one on the 18.</summary>
    public string Suffix =>
        setup.CaseFile is { } path
            ? "-" + Path.GetFileNameWithoutExtension(path)
            : setup.Suite switch
            {
                Suite.Dns => "-dns",
                Suite.All => "-all",
                _ => "",
            };

    /// <summary>Without the grid if <paramref name="gridIsList"/>, as it is in a grid study.</summary>
    public static RunSetup SetupFrom(Given given, bool gridIsList = false)
    {
        given.Exclude(Options.Cases, Options.Suite);
        List<KeyValuePair<string, double>> set = [];
        foreach (string text in given.All(Options.Set))
        {
            var setting = Given.Setting(text);
            set.RemoveAll(earlier => earlier.Key == setting.Key);
            set.Add(setting);
        }

        return new RunSetup
        {
            Closure = given.Text(Options.Closure),
            Set = set,
            Results = given.Text(Options.Results),
            Suite = given.Choice<Suite>(Options.Suite),
            CaseFile = given.Text(Options.Cases),
            Only = given.Text(Options.Only),
            Points = gridIsList ? null : given.Integer(Options.Points),
            Stretching = gridIsList ? null : given.Number(Options.Stretching),
            Drive = given.Choice<Driving>(Options.Drive),
            Method = given.Choice<SolverMethod>(Options.Method),
            MaxIterations = given.Integer(Options.MaxIterations),
            Reading = ProfileOptions.From(i => given.Text(Options.Reading[i])),
        };
    }

    public static string NameOf(string results) =>
        Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(Path.GetFullPath(results)));

    /// <summary>A built-in closure by its id, or the user's by its path.</summary>
    public static TurbulenceModel Load(string closure, Session session) =>
        RunSetup.IsCode(closure)
            ? ClosureLoader.Load(closure, session.Host.CacheFolder, session.Warn)
            : TurbulenceModel.BuiltIn(closure);

    /// <summary>The chosen cases, with one warning if any fails the audit.</summary>
    public IReadOnlyList<ReferenceCase> Cases(bool withProfiles = true)
    {
        IReadOnlyList<ReferenceCase> cases = Unaudited(withProfiles);
        if (AuditWarning.For(cases) is { } warning)
            session.Warn(warning);
        return cases;
    }

    public IReadOnlyList<ReferenceCase> Unaudited(bool withProfiles)
    {
        IReadOnlyList<ReferenceCase> cases = setup.Only is { } only
            ? new CaseSelection(WholeSet).Only(only, ForgivesUnknownCases)
            : WholeSet;
        if (session.Given.Text(Options.Profiles) is not { } folder)
            return withProfiles && Directory.Exists(session.Host.ProfileFolder)
                ? PublishedProfiles.Attach(cases, [], session.Host.ProfileFolder, new ProfileOptions())
                : cases;
        // The options for reading go to the results, if there are any.
        cases = PublishedProfiles.Attach(
            cases,
            WholeSet,
            folder,
            setup.Results is null ? setup.Reading : new ProfileOptions()
        );
        return cases.Any(c => c.Profile is not null)
            ? cases
            : throw new InputException(
                $"--profiles {folder} holds no profile of these cases. Give the folder with the published files, or name each file after its case."
            );
    }

    /// <summary>The closure with the coefficient file's values and then those of --set. A file alone chooses its built-in closure.</summary>
    public TurbulenceModel Model()
    {
        CoefficientFile? file = session.Given.Text(Options.Coefficients) is { } path
            ? CoefficientFile.Read(path)
            : null;
        TurbulenceModel model = Load(
            setup.Closure
                ?? (
                    file is not null && TurbulenceModel.BuiltInIds.Contains(file.Closure)
                        ? file.Closure
                        : TurbulenceModel.DefaultId
                ),
            session
        );
        // Recorded values give way to the file, and the file to what is set now.
        return file is null
            ? model.With(setup.Set)
            : file.ApplyTo(model.With(setup.Set)).With(session.Given.All(Options.Set).Select(Given.Setting));
    }

    public Predictor Predictor(TurbulenceModel model) =>
        new(model, setup.SolverOptions, setup.Drive ?? Driving.Pressure);

    /// <summary>
    /// A case that outside results do not cover fails if it <paramref name="isRequired"/> or was asked for by name,
    /// and is otherwise left out.
    /// </summary>
    public Assessment Assess(bool withProfiles, Func<ReferenceCase, bool>? isRequired = null)
    {
        session.Given.Exclude(Options.Results, Options.OfSolverAlone);
        if (setup.Results is { } path)
            return Outside(NameOf(path), path, Cases(withProfiles), setup.Only is null ? isRequired : _ => true);
        TurbulenceModel model = Model();
        return Validation.Run([new Contender(model.Id, Predictor(model))], Cases(withProfiles), session.Control)[0];
    }

    public Assessment Outside(
        string name,
        string path,
        IReadOnlyList<ReferenceCase> cases,
        Func<ReferenceCase, bool>? isRequired
    )
    {
        Dictionary<string, Prediction> results = OutsideResults.Read(
            path,
            cases,
            WholeSet,
            setup.Reading,
            session.Warn,
            setup.Drive ?? Driving.Pressure
        );
        Prediction Of(ReferenceCase c) => results.GetValueOrDefault(c.Id, OutsideResults.Missing);
        List<ReferenceCase> kept =
        [
            .. cases.Where(c => !ReferenceEquals(Of(c), OutsideResults.Missing) || isRequired?.Invoke(c) == true),
        ];
        if (isRequired is null && kept.Count == 0)
            throw new InputException(
                $"{path} has results for none of the cases. Name each row or file after its case; `couette cases` lists them."
            );
        if (isRequired is null && kept.Count < cases.Count)
            session.Warn(
                Invariant(
                    $"{path} covers {kept.Count} of the {cases.Count} cases, so its score cannot be held beside one on all of them."
                )
            );
        return Validation.Assess(name, kept, Of, setup.Drive ?? Driving.Pressure);
    }

    /// <summary>The set-up with the coefficients that came from a file written into it, so that it stands alone.</summary>
    public RunSetup ToRecord(Assessment assessment) =>
        assessment.Predictor is not { Model: var model }
            ? setup
            : setup with
            {
                Closure = setup.Closure is { } closure && RunSetup.IsCode(closure) ? closure : model.Id,
                Set =
                [
                    .. model
                        .Coefficients.Where(c => c.Value != c.Published || setup.Set.Any(given => given.Key == c.Name))
                        .Select(c => KeyValuePair.Create(c.Name, c.Value)),
                ],
            };

    public void Warn(Assessment assessment, string prefix = "")
    {
        foreach (string advice in Advice.For(assessment, session.Host.Cancellation))
            session.Warn(prefix + advice);
    }

    /// <summary>The suite or, if --only names a built-in case outside it, all the suites.</summary>
    private IReadOnlyList<ReferenceCase> BuiltIn()
    {
        IReadOnlyList<ReferenceCase> suite = CaseSelection.Of(setup.Suite ?? Suite.Experiments);
        if (setup.Only is not { } only || new CaseSelection(suite).HasAll(only))
            return suite;
        return CaseSelection.Of(Suite.All);
    }
}
