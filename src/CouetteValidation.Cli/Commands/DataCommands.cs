namespace CouetteValidation.Cli.Commands;

/// <summary>Gets the published profiles into the user's data folder.</summary>
internal abstract class DataCommand : Command
{
    public sealed override int Run(Session session)
    {
        IReadOnlyList<StoredProfiles> sets = Get(new ProfileStore(session.Host.DataFolder), session);
        foreach (StoredProfiles set in sets.Where(each => each.Files.Count > 0))
        {
            string[] lacking = [.. set.Cases.Where(c => c.State != StoredState.Stored).Select(c => c.Id)];
            int stored = set.Cases.Count - lacking.Length;
            string noun = stored == 1 ? "profile" : "profiles";
            string folder = TerminalText.Printable(set.Folder);
            session.Host.Output.Write(Invariant($"Stored {stored} {noun} in {folder}\n{set.Credit}\n"));
            if (lacking.Length > 0)
                session.Warn(
                    $"These cases of the {set.Name} lack their files: {string.Join(", ", lacking)}. "
                        + "`couette data status` names the files."
                );
        }

        return ExitStatus.Done;
    }

    protected abstract IReadOnlyList<StoredProfiles> Get(ProfileStore store, Session session);
}

internal sealed class FetchCommand : DataCommand
{
    // Any positive wait is accepted, and brought within what a timer can hold.
    private const double ShortestWaitInSeconds = 0.001;
    private const double LongestWaitInSeconds = 86_400;

    private static readonly Option Url = new(
        "--url",
        "URL",
        "A mirror: one folder with either set of files, or both. Default: the pinned commits on GitHub."
    );
    private static readonly Option Timeout = new(
        "--timeout",
        "SECONDS",
        "How long to wait for each file. Default: 30."
    );

    public override string Example => "couette data fetch";

    public override Option[] Accepts => [Url, Timeout];

    protected override IReadOnlyList<StoredProfiles> Get(ProfileStore store, Session session)
    {
        var options = new FetchOptions { Address = session.OptionValues.Text(Url) };
        if (session.OptionValues.Number(Timeout) is { } number)
        {
            double seconds = Clamp(
                OptionValues.Positive(number, Timeout.Name),
                ShortestWaitInSeconds,
                LongestWaitInSeconds
            );
            options = options with { Timeout = TimeSpan.FromSeconds(seconds) };
        }

        return store.Fetch(options, session.Control);
    }
}

internal sealed class ImportCommand : DataCommand
{
    public override string Example => "couette data import cpFlow/Experimental_Data";

    public override Option Argument =>
        new("DIR", null, "DIR holds Case_01_exp.dat to Case_18_exp.dat, the benchmark's files, or both.");

    public override Option[] Accepts => [];

    protected override IReadOnlyList<StoredProfiles> Get(ProfileStore store, Session session) =>
        store.Import(session.OptionValues.Argument!);
}

internal sealed class DataStatusCommand : Command
{
    public override string Example => "couette data status";

    public override Option[] Accepts => [Options.Format];

    public override int Run(Session session)
    {
        session.Print(StoreReport.Of(new ProfileStore(session.Host.DataFolder).Status()));
        return ExitStatus.Done;
    }
}
