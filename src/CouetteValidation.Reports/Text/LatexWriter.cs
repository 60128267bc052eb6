using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Text;

/// <summary>A piece of a LaTeX document that needs only booktabs, and in which all text stays text.</summary>
internal static class LatexWriter
{
    private const string Opening = @"% Input this file into a document that has \usepackage{booktabs}.";

    public static void Write(IEnumerable<Block> blocks, TextWriter output)
    {
        // LaTeX refuses a list without items.
        IEnumerable<Block> shown = blocks.Where(block => block is not Bullets { Items.Count: 0 });
        IEnumerable<string> texts = shown.Select(block => string.Join('\n', Lines(block)));
        output.Write(string.Join("\n\n", texts.Prepend(Opening)) + "\n");
    }

    private static IEnumerable<string> Lines(Block block) =>
        block switch
        {
            Heading { Level: 0 } title => [$@"\subsection*{{{LatexText.Of(title.Text)}}}"],
            Heading heading => [$@"\subsubsection*{{{LatexText.Of(heading.Text)}}}"],
            Paragraph paragraph => [LatexText.Of(paragraph.Text)],
            Display display => Within("flushleft", display.Text.Split('\n').Select(line => LineOf(display, line))),
            Bullets bullets => Within("itemize", bullets.Items.Select(item => $@"\item {LatexText.Of(item)}")),
            Table table => new LatexTable(table).Lines(),
            _ => throw new NotSupportedException($"{block.GetType().Name} belongs in a PDF."),
        };

    private static IEnumerable<string> Within(string environment, IEnumerable<string> lines) =>
        [$@"\begin{{{environment}}}", .. lines, $@"\end{{{environment}}}"];

    private static string LineOf(Display display, string line)
    {
        if (!display.IsMathematics)
            return $@"\texttt{{{LatexText.Of(line)}}}\par";
        return string.Concat(Formula.Set(line).Runs.Select(RunOf)) + @"\par";
    }

    private static string RunOf(TextRun run) =>
        run.Level switch
        {
            Level.Subscript => $@"\textsubscript{{{LatexText.Of(run.Letters)}}}",
            Level.Superscript => $@"\textsuperscript{{{LatexText.Of(run.Letters)}}}",
            _ => LatexText.Of(run.Letters),
        };
}
