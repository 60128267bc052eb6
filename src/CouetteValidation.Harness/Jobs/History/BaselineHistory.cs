namespace CouetteValidation.Harness;

/// <summary>The scores of a series of baselines. Nothing is solved for it.</summary>
public sealed class BaselineHistory
{
    private const int ShortHashLength = 7;

    private readonly List<BaselineVersion> versions = [];
    private readonly List<Diagnostic> diagnostics = [];

    // Only the last one that could be read is kept, so that a long history takes little memory.
    private Baseline? previous;

    private BaselineHistory(string? trackedFile) => TrackedFile = trackedFile;

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<BaselineVersion> Versions => versions;

    /// <summary>Where the cases changed, which versions cannot be read, and whether some may be missing.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    /// <summary>The file whose commits these are. Null for several files.</summary>
    internal string? TrackedFile { get; }

    /// <summary>Several baselines, in the order given.</summary>
    /// <exception cref="InputException">There is none, or one is not a baseline that this release can read.</exception>
    public static BaselineHistory OfFiles(IReadOnlyList<string> paths, JobControl? control = null)
    {
        if (paths.Count == 0)
            throw new InputException("A history needs at least one baseline. Give its file.");
        var history = new BaselineHistory(trackedFile: null);
        foreach (string path in paths)
        {
            control?.Cancellation.ThrowIfCancellationRequested();
            history.Add(new BaselineVersion(path), Baseline.Read(path));
        }

        return history;
    }

    /// <summary>
    /// Each version of a baseline on the current branch of its git repository, through renames. An uncommitted change
    /// is the last version.
    /// </summary>
    /// <exception cref="InputException">There is no git, no repository, or no version that can be read.</exception>
    public static BaselineHistory FromGit(string path, JobControl? control = null)
    {
        control ??= new JobControl();
        string present = InputFile.ReadText(path);
        var git = new Git(path, control.Cancellation);
        List<GitCommit> commits = git.Commits();

        var history = new BaselineHistory(path);
        if (git.IsShallow)
            history.WarnOfGap(
                $"{path} is in a shallow clone, so earlier versions may be missing. Fetch the whole history."
            );
        else if (commits.Count == 0)
            history.WarnOfGap($"{path} has not been committed under this name, so it has only its present version.");

        string? committed = null;
        foreach (GitCommit commit in commits)
        {
            committed = git.TextIn(commit);
            history.AddText(VersionOf(commit), committed, path);
            control.Progress?.Invoke(new JobProgress("Reading", history.versions.Count, commits.Count));
        }

        if (present != committed)
            history.AddText(new BaselineVersion("uncommitted"), present, path);
        if (history.previous is null)
            throw new InputException(history.versions[^1].ProblemPhrase!);
        return history;
    }

    private static BaselineVersion VersionOf(GitCommit commit) =>
        new(commit.Hash[..ShortHashLength])
        {
            Commit = commit.Hash,
            Date = commit.Date,
            Subject = commit.Subject,
        };

    /// <summary>As in "adds case 3 and drops case 5". Null if the cases are the same.</summary>
    private static string? CaseChangeIn(RegressionResult step, Baseline newer)
    {
        List<string> added = [.. newer.CaseIds.Except(step.Baseline.CaseIds)];
        List<string> dropped = [.. step.Baseline.CaseIds.Except(newer.CaseIds)];
        IEnumerable<string> affected = step.Obstacles.Where(each => each.IsReferenceData).Select(each => each.CaseId!);
        List<string> edited = [.. affected.Except(added).Except(dropped)];

        List<string> changes = [];
        if (added.Count > 0)
            changes.Add($"adds {Phrases.Cases(added)}");
        if (dropped.Count > 0)
            changes.Add($"drops {Phrases.Cases(dropped)}");
        if (edited.Count > 0)
            changes.Add($"has other reference data for {Phrases.Cases(edited)}");
        return changes.Count > 0 ? string.Join("; it ", changes) : null;
    }

    private void WarnOfGap(Phrase why) => diagnostics.Add(Codes.HistoryIncomplete.With(why));

    private void AddText(BaselineVersion version, string? text, string path)
    {
        try
        {
            if (text is null)
                throw new InputException($"This clone lacks that content of {path}. Fetch the whole repository.");
            Add(version, BaselineFile.Parse(text, path));
        }
        catch (InputException e)
        {
            versions.Add(version with { ProblemPhrase = e.Phrase });
            diagnostics.Add(
                Codes.VersionUnreadable.With($"Version {version.Label} cannot be read, and has no scores. {e.Phrase}")
            );
        }
    }

    private void Add(BaselineVersion version, Baseline baseline)
    {
        RegressionResult? step = previous is null ? null : Regression.Compare(previous, baseline);
        string? caseChange = step is null ? null : CaseChangeIn(step, baseline);
        if (caseChange is not null)
            diagnostics.Add(
                Codes.CasesChanged.With(
                    $"Version {version.Label} {caseChange}. Its scores are not comparable with the earlier ones."
                )
            );

        versions.Add(
            version with
            {
                ScoresByKind = Scores.All.ToDictionary(kind => kind, baseline.ScoreOf),
                CaseCount = baseline.Cases.Count,
                CaseChange = caseChange,
                SetupChangePhrases = step?.SetupChangePhrases ?? [],
            }
        );
        previous = baseline;
    }
}
