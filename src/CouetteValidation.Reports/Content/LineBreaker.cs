using System.Globalization;
using System.Text;

namespace CouetteValidation.Reports.Content;

/// <summary>Breaks text into lines of a given width, in whatever unit the measure has.</summary>
internal sealed class LineBreaker
{
    private readonly double width;
    private readonly Func<string, double> measure;
    private readonly List<string> lines = [];
    private readonly StringBuilder line = new();
    private double used;

    private LineBreaker(double width, Func<string, double> measure)
    {
        this.width = width;
        this.measure = measure;
    }

    /// <summary>Breaks text at spaces, or inside a word that is too long by itself.</summary>
    public static List<string> Wrap(string text, double width, Func<string, double> measure)
    {
        if (measure(text) <= width)
            return [text];

        var breaker = new LineBreaker(width, measure);
        foreach (string word in Words(text))
            breaker.AddWord(word);
        breaker.EndLine();
        return breaker.lines;
    }

    /// <summary>The pieces between which a line may end. A number stays with its per cent sign.</summary>
    public static List<string> Words(string text)
    {
        List<string> words = [];
        foreach (string piece in text.Split(' '))
        {
            if (piece.StartsWith('%') && words.Count > 0)
                words[^1] += " " + piece;
            else
                words.Add(piece);
        }

        return words;
    }

    private void AddWord(string word)
    {
        double size = measure(word);
        if (used > 0)
        {
            double space = measure(" ");
            if (used + space + size > width)
                EndLine();
            else
                Append(" ", space);
        }

        if (size <= width)
            Append(word, size);
        else
            AddPartByPart(word);
    }

    /// <summary>A long name breaks best after a hyphen.</summary>
    private void AddPartByPart(string word)
    {
        string[] parts = word.Split('-');
        for (int i = 0; i < parts.Length; i++)
        {
            string part = i < parts.Length - 1 ? parts[i] + '-' : parts[i];
            double size = measure(part);
            if (size <= width && used + size > width)
                EndLine();
            AddLetterByLetter(part);
        }
    }

    /// <summary>A letter stays with its accents.</summary>
    private void AddLetterByLetter(string word)
    {
        TextElementEnumerator letters = StringInfo.GetTextElementEnumerator(word);
        while (letters.MoveNext())
        {
            string letter = letters.GetTextElement();
            double size = measure(letter);
            if (used > 0 && used + size > width)
                EndLine();
            Append(letter, size);
        }
    }

    private void Append(string piece, double size)
    {
        line.Append(piece);
        used += size;
    }

    private void EndLine()
    {
        lines.Add(line.ToString().TrimEnd());
        line.Clear();
        used = 0;
    }
}
