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

    public Given Given => given;

    public Host Host => host;

    public Work Work { get; } = new(progress.Report, host.Cancellation);

    public bool WantsReport => !given.Has(Options.NoReport);

    public void Say(string message) => progress.Say(Show.Printable(message));

    public void Warn(string message) => Say($"warning: {message}");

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

    /// <summary>Writes a PDF with the JSON and the CSV beside it, and then prints: a folder that cannot be written gives its message alone.</summary>
    public void Report(string name, IView view, Func<Provenance, IEnumerable<Block>> document, bool wanted)
    {
        string? stem = wanted ? Write(name, view, document) : null;
        Print(view);
        if (stem is not null)
            Say($"Wrote {stem}.pdf, .json and .csv");
    }

    /// <summary>Keeps an output from replacing a file that this run reads.</summary>
    public void RefuseInput(string output, bool isArgument = false)
    {
        foreach (
            string input in (string[])
                [
                    isArgument ? "" : given.Argument ?? "",
                    .. given.All(Options.Cases),
                    .. given.All(Options.Results),
                    .. given.All(Options.Closure),
                ]
        )
        {
            if (File.Exists(input) && Path.GetFullPath(input) == Path.GetFullPath(output))
                throw new InputException(
                    $"Writing {output} would replace a file that this run reads. Choose another place for the output."
                );
        }
    }

    private string Write(string name, IView view, Func<Provenance, IEnumerable<Block>> document)
    {
        string stem = Path.Join(given.Text(Options.Out) ?? "reports", FileName(name));
        var provenance = Provenance.Now(given.Reproduction(), host.Variable("SOURCE_DATE_EPOCH"));
        byte[] pdf = PdfWriter.Write(document(provenance), provenance, Work);
        host.Cancellation.ThrowIfCancellationRequested();
        (string Path, byte[] Content)[] files =
        [
            (stem + ".pdf", pdf),
            (stem + ".json", view.ToJson().ToBytes()),
            (stem + ".csv", SheetWriter.ToBytes(view.ToSheet())),
        ];
        Array.ForEach(files, file => RefuseInput(file.Path));
        OutputFile.WriteAll(files);
        return stem;
    }

    // A name from the user never picks a path.
    private static string FileName(string name) =>
        string.Concat(name.Take(80).Select(c => char.IsAsciiLetterOrDigit(c) ? c : '-'));
}
