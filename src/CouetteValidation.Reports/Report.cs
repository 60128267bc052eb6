using System.ComponentModel;
using System.Globalization;
using System.Text;
using CouetteValidation.Reports.FigureFiles;
using CouetteValidation.Reports.Html;
using CouetteValidation.Reports.Pdf;
using CouetteValidation.Reports.Text;

namespace CouetteValidation.Reports;

/// <summary>
/// The result of a job, ready to be written in any format. Each job has a class that makes its report.
/// </summary>
public sealed class Report
{
    private readonly IView view;
    private readonly Func<Provenance, IEnumerable<Block>>? document;

    // Turns the document's blocks into those of the HTML page.
    private readonly Func<IEnumerable<Block>, List<Block>>? page;

    // Saving a report and then writing its figures needs the same document twice.
    private Document? lastComposed;

    internal Report(
        IView view,
        Func<Provenance, IEnumerable<Block>>? document = null,
        Func<IEnumerable<Block>, List<Block>>? page = null
    )
    {
        this.page = page;
        this.view = view;
        this.document = document;
    }

    /// <summary>False for a mere listing, which has only the formats of <see cref="ReportFormat"/>.</summary>
    public bool HasPdf => document is not null;

    /// <summary>True if the report is also an HTML page.</summary>
    public bool HasHtml => page is not null;

    /// <summary>Those of the result.</summary>
    internal IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    /// <summary>Figures for which the PDF has no room, and which are only written as files of their own.</summary>
    internal IReadOnlyList<Block> ExtraFigures { get; init; } = [];

    /// <summary>Null for a job without profiles.</summary>
    internal JobCurves? Curves { get; init; }

    /// <summary>Refuses, before a long run, a place that <see cref="WriteCurves"/> would refuse after it.</summary>
    /// <exception cref="InputException">The file cannot be written, is read-only or is of another kind.</exception>
    public static void CheckCurvesPath(string path) => new CurveFile(path).CheckPlace();

    /// <summary>Writes one of the text formats.</summary>
    public void Write(ReportFormat format, TextWriter output, ReportOptions? options = null)
    {
        options ??= new ReportOptions();
        var respelling = new Respelling(options);
        switch (format)
        {
            case ReportFormat.Json:
                output.Write(Encoding.UTF8.GetString(Json(options, provenance: null)));
                break;
            case ReportFormat.Csv:
                SheetWriter.Write(respelling.Of(view.ToSheet()), output);
                break;
            case ReportFormat.Markdown:
                MarkdownWriter.Write(respelling.Of(view.Markdown()), output);
                break;
            case ReportFormat.Latex:
                LatexWriter.Write(respelling.Of(view.Summary()), output);
                break;
            default:
                TerminalWriter.Write(respelling.Of(view.Summary()), output, options.IsStyled);
                break;
        }
    }

    /// <summary>
    /// Makes what <see cref="Save"/> would, and keeps nothing. A process spends most of its first report on loading
    /// code, so a short-lived one can rehearse a small report on another thread while it solves.
    /// </summary>
    /// <exception cref="InvalidOperationException">This report has no PDF.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void Rehearse()
    {
        var options = new ReportOptions { Date = DateTimeOffset.UnixEpoch };
        Document composed = Compose(options);
        _ = Pdf(composed, options, new JobControl());
        if (HasHtml)
            _ = Html(composed, options, new JobControl());
        Write(ReportFormat.Json, TextWriter.Null, options);
        Write(ReportFormat.Csv, TextWriter.Null, options);
    }

