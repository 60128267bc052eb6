namespace CouetteValidation.Cli;

/// <summary>One run of a command: what it was given, and where its results go.</summary>
internal sealed class Session(Command command, OptionValues given, Host host, ProgressBar progress)
{
    private const string DefaultFolder = "reports";

    private readonly ReportFormat format = given.Choice<ReportFormat>(Options.Format) ?? ReportFormat.Table;
    private readonly HashSet<string> warnings = [];

    // Read at once, so that a bad name is refused before a long run rather than after it.
    private readonly ReportFiles? chosenFiles = given.Text(Options.Name) is { } name
        ? ReportFiles.Named(given.Text(Options.Out) ?? DefaultFolder, name)
        : null;

    public Command Command => command;

    public OptionValues OptionValues => given;

    public InputPaths Inputs { get; } = new(command, given);

    public UnusedOptions Idle { get; } = new(command, given);

    public Host Host => host;

    public JobControl Control =>
        field ??= new JobControl
        {
            Progress = progress.Report,
            Warn = Warn,
            Cancellation = host.Cancellation,
        };

    public bool WantsReport => !given.Has(Options.NoReport);

    /// <summary>Runs the command, and returns its exit status.</summary>
    public int Run()
    {
        using WriteGuard? guard = given.Text(Options.Save) is { } path ? Guard(path) : null;
        int status = command.Run(this);
        WarnOf(Idle.Warnings());
        return status;
    }

    /// <summary>For a file that will store the result. A place that will not do is refused at once.</summary>
    public WriteGuard Guard(string output)
    {
        Inputs.RefuseAsOutput(output);
        return new WriteGuard(output);
    }

    public void Say(string message) => progress.Say(TerminalText.Printable(OptionNames.Respell(message)));

    /// <summary>Says each warning once, however often its file is read.</summary>
    public void Warn(string message)
    {
        lock (warnings)
        {
            if (warnings.Add(message))
                Say($"warning: {message}");
        }
    }

    public void WarnOf(IEnumerable<string> messages)
    {
        foreach (string message in messages)
            Warn(message);
    }

    public void Print(Report report)
    {
        report.Write(
            format,
            host.Output,
            new ReportOptions { IsStyled = host.IsStyled, Respell = OptionNames.Respell }
        );
        host.Output.Flush();
    }

    /// <summary>
    /// Writes a PDF with its other files beside it, and then prints: a folder that cannot be written gives its
    /// message alone. The files are named after <paramref name="run"/>, unless --name is given.
    /// </summary>
    public void Publish(string run, Report report, bool wantsFiles)
    {
        if (!wantsFiles)
        {
            Print(report);
            return;
        }

        ReportFiles files = chosenFiles ?? ReportFiles.After(given.Text(Options.Out) ?? DefaultFolder, run);
        foreach (string path in files.Paths)
            Inputs.RefuseAsOutput(path);
        if (report.HasHtml)
            Inputs.RefuseAsOutput(files.Html);
        var options = new ReportOptions
        {
            Command = given.Reproduction(),
            Date = ReportOptions.DateOf(host.Variable("SOURCE_DATE_EPOCH")),
            Respell = OptionNames.Respell,
        };
        List<string> fileWarnings = [];
        string? replacement = report.Save(files, options, Control with { Warn = fileWarnings.Add });

        Print(report);
        string others = report.HasHtml ? ".html, .json and .csv" : ".json and .csv";
        Say($"Wrote {files.Paths[0]}, {others}");
        if (replacement is not null)
            Say(replacement);
        fileWarnings.ForEach(Warn);
    }
}
