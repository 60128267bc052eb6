namespace CouetteValidation.Cli;

/// <summary>One run of a command: what it was given, and where its results go.</summary>
internal sealed class Session(LeafCommand command, ParseResult given, Host host, ProgressBar progress)
{
    private const string DefaultFolder = "reports";

    private readonly ReportFormat format = given.Value(Common.Format) ?? ReportFormat.Table;
    private readonly OrderedDictionary<Phrase, Diagnostic> warnings = [];

    // Read at once, so that a bad name is refused before a long run rather than after it.
    private readonly ReportFiles? chosenFiles = given.Text(Common.Name) is { } name
        ? ReportFiles.Named(given.Text(Common.Out) ?? DefaultFolder, name)
        : null;

    private readonly FigureFormat[] figures = given.Value(Common.Figures) ?? [];
    private readonly string? curves = given.Text(Common.Curves);

    // Null unless a report is written, since hashes take time.
    private InputLog? filesRead;

    public LeafCommand Command => command;

    public ParseResult Given => given;

    public InputPaths Inputs { get; } = new(command, given);

    public UnusedOptions Idle => field ??= new UnusedOptions(this);

    public ReportFormat Format => format;

    public Host Host => host;

    public JobControl Control =>
        field ??= new JobControl
        {
            Progress = progress.Report,
            Diagnose = Warn,
            Cancellation = host.Cancellation,
        };

    /// <summary>Null if one is written: by most commands unless told not to, and by some only if asked.</summary>
    public string? WhyNoReport
    {
        get
        {
            if (command.Takes(Common.NoReport))
                return given.Has(Common.NoReport) ? "--no-report is given" : null;
            if (command.Takes(Common.Report))
                return given.Has(Common.Report) ? null : "a report is written only with --report";
            return "this command writes no report";
        }
    }

    public bool WantsReport => WhyNoReport is null;

    /// <summary>True if figures are drawn, for a report or for files of their own.</summary>
    public bool Draws => WantsReport || figures.Length > 0;

    /// <summary>True if measured profiles are wanted even where they count in no error.</summary>
    public bool ShowsProfiles => Draws || curves is not null;

    /// <summary>Runs the command, and returns its exit status.</summary>
    public int Run()
    {
        using WriteGuard? guard = given.Text(Common.Save) is { } path ? Guard(path) : null;
        if (curves is not null)
            CheckPlaceOfCurves(curves);
        given.Exclude(Common.Report, Common.NoReport);
        using InputLog? log = WantsReport ? new InputLog() : null;
        filesRead = log;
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

    public void Say(Phrase message) => progress.Say(OptionNames.TextOf(message));

    /// <summary>Says each warning once, however often its file is read.</summary>
    public void Warn(Diagnostic warning)
    {
        lock (warnings)
        {
            if (warnings.TryAdd(warning.Message, warning))
                Say($"{Choices.NameOf(warning.Severity)}: {warning.Message}");
        }
    }

    /// <summary>For a warning of the tool's own.</summary>
    public void Warn(string code, string message) => Warn(new Diagnostic(code, Severity.Warning, message));

    /// <summary>Only the warnings, since a result's notes and errors are in its output.</summary>
    public void WarnOf(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (Diagnostic diagnostic in diagnostics.Where(each => each.Severity == Severity.Warning))
            Warn(diagnostic);
    }

    public void Print(Report report)
    {
        report.Write(format, host.Output, OutputOptions() with { IsStyled = host.IsStyled });
        host.Output.Flush();
    }

    /// <summary>With the warnings so far, for the JSON.</summary>
    public ReportOptions OutputOptions() =>
        new() { SpellMember = OptionNames.Spell, Diagnostics = [.. warnings.Values, .. Idle.Warnings()] };

    /// <summary>
    /// Writes a PDF with its other files beside it, and then prints: a folder that cannot be written gives its
    /// message alone. The files are named after <paramref name="run"/>, unless --name is given.
    /// <paramref name="beforePrinting"/> stores what the printed text will say is stored.
    /// </summary>
    public void Publish(string run, Report report, Action? beforePrinting = null)
    {
        List<Diagnostic> fileWarnings = [];
        JobControl control = Control with { Diagnose = fileWarnings.Add };
        List<string> written = Draws ? Draw(run, report, control) : [];
        if (curves is not null)
        {
            long rows = report.WriteCurves(curves, control);
            written.Add(Invariant($"Wrote {rows} rows in {curves}"));
        }

        beforePrinting?.Invoke();
        Print(report);
        written.ForEach(message => Say(message));
        fileWarnings.ForEach(Warn);
    }

    private void CheckPlaceOfCurves(string path)
    {
        Inputs.RefuseAsOutput(path);
        Report.CheckCurvesPath(path);
        foreach (Option option in given.Options().Without(Common.Curves))
        {
            if (option.TakesPath() && option.IsOfOutput())
                RefuseAsCurves(given.All(option));
        }

        if (WantsReport && chosenFiles is not null)
            RefuseAsCurves(chosenFiles.Paths);
    }

    private void RefuseAsCurves(IEnumerable<string> otherOutputs)
    {
        if (curves is not null && otherOutputs.Any(path => UserFile.AreSame(path, curves)))
            throw new InputException(
                $"--curves {curves} is where this run writes something else. Choose another file."
            );
    }

    /// <summary>Writes the report and the files of its figures, and returns what to tell the user.</summary>
    private List<string> Draw(string run, Report report, JobControl control)
    {
        ReportFiles files = chosenFiles ?? ReportFiles.After(given.Text(Common.Out) ?? DefaultFolder, run);
        ReportOptions options = OutputOptions() with
        {
            Command = given.Reproduction(),
            Inputs = FilesRead(),
            Date = ReportOptions.DateOf(host.Variable("SOURCE_DATE_EPOCH")),
        };
        List<string> written = WantsReport ? Save(report, files, options, control) : [];
        if (figures.Length > 0)
        {
            int count = report.WriteFigures(files.Figures, figures, options, control).Count;
            written.Add(
                count > 0 ? Invariant($"Wrote {count} files in {files.Figures}") : "This report has no figures."
            );
        }

        return written;
    }

    /// <summary>The file of --save is read only to see whether it may be replaced.</summary>
    private IReadOnlyList<FileDigest>? FilesRead()
    {
        if (filesRead is null || given.Text(Common.Save) is not { } saved)
            return filesRead?.Files;
        return [.. filesRead.Files.Where(file => !UserFile.AreSame(file.Path, saved))];
    }

    /// <summary>Returns what to tell the user.</summary>
    private List<string> Save(Report report, ReportFiles files, ReportOptions options, JobControl control)
    {
        List<string> paths = report.HasHtml ? [.. files.Paths, files.Html] : [.. files.Paths];
        paths.ForEach(Inputs.RefuseAsOutput);
        RefuseAsCurves(paths);
        string? replacement = report.Save(files, options, control);
        string others = report.HasHtml ? ".html, .json and .csv" : ".json and .csv";
        string wrote = $"Wrote {files.Paths[0]}, {others}";
        return replacement is null ? [wrote] : [wrote, replacement];
    }
}
