namespace CouetteValidation.Harness;

/// <summary>
/// Something that makes predictions, under a name: a closure in the built-in solver, or your own code.
/// </summary>
public sealed record Contender
{
    private Contender(string name, Driving driving, IPredictionSource source)
    {
        Source = source;
        Name = name;
        Driving = driving;
    }

    /// <summary>Its name in the outputs.</summary>
    public string Name { get; init; }

    /// <summary>What is imposed on each case.</summary>
    public Driving Driving { get; }

    /// <summary>The closure. Null for outside results.</summary>
    public TurbulenceModel? Model => Predictor?.Model;

    /// <summary>The solver's options. Null for outside results.</summary>
    public SolverOptions? Options => Predictor?.Options;

    /// <summary>True if its answers are at zero cell size.</summary>
    internal bool Extrapolates => Predictor is { Extrapolates: true };

    internal bool HasWallFunctions => Model is { HasWallFunctions: true };

    /// <summary>The cells that it was given, if it takes any.</summary>
    internal int? GivenCells => HasWallFunctions ? Options!.Cells : null;

    internal IPredictionSource Source { get; }

    /// <summary>Null unless its cases can be solved again.</summary>
    internal Predictor? Predictor => Source.Solver;

    /// <summary>Every coefficient of a closure, or those that a program is sent.</summary>
    internal OrderedDictionary<string, double> Coefficients =>
        Source.Call is { } call
            ? new(call.Options.Coefficients)
            : new(Model?.Coefficients.Select(c => KeyValuePair.Create(c.Name, c.Value)) ?? []);

    /// <summary>A closure in the built-in solver, under its id.</summary>
    public static Contender Of(
        TurbulenceModel model,
        SolverOptions? options = null,
        Driving driving = Driving.Pressure
    ) => new(model.Id, driving, new SolverSource(new Predictor(model, options ?? new SolverOptions(), driving)));

    /// <summary>Your own code's results, under the name of their file or folder.</summary>
    /// <param name="path">
    /// A table, a folder of profiles or OpenFOAM cases named after their cases, or the profile of a single case.
    /// </param>
    /// <param name="reading">How to read profiles.</param>
    /// <param name="driving">What your code imposed.</param>
    public static Contender FromFiles(string path, ProfileOptions? reading = null, Driving driving = Driving.Pressure)
    {
        string name = Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        var stored = new StoredResults(path, reading ?? new ProfileOptions());
        return new Contender(name, driving, new FileSource(stored, driving));
    }

    /// <summary>
    /// Another program, under the name of its script or else its own. It is started once for each case, several at a
    /// time, reads the case as JSON on its standard input, and prints the profile as a table.
    /// </summary>
    /// <param name="command">As in "python3 model.py". It is split as by a shell, but no shell runs.</param>
    /// <param name="options">Its coefficients, its time limit and how to read its table.</param>
    /// <param name="driving">What it is told to impose.</param>
    /// <exception cref="InputException">The command is empty, or leaves a quote open.</exception>
    public static Contender FromProgram(
        string command,
        ProgramOptions? options = null,
        Driving driving = Driving.Pressure
    )
    {
        var source = new ProgramSource(new ProgramCommand(command), options ?? new ProgramOptions(), driving);
        return new Contender(source.Command.Name, driving, source);
    }

    /// <summary>Your own code, called once for each case in turn.</summary>
    public static Contender FromCode(
        string name,
        Func<ReferenceCase, Prediction> predict,
        Driving driving = Driving.Pressure
    ) => new(name, driving, new FunctionSource(predict));

    /// <summary>
    /// Your own code, called once for each case in turn to give its profile. The four quantities and the landmarks are
    /// taken from that, with the checks of a profile file.
    /// </summary>
    public static Contender FromProfiles(
        string name,
        Func<ReferenceCase, GivenProfile> solve,
        Driving driving = Driving.Pressure
    ) => FromCode(name, c => OutsideResults.OfProfile(solve(c).AsFile($"The profile of {name}"), c, driving), driving);

    /// <summary>This one or, if a case has heat transfer and its closure has no heat closure, one with the default.</summary>
    /// <exception cref="InputException">Its closure cannot take a case's heat transfer.</exception>
    internal Contender For(IEnumerable<ReferenceCase> cases)
    {
        if (Predictor is not { } solver)
            return this;
        TurbulenceModel model = cases.Aggregate(solver.Model, (paired, c) => paired.For(c.Heating));
        return model == solver.Model
            ? this
            : new Contender(Name, Driving, new SolverSource(solver with { Model = model }));
    }

    /// <inheritdoc cref="IPredictionSource.WithCoefficient"/>
    internal Contender? WithCoefficient(string name, double value) =>
        Source.WithCoefficient(name, value) is { } changed ? new Contender(Name, Driving, changed) : null;
}
