using CouetteValidation.Harness.Files;
using CouetteValidation.Reports.Content;
using CouetteValidation.Reports.Pdf;
using CouetteValidation.Reports.Text;

namespace CouetteValidation.Cli;

internal enum Format
{
    Table,
    Json,
    Csv,
    Markdown,
}

/// <summary>One run of a command: what it was given, and where its results go.</summary>
internal sealed class Session(Given given, Host host, ProgressBar progress)
{
    private readonly Format format = given.Choice<Format>(Options.Format) ?? Format.Table;
    private readonly HashSet<string> warnings = [];

    // Read at once, so that a bad name is refused before a long run rather than after it.
    private readonly string? chosenName = given.Text(Options.Name) is { } name ? ReportFiles.ChosenName(name) : null;

    public Given Given => given;

    public Host Host => host;

    public Work Work { get; } = new(progress.Report, host.Cancellation);

    public bool WantsReport => !given.Has(Options.NoReport);

    public void Say(string message) => progress.Say(Show.Printable(message));

    /// <summary>Says each warning once, however often its file is read.</summary>
    public void Warn(string message)
    {
        lock (warnings)
        {
            if (warnings.Add(message))
                Say($"warning: {message}");
        }
    }

    public void Print(IView view)
    {
        if (format == Format.Json)
            host.Output.Write(view.ToJson().ToString());
        else if (format == Format.Csv)
            SheetWriter.Write(view.ToSheet(), host.Output);
        else if (format == Format.Markdown)
            MarkdownWriter.Write(view.Summary(), host.Output);
        else
            TerminalWriter.Write(view.Summary(), host.Output, host.IsStyled);
        host.Output.Flush();
    }

    /// <summary>
    /// Writes a PDF with the JSON and the CSV beside it, and then prints: a folder that cannot be written gives its
    /// message alone. The files are named after <paramref name="run"/>, unless --name is given.
    /// </summary>
    public void Report(string run, IView view, Func<Provenance, IEnumerable<Block>> document, bool wanted)
    {
        if (!wanted)
        {
            Print(view);
            return;
        }

        ReportFiles files = FilesFor(run);
        string command = given.Reproduction();
        var provenance = Provenance.Now(command, host.Variable("SOURCE_DATE_EPOCH"));
        List<string> pdfWarnings = [];
        byte[] pdf = PdfWriter.Write(document(provenance), provenance, Work, pdfWarnings.Add);
        byte[] json = view.ToJson().ToBytes();
        byte[] csv = SheetWriter.ToBytes(view.ToSheet());
        string? replacement = files.ReplacementNotice(command, json);
        host.Cancellation.ThrowIfCancellationRequested();
        OutputFile.WriteAll([(files.Pdf, pdf), (files.Json, json), (files.Csv, csv)]);

        Print(view);
        Say($"Wrote {files.Pdf}, .json and .csv");
        if (replacement is not null)
            Say(replacement);
        pdfWarnings.ForEach(Warn);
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
        if (inputs.Exists(input => File.Exists(input) && OutputFile.IsSameFile(input, output)))
            throw new InputException(
                $"Writing {output} would replace a file that this run reads. Choose another place for the output."
            );
    }

    private ReportFiles FilesFor(string run)
    {
        var files = new ReportFiles(given.Text(Options.Out) ?? "reports", chosenName ?? ReportFiles.NameFor(run));
        foreach (string path in files.All)
            RefuseInput(path);
        if (chosenName is not null)
            files.RefuseOtherFiles();
        return files;
    }
}
