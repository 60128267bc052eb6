namespace CouetteValidation.Cli.Commands;

/// <summary>Gets the measured profiles into the user's data folder.</summary>
internal abstract class DataCommand : Command
{
    public sealed override int Run(Session session)
    {
        StoredProfiles stored = Get(new ProfileStore(session.Host.DataFolder), session);
        string folder = TerminalText.Printable(stored.Folder);
        session.Host.Output.Write(Invariant($"Stored {stored.Files.Count} profiles in {folder}\n{stored.Credit}\n"));
        return ExitStatus.Done;
    }

    protected abstract StoredProfiles Get(ProfileStore store, Session session);
}

internal sealed class FetchCommand : DataCommand
{
    // Any positive wait is accepted, and brought within what a timer can hold.
    private const double ShortestWaitInSeconds = 0.001;
    private const double LongestWaitInSeconds = 86_400;

    private static readonly Option Url = new(
        "--url",
        "URL",
        "A mirror of the folder. Default: the pinned commit on GitHub."
    );
    private static readonly Option Timeout = new(
        "--timeout",
        "SECONDS",
        "How long to wait for each file. Default: 30."
    );

    public override string Example => "couette data fetch";

    public override Option[] Accepts => [Url, Timeout];

    protected override StoredProfiles Get(ProfileStore store, Session session)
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

    public override Option Argument => new("DIR", null, "DIR holds Case_01_exp.dat to Case_18_exp.dat.");

    public override Option[] Accepts => [];

    protected override StoredProfiles Get(ProfileStore store, Session session) =>
        store.Import(session.OptionValues.Argument!);
}
