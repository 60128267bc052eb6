namespace CouetteValidation.Reports.Typography;

/// <summary>Where a letter stands against its line.</summary>
internal enum Level : byte
{
    Baseline,
    Subscript,
    Superscript,
}

/// <summary>Letters that stand at one level.</summary>
internal readonly record struct TextRun(string Letters, Level Level)
{
    /// <summary>The size of its type, in ems of the text about it.</summary>
    public double Size => Level == Level.Baseline ? 1 : 0.72;

    /// <summary>How far its baseline lies below that of the text about it, likewise.</summary>
    public double Drop =>
        Level switch
        {
            Level.Subscript => 0.18,
            Level.Superscript => -0.38,
            _ => 0,
        };
}

/// <summary>Text that is ready to draw, with a level for each letter.</summary>
internal sealed class SetText
{
    private SetText(string letters, TextRun[] runs)
    {
        Letters = letters;
        Runs = runs;
    }

    public string Letters { get; }

    public TextRun[] Runs { get; }

    /// <summary>Letter for letter, all on the baseline.</summary>
    public static SetText Plain(string letters) => new(letters, [new TextRun(letters, Level.Baseline)]);

    public static SetText Of(List<TextRun> runs)
    {
        List<TextRun> joined = [];
        string letters = "";
        foreach (TextRun run in runs)
        {
            letters += run.Letters;
            if (joined.Count > 0 && joined[^1].Level == run.Level)
                joined[^1] = run with { Letters = joined[^1].Letters + run.Letters };
            else if (run.Letters.Length > 0)
                joined.Add(run);
        }

        return new SetText(letters, [.. joined]);
    }

    /// <summary>The same text in the lines into which its letters have been broken.</summary>
    public List<SetText> Split(List<string> lines)
    {
        List<SetText> split = [];
        int end = 0;
        foreach (string line in lines)
        {
            // A line is not found if a space in it, after a letter without width, has been dropped.
            int start = Letters.IndexOf(line, end, StringComparison.Ordinal);
            split.Add(start < 0 ? Plain(line) : Slice(start, start + line.Length));
            end = start < 0 ? end : start + line.Length;
        }

        return split;
    }

    private SetText Slice(int start, int end)
    {
        List<TextRun> inside = [];
        int offset = 0;
        foreach (TextRun run in Runs)
        {
            int from = Clamp(start - offset, 0, run.Letters.Length);
            int to = Clamp(end - offset, 0, run.Letters.Length);
            inside.Add(run with { Letters = run.Letters[from..to] });
            offset += run.Letters.Length;
        }

        return Of(inside);
    }
}
