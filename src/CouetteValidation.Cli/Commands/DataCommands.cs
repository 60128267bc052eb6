using CouetteValidation.Harness.Profiles;

namespace CouetteValidation.Cli.Commands;

/// <summary>Gets the measured profiles into the user's data folder.</summary>
internal abstract class DataCommand : Command
{
    public sealed override int Run(Session session)
    {
        Get(new ProfileStore(session.Host.ProfileFolder, PublishedProfiles.Files), session);
        session.Host.Output.Write(
            Invariant(
                $"Stored {PublishedProfiles.Files.Count} profiles in {Reports.Content.SafeText.Printable(session.Host.ProfileFolder)}\n{PublishedProfiles.Credit}\n"
            )
        );
        return ExitStatus.Done;
    }

    protected abstract void Get(ProfileStore store, Session session);
}

internal sealed class FetchCommand : DataCommand
{
    private static readonly Option Url =
            new("--url", "URL", "A mirror of the folder. Default: the pinned commit on GitHub."),
        Timeout = new("--timeout", "SECONDS", "How long to wait for each file. Default: 30.");

    public override string Example => "couette data fetch";

    public override Option[] Accepts => [Url, Timeout];

    protected override void Get(ProfileStore store, Session session) =>
        store.Fetch(
            session.Given.Text(Url) ?? ProfileStore.Address,
            TimeSpan.FromSeconds(
                Clamp(Require.Positive(session.Given.Number(Timeout) ?? 30, Timeout.Name), 0.001, 86_400)
            ),
            session.Host.Cancellation
        );
}

internal sealed class ImportCommand : DataCommand
{
    public override string Example => "couette data import cpFlow/Experimental_Data";

    public override Option Argument => new("DIR", null, "DIR holds Case_01_exp.dat to Case_18_exp.dat.");

    public override Option[] Accepts => [];

    protected override void Get(ProfileStore store, Session session) => store.Import(session.Given.Argument!);
}
