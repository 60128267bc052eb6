namespace CouetteValidation.Cli;

/// <summary>One run of a command: what it was given, and where its results go.</summary>
internal sealed class Session(OptionValues given, Host host, ProgressBar progress)
{
    private const string DefaultFolder = "reports";

    private readonly ReportFormat format = given.Choice<ReportFormat>(Options.Format) ?? ReportFormat.Table;
    private readonly HashSet<string> warnings = [];

    // Read at once, so that a bad name is refused before a long run rather than after it.
    private readonly ReportFiles? chosenFiles = given.Text(Options.Name) is { } name
        ? ReportFiles.Named(given.Text(Options.Out) ?? DefaultFolder, name)
        : null;

    public OptionValues OptionValues => given;

    public Host Host => host;

    public JobControl Control =>
        field ??= new JobControl
        {
            Progress = progress.Report,
            Warn = Warn,
            Cancellation = host.Cancellation,
        };

    public bool WantsReport => !given.Has(Options.NoReport);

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
            RefuseInput(path);
        if (report.HasHtml)
            RefuseInput(files.Html);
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

    /// <summary>Keeps an output from replacing a file that this run reads.</summary>
    public void RefuseInput(string output, bool isArgument = false)
    {
        List<string> inputs =
        [
            .. given.All(Options.Cases),
            .. given.All(Options.Results),
            .. given.All(Options.Closure),
        ];
        if (!isArgument && given.Argument is { } argument)
            inputs.Add(argument);
        if (inputs.Exists(input => File.Exists(input) && UserFile.AreSame(input, output)))
            throw new InputException(
                $"Writing {output} would replace a file that this run reads. Choose another place for the output."
            );
    }
}
