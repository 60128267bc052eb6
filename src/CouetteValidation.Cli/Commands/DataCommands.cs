namespace CouetteValidation.Cli.Commands;

/// <summary>Gets the published profiles into the user's data folder.</summary>
internal abstract class DataCommand(string name, string description) : LeafCommand(name, description)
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
                    "files-missing",
                    $"These cases of the {set.Title} lack their files: {string.Join(", ", lacking)}. "
                        + "`couette data status` names the files."
                );
        }

        return ExitStatus.Done;
    }

    protected abstract IReadOnlyList<StoredProfiles> Get(ProfileStore store, Session session);
}

internal sealed class FetchCommand() : DataCommand("fetch", "Download the profiles of the experiments and the DNS.")
{
    private static Option<string> Url =>
        NewOption.Text(
            "--url",
            "URL",
            "Download from this mirror, which has the files in one folder. Default: fixed commits on GitHub."
        );

    private static Option<double?> Timeout =>
        NewOption.Positive(Common.Timeout.Name, "SECONDS", "The time to wait for each file. Default: 30.");

    public override string Example => "couette data fetch";

    protected override Option[] Accepts => [Url, Timeout];

    protected override IReadOnlyList<StoredProfiles> Get(ProfileStore store, Session session)
    {
        var options = new FetchOptions { Address = session.Given.Text(Url) };
        if (SetupReader.Timeout(session.Given) is { } timeout)
            options = options with { Timeout = timeout };
        return store.Fetch(options, session.Control);
    }
}

internal sealed class ImportCommand() : DataCommand("import", "Copy the published profiles from a folder.")
{
    public override string Example => "couette data import cpFlow/Experimental_Data";

    protected override Argument<string> Argument =>
        new("DIR")
        {
            Description =
                "A folder with the experiments' files (Case_01_exp.dat to Case_18_exp.dat), the DNS files, or "
                + "both.",
        };

    protected override IReadOnlyList<StoredProfiles> Get(ProfileStore store, Session session) =>
        store.Import(session.Given.Argument()!);
}

internal sealed class DataStatusCommand() : LeafCommand("status", "Show which profiles are stored, missing or damaged.")
{
    private static Option<bool> All =>
        NewOption.Flag("--all", "List every suite, even if none of its files is stored.");

    public override string Example => "couette data status";

    protected override Option[] Accepts => [All, Common.Format];

    public override int Run(Session session)
    {
        IReadOnlyList<StoredProfiles> sets = new ProfileStore(session.Host.DataFolder).Status();
        session.Print(session.Given.Has(All) ? StoreReport.OfEverySet(sets) : StoreReport.Of(sets));
        return ExitStatus.Done;
    }
}