    /// <summary>One of the text formats.</summary>
    public string ToText(ReportFormat format, ReportOptions? options = null)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        Write(format, text, options);
        return text.ToString();
    }

    /// <summary>Writes the PDF alone, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written, is read-only or is of another kind.</exception>
    /// <exception cref="InvalidOperationException">This report has no PDF.</exception>
    public void WritePdf(string path, ReportOptions? options = null, JobControl? control = null)
    {
        options ??= new ReportOptions();
        control ??= new JobControl();
        Document composed = Compose(options);
        OutputFile.Write(path, Pdf(composed, options, control), ReportKinds.Pdf);
        composed.Advice.ForEach(control.Say);
    }

    /// <summary>Writes the HTML page alone, whole or not at all. It is one file, and needs no network.</summary>
    /// <exception cref="InputException">The file cannot be written, is read-only or is of another kind.</exception>
    /// <exception cref="InvalidOperationException">This report has no page.</exception>
    public void WriteHtml(string path, ReportOptions? options = null, JobControl? control = null)
    {
        if (!HasHtml)
            throw new InvalidOperationException("This report has no HTML page.");
        options ??= new ReportOptions();
        control ??= new JobControl();
        Document composed = Compose(options);
        OutputFile.Write(path, Html(composed, options, control), ReportKinds.Html);
        composed.Advice.ForEach(control.Say);
    }

    /// <summary>
    /// Writes each figure of the PDF as a file of its own, with a CSV file of its numbers: all of them, or none. They
    /// are sized for a journal's column, and can be read in greyscale.
    /// </summary>
    /// <returns>The paths of the files.</returns>
    /// <exception cref="InputException">A file cannot be written, is read-only or is of another kind.</exception>
    /// <exception cref="InvalidOperationException">This report has no PDF.</exception>
    public IReadOnlyList<string> WriteFigures(
        string folder,
        IEnumerable<FigureFormat> formats,
        ReportOptions? options = null,
        JobControl? control = null
    )
    {
        Document composed = Compose(options ?? new ReportOptions());
        var files = new FigureFolder(folder, composed.Provenance);
        return files.Write([.. composed.Blocks, .. ExtraFigures], [.. formats.Distinct()], control ?? new JobControl());
    }

    /// <summary>
    /// Writes every profile of the run, computed and measured, as one CSV file, whole or not at all. Its columns are
    /// case, source, quantity, y, value, y_plus and value_plus; the last two are in the units of the source's wall 1.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="control">Is warned of the cases for which a source has no profile.</param>
    /// <returns>The number of rows.</returns>
    /// <exception cref="InputException">The file cannot be written, is read-only or is of another kind.</exception>
    /// <exception cref="InvalidOperationException">This is a listing or a verification, with no profiles.</exception>
    public long WriteCurves(string path, JobControl? control = null)
    {
        if (Curves is null)
            throw new InvalidOperationException("This report has no profiles.");
        return new CurveFile(path).Write(Curves.Flows, control ?? new JobControl());
    }

    /// <summary>
    /// Writes the PDF with the JSON, the CSV and, if there is one, the HTML page beside it: all of them, or none.
    /// </summary>
    /// <returns>What to tell the user if the files replaced those of another run; otherwise null.</returns>
    /// <exception cref="InputException">A file cannot be written, is read-only or is of another kind.</exception>
    /// <exception cref="InvalidOperationException">This report has no PDF.</exception>
    public string? Save(ReportFiles files, ReportOptions? options = null, JobControl? control = null)
    {
        options ??= new ReportOptions();
        control ??= new JobControl();
        files.RefuseOtherFiles();
        Document composed = Compose(options);

        // The page takes about as long as the PDF, and shares only its blocks.
        Task<byte[]>? html = HasHtml ? Task.Run(() => Html(composed, options, control)) : null;
        byte[] pdf = Pdf(composed, options, control);
        byte[] json = Json(options, composed.Provenance);
        byte[] csv = SheetWriter.ToBytes(new Respelling(options).Of(view.ToSheet()));
        List<OutputFile> contents =
        [
            new(files.Pdf, pdf, ReportKinds.Pdf),
            new(files.Json, json, ReportKinds.Json),
            new(files.Csv, csv, ReportKinds.Csv),
        ];
        if (html is not null)
            contents.Add(new OutputFile(files.Html, html.GetAwaiter().GetResult(), ReportKinds.Html));
        Phrase? replacement = files.ReplacementNotice(options.Command, json, HasHtml);
        control.Cancellation.ThrowIfCancellationRequested();
        OutputFile.WriteAll(contents);
        composed.Advice.ForEach(control.Say);
        return replacement?.Spelled(options.SpellMember).ToString();
    }

    /// <summary>Only a file has the provenance, so that the standard outputs of two runs can be compared.</summary>
    private byte[] Json(ReportOptions options, Provenance? provenance)
    {
        Json json = view.ToJson();
        json["diagnostics"] = DiagnosticsJson.Of([.. options.Diagnostics, .. Diagnostics]);
        if (provenance is not null)
            json["provenance"] = provenance.ToJson();
        return json.ToBytes(new Respelling(options).OfValue);
    }

    private Document Compose(ReportOptions options)
    {
        if (document is null)
            throw new InvalidOperationException("This report is a listing, and has no PDF.");
        DateTimeOffset date = options.Date
            ?? ReportOptions.DateOf(Environment.GetEnvironmentVariable("SOURCE_DATE_EPOCH"));
        var provenance = new Provenance(options.Command, date) { Inputs = options.Inputs ?? InputLog.Current?.Files };
        if (lastComposed is { } last && last.Provenance.IsSameAs(provenance))
            return last;
        List<Block> blocks = [.. document(provenance)];
        List<Diagnostic> advice = [.. blocks.OfType<Advice>().Select(each => each.Diagnostic)];
        var composed = new Document([.. Advice.RemovedFrom(blocks)], provenance, advice);
        lastComposed = composed;
        return composed;
    }

    private static byte[] Pdf(Document composed, ReportOptions options, JobControl control)
    {
        IEnumerable<Block> blocks = new Respelling(options).Of(composed.Blocks);
        return PdfWriter.Write(blocks, composed.Provenance, control);
    }

    private byte[] Html(Document composed, ReportOptions options, JobControl control)
    {
        List<Block> blocks = [.. new Respelling(options).Of(page!(composed.Blocks))];
        return HtmlWriter.Write(blocks, composed.Provenance, new Respelling(options), control.Cancellation);
    }

    /// <summary>What the PDF and the page are both made from.</summary>
    private sealed record Document(List<Block> Blocks, Provenance Provenance, List<Diagnostic> Advice);
}
