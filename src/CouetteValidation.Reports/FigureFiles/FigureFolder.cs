using CouetteValidation.Reports.Paper;
using CouetteValidation.Reports.Plotting;
using CouetteValidation.Reports.Text;

namespace CouetteValidation.Reports.FigureFiles;

/// <summary>Writes each figure of a report into one folder, with a CSV file of its numbers.</summary>
internal sealed class FigureFolder(string folder, Provenance provenance)
{
    private const string Kind = "a figure of a report";

    private static readonly FileKind Svg = new(Kind, IsStamped);
    private static readonly FileKind Png = new(Kind, IsStamped);
    private static readonly FileKind Pdf = new(Kind, PdfStamp.IsOnReport);
    private static readonly FileKind Csv = new(Kind, content =>
        InputFile.Decode(content).StartsWith(FigureSheet.FirstColumns, StringComparison.Ordinal)
    );

    /// <summary>All of them, or none. Returns their paths.</summary>
    public List<string> Write(IEnumerable<Block> blocks, FigureFormat[] formats, JobControl control)
    {
        if (FigureRenderer.WhyUnavailable() is { } why)
            throw new InputException($"{why} The HTML page and every text format work without it.");
        List<LooseFigure> figures = LooseFigure.In(blocks);
        var names = new FigureNames([.. figures.Select(loose => loose.Figure)]);
        List<OutputFile>[] byFigure = control.Map("Drawing", figures, loose => FilesOf(loose, names, formats));
        List<OutputFile> files = [.. byFigure.SelectMany(each => each)];
        control.Cancellation.ThrowIfCancellationRequested();
        OutputFile.WriteAll(files);

        List<string> paths = files.ConvertAll(file => file.Path);
        string[] leftOver = Directory.Exists(folder) ? [.. Directory.GetFiles(folder, "fig*").Except(paths)] : [];
        if (leftOver.Length > 0)
            control.Say(
                Codes.FilesLeftOver.With(
                    $"{folder} also holds {Phrases.Count(leftOver.Length, "file")} that this run did not write, "
                        + $"such as {Path.GetFileName(leftOver.Min(StringComparer.Ordinal))}."
                )
            );
        return paths;
    }

    private static bool IsStamped(byte[] content) => content.AsSpan().IndexOf("Made with couette "u8) >= 0;

    private List<OutputFile> FilesOf(LooseFigure loose, FigureNames names, FigureFormat[] formats)
    {
        string stem = Path.Join(folder, loose.Name);
        string title = Printable(loose.Figure.Title);
        string stamp = $"Made with {PdfStamp.Creator}";
        Figure fitted = names.Fit(loose.Figure, loose.Size.Width);
        Picture picture = FigureRenderer.DrawRow([fitted], loose.Size)[0];
        OutputFile FileOf(FigureFormat format) =>
            format switch
            {
                FigureFormat.Svg => new($"{stem}.svg", SvgPicture.Write(picture, title, stamp), Svg),
                FigureFormat.Png => new($"{stem}.png", PngPicture.Write(picture, stamp), Png),
                _ => new($"{stem}.pdf", PdfOf(picture, title), Pdf),
            };

        return [.. formats.Select(FileOf), new($"{stem}.csv", SheetWriter.ToBytes(FigureSheet.Of(loose.Figure)), Csv)];
    }

    private byte[] PdfOf(Picture picture, string title)
    {
        using var pages = new Pages();
        pages.Add(picture.Width, picture.Height);
        pages.Draw(picture, new Spot(0, 0));
        return pages.Save(title, provenance);
    }
}
