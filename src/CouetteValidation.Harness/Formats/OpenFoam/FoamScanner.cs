using System.Globalization;
using System.Text;

namespace CouetteValidation.Harness.Formats.OpenFoam;

internal enum TokenKind
{
    End,
    Word,
    Quoted,
    Number,
    Unit,
    Code,
    OpenList,
    CloseList,
    OpenBrace,
    CloseBrace,
    Semicolon,
}

/// <summary>A word, number or mark. It is joined if no space separates it from the one before.</summary>
internal readonly record struct FoamToken(TokenKind Kind, string Text = "", double Number = 0, bool IsJoined = false)
{
    public bool IsDirective => Kind == TokenKind.Word && Text.StartsWith('#');

    public bool IsMacro => Kind == TokenKind.Word && Text.StartsWith('$');
}

/// <summary>Splits an OpenFOAM file into tokens. It works on bytes, because lists in the text may be binary.</summary>
internal sealed class FoamScanner(string path, byte[] bytes)
{
    private int position = bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
    private int line = 1;

    public string Path => path;

    public string Place => Invariant($"{path}, line {line}");

    private ReadOnlySpan<byte> Rest => bytes.AsSpan(position);

    public InputException Fault(string complaint) =>
        new($"{Place}: {complaint}. Correct the file or, if it was cut short, write it again.");

    public FoamToken Next()
    {
        int start = position;
        SkipSpace();
        if (Rest.IsEmpty)
            return new(TokenKind.End);
        bool isJoined = position == start;
        TokenKind? mark = (char)Rest[0] switch
        {
            '(' => TokenKind.OpenList,
            ')' => TokenKind.CloseList,
            '{' => TokenKind.OpenBrace,
            '}' => TokenKind.CloseBrace,
            ';' => TokenKind.Semicolon,
            _ => null,
        };
        if (mark is { } kind)
        {
            position++;
            return new(kind, IsJoined: isJoined);
        }

        if (Rest[0] == '"')
            return new(TokenKind.Quoted, Quoted());
        if (Rest[0] == '[')
            return new(TokenKind.Unit, Between("["u8, "]"u8));
        if (Rest.StartsWith("#{"u8))
            return new(TokenKind.Code, Between("#{"u8, "#}"u8));
        if (Rest.StartsWith("${"u8))
        {
            position++;
            return new(TokenKind.Word, "$" + Enclosed('{', '}'));
        }

        return NumberOrWord();
    }

    /// <summary>The bytes of a binary list, whose opening bracket has just been read.</summary>
    public ReadOnlySpan<byte> Binary(long length)
    {
        if (length >= Rest.Length || Rest[(int)length] != ')')
            throw Fault("a binary list is not as long as it says");
        ReadOnlySpan<byte> data = Rest[..(int)length];
        position += data.Length + 1;
        return data;
    }

    /// <summary>Passes over a name and its arguments, which have a syntax of their own.</summary>
    public void SkipCall()
    {
        SkipSpace();
        if (Rest.StartsWith("\""u8))
            Quoted();
        else
            position += PlainLength();
        SkipSpace();
        if (Rest.StartsWith("("u8))
            Enclosed('(', ')');
    }

    /// <summary>True if only space and comments are left on this line, and the next opens no block.</summary>
    public bool IsAtEndOfStatement()
    {
        int startLine = line;
        SkipSpace();
        bool opensBlock = Rest.StartsWith("{"u8) || Rest.StartsWith("#{"u8);
        return Rest.IsEmpty || (line > startLine && !opensBlock);
    }

    public void SkipLine() => position += Rest.Contains((byte)'\n') ? Rest.IndexOf((byte)'\n') : Rest.Length;

    private void SkipSpace()
    {
        while (!Rest.IsEmpty)
        {
            if (Rest[0] <= ' ')
                Advance(1);
            else if (Rest.StartsWith("//"u8))
                SkipLine();
            else if (Rest.StartsWith("/*"u8))
                Between("/*"u8, "*/"u8);
            else
                return;
        }
    }

    private FoamToken NumberOrWord()
    {
        int length = PlainLength();
        ReadOnlySpan<byte> plain = Rest[..length];
        if (double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            position += length;
            return new(TokenKind.Number, Number: number);
        }

        // A word holds brackets that it opens itself, as div(phi,U) does.
        for (int depth = 0; length < Rest.Length && !EndsWord(length); length++)
        {
            if (Rest[length] == '(')
                depth++;
            if (Rest[length] == ')' && --depth < 0)
                break;
        }

        string word = Encoding.UTF8.GetString(Rest[..length]);
        position += length;
        return word is "inf" or "-inf" ? new(TokenKind.Number, Number: double.NaN) : new(TokenKind.Word, word);
    }

    private int PlainLength()
    {
        int length = 0;
        while (length < Rest.Length && !EndsWord(length) && (char)Rest[length] is not ('(' or ')'))
            length++;
        return length;
    }

    private bool EndsWord(int offset) =>
        (char)Rest[offset] is <= ' ' or ';' or '{' or '}' or '"' or '['
        || Rest[offset..].StartsWith("//"u8)
        || Rest[offset..].StartsWith("/*"u8);

    private string Quoted()
    {
        for (int end = 1; end < Rest.Length; end++)
        {
            if (Rest[end] == '\\')
                end++;
            else if (Rest[end] == '"')
                return Take(1, end, 1);
        }

        throw Fault("a quote is never closed");
    }

    private string Between(ReadOnlySpan<byte> opening, ReadOnlySpan<byte> closing)
    {
        int length = Rest[opening.Length..].IndexOf(closing);
        return length >= 0
            ? Take(opening.Length, opening.Length + length, closing.Length)
            : throw Fault($"'{Encoding.UTF8.GetString(opening)}' is never closed");
    }

    private string Enclosed(char opening, char closing)
    {
        int depth = 0;
        for (int end = 0; end < Rest.Length; end++)
        {
            if (Rest[end] == opening)
                depth++;
            if (Rest[end] == closing && --depth == 0)
                return Take(1, end, 1);
        }

        throw Fault($"'{opening}' is never closed");
    }

    private string Take(int from, int to, int closingLength)
    {
        string text = Encoding.UTF8.GetString(Rest[from..to]);
        Advance(to + closingLength);
        return text;
    }

    private void Advance(int count)
    {
        line += Rest[..count].Count((byte)'\n');
        position += count;
    }
}
