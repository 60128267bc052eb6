using System.ComponentModel;

namespace CouetteValidation.Harness;

/// <summary>A run and its results, kept to check later runs against. Immutable.</summary>
public sealed class Baseline
{
    // Fractions of the gap. They crowd towards the walls, where U changes fastest.
    private static readonly double[] DefaultStations =
    [
        0.002,
        0.01,
        0.03,
        0.1,
        0.2,
        0.3,
        0.4,
        0.5,
        0.6,
        0.7,
        0.8,
        0.9,
        0.97,
        0.99,
        0.998,
    ];

    internal Baseline(
        RunSetup setup,
        OrderedDictionary<string, double> coefficients,
        Tolerances tolerances,
        IReadOnlyList<double> stations,
        IReadOnlyList<RecordedCase> cases
    )
    {
        Setup = setup;
        Coefficients = coefficients;
        Tolerances = tolerances;
        Stations = stations;
        Cases = cases;
        Observables = Harness.Observables.ShownFor(cases.Select(recorded => recorded.Case.Measurements));
        Landmarks = Harness.Observables.LandmarksIn(
            cases.SelectMany(recorded => new[] { recorded.Case.Measurements, recorded.Computed })
        );
        Statistics = [.. RecordedCase.BesideU.Intersect(cases.SelectMany(recorded => recorded.Statistics.Keys))];
        bool hasHeat = Scope.HasHeat || setup.HeatClosure is not null;
        bool hasOtherDuct = cases.Any(recorded => recorded.Case.Family is FlowFamily.Pipe or FlowFamily.Rotating);
        FormatVersion =
            hasHeat || hasOtherDuct ? BaselineFile.VersionWithMorePhysics : BaselineFile.VersionWithStatistics;
    }

    /// <summary>How to repeat the run.</summary>
    public RunSetup Setup { get; }

    /// <summary>How far its values may move.</summary>
    public Tolerances Tolerances { get; }

    /// <summary>
    /// The observables that it guards: the four quantities, and any other that one of its cases had measured.
    /// </summary>
    public IReadOnlyList<Observable> Observables { get; }

    /// <summary>The landmarks that it guards as well.</summary>
    public IReadOnlyList<Observable> Landmarks { get; }

    /// <summary>The profiles that it guards beside that of U.</summary>
    public IReadOnlyList<ProfileQuantity> Statistics { get; }

    /// <summary>
    /// The format version of its file. Version 1 knows neither landmarks nor statistics, and only 3 knows heat, pipes
    /// and rotation.
    /// </summary>
    public int FormatVersion { get; internal init; }

    /// <summary>The release that recorded it, as in "1.1.0". Null if its file does not say.</summary>
    public string? ToolVersion { get; internal init; }

    /// <summary>The ids of its cases.</summary>
    public IReadOnlyList<string> CaseIds => field ??= [.. Cases.Select(recorded => recorded.Case.Id)];

    /// <summary>
    /// The score of the recorded values against the recorded measurements. Null if nothing was measured.
    /// </summary>
    public double? Score => ScoreOf(ScoreKind.Score);

    /// <summary>The release that is running.</summary>
    internal static string CurrentToolVersion => typeof(Baseline).Assembly.GetName().Version!.ToString(3);

    internal CodeHashes Hashes { get; init; } = CodeHashes.None;

    /// <summary>Every coefficient of the closure, changed or not, or those that a program was sent.</summary>
    internal OrderedDictionary<string, double> Coefficients { get; }

    /// <summary>The fractions of the gap at which profiles are recorded.</summary>
    internal IReadOnlyList<double> Stations { get; }

    internal IReadOnlyList<RecordedCase> Cases { get; }

    internal RunScope Scope => RunScope.Of(Cases.Select(recorded => recorded.Case));

    /// <summary>The file that it was read from, if any.</summary>
    internal string? Path { get; init; }

    /// <summary>False if its format cannot say whether the model had landmarks and statistics.</summary>
    internal bool KnowsStatistics => FormatVersion >= BaselineFile.VersionWithStatistics;

    /// <summary>Those of the tolerances that apply to its values.</summary>
    internal IEnumerable<string> ToleranceKeys => Tolerances.KeysOf([.. Observables, .. Landmarks], Statistics);

    /// <summary>Reads a file of this or an earlier release. That loads and runs nothing.</summary>
    /// <exception cref="InputException">It is not a baseline that this release can read.</exception>
    public static Baseline Read(string path) => BaselineFile.Read(path);

    /// <summary>True if it holds a value that a key of <see cref="Tolerances.With"/> stands for.</summary>
    /// <exception cref="InputException">The key is unknown.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool Guards(string key) => Tolerances.KeysNamedBy(key).Intersect(ToleranceKeys).Any();

    /// <summary>Any score of the recorded values, in per cent. Null if they lack what it counts.</summary>
    public double? ScoreOf(ScoreKind kind) => RecordedCase.ScoreOf(Cases, kind);

    /// <summary>
    /// Writes it in its own format version, whole or not at all. It replaces another baseline; a
    /// <see cref="WriteGuard"/> keeps it from replacing one that another run has just written.
    /// </summary>
    /// <exception cref="InputException">The file cannot be written, is read-only or is of another kind.</exception>
    public void Write(string path) => BaselineFile.Write(this, path);

    /// <summary>Of an assessment in which every case has an answer.</summary>
    internal static Baseline Of(Assessment assessment, RunSetup setup, CodeHashes hashes, Tolerances tolerances)
    {
        RecordedCase[] cases =
        [
            .. assessment.Cases.Select(c => RecordedCase.Of(c, assessment.Observables, DefaultStations)),
        ];
        RunSetup repeatable = RepeatableSetup.StandingAlone(setup, assessment.Contender);
        return new Baseline(repeatable, assessment.Contender.Coefficients, tolerances, DefaultStations, cases)
        {
            ToolVersion = CurrentToolVersion,
            Hashes = hashes,
        };
    }

    /// <summary>
    /// A copy with each value as the earlier baseline stores it, wherever it is within its tolerance.
    /// </summary>
    internal Baseline KeepingUnmoved(Baseline earlier)
    {
        if (!Stations.SequenceEqual(earlier.Stations))
            return this;

        // Tolerances that are widened now must start from the new values, or part of them would be used up.
        var unmoved = new UnmovedValues(Tolerances.NarrowedTo(earlier.Tolerances));
        Dictionary<string, RecordedCase> storedById = earlier.Cases.ToDictionary(recorded => recorded.Case.Id);
        RecordedCase Kept(RecordedCase now) =>
            storedById.TryGetValue(now.Case.Id, out RecordedCase? stored) ? unmoved.KeptIn(now, stored) : now;
        return new Baseline(Setup, Coefficients, Tolerances, Stations, [.. Cases.Select(Kept)])
        {
            ToolVersion = ToolVersion,
            Hashes = Hashes,
        };
    }
}
