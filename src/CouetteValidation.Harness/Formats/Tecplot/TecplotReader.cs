using System.Text;
using System.Text.RegularExpressions;
using CouetteValidation.Harness.Formats.Profiles;
using CouetteValidation.Harness.Formats.Tables;

namespace CouetteValidation.Harness.Formats.Tecplot;

/// <summary>Tecplot's ASCII format: VARIABLES, then zones of numbers, with line breaks anywhere.</summary>
internal sealed partial class TecplotReader(TecplotTokens tokens, ProfileContents contents)
{
    // A few characters such as 2000000000*0 could otherwise fill the memory.
    private const int MostRepeatedValues = 5_000_000;

    private readonly List<string> variables = [];
    private readonly List<TecplotZone> zones = [];
    private long repeatedValues;

    public static bool Recognises(string text) => Rows.Lines(text).Any(line => VariablesRecord().IsMatch(line.Text));

    public static ProfileContents Read(string text, string path)
    {
        var contents = new ProfileContents(path, "Tecplot");
        using var tokens = new TecplotTokens(text, contents);
        new TecplotReader(tokens, contents).ReadRecords();
        return contents;
    }

    private static bool IsData(TecplotToken token) =>
        !token.IsQuoted && !token.IsKey && ProfileNumbers.IsNumber(token.Text[(token.Text.IndexOf('*') + 1)..]);

    private void ReadRecords()
    {
        while (tokens.Next is { } token)
        {
            if (token.Is("VARIABLES"))
                ReadVariables();
            else if (token.Is("ZONE") || (IsData(token) && variables.Count > 0))
                ReadZone();
            else if (token.Is("TEXT") || token.Is("GEOMETRY"))
                SkipRecord();
            else
                SkipSetting();
        }
    }

    private void SkipRecord()
    {
        tokens.Take();
        while (tokens.Next is { StartsRecord: false })
            tokens.Take();
    }

    private void SkipSetting()
    {
        // This record's first word is the number of a variable.
        if (tokens.Next?.Is("VARAUXDATA") == true)
            tokens.Take();
        bool hasValue = tokens.Next?.IsKey == true;
        tokens.Take();
        if (hasValue)
            tokens.Take();
    }

    private void ReadVariables()
    {
        tokens.Take();
        variables.Clear();
        bool areQuoted = tokens.Next?.IsQuoted == true;
        while (tokens.Next is { StartsRecord: false, IsKey: false } token && !IsData(token))
        {
            // Under quoted names, a line of plain words is a remark.
            if (areQuoted && !token.IsQuoted && token.Line > tokens.Line)
                return;
            string name = tokens.Take();
            bool isUnit = !token.IsQuoted && name is ['(' or '[', .., ')' or ']'] && variables.Count > 0;
            if (isUnit)
                variables[^1] += " " + name;
            else
                variables.Add(name);
        }
    }

    private void ReadZone()
    {
        if (tokens.Next?.Is("ZONE") == true)
            tokens.Take();
        var header = new TecplotZoneHeader(ReadSettings());
        List<TecplotValue> values = ReadValues();
        if (values.Count == 0 && header.IsEmpty)
            return;
        var zone = new TecplotZone(header, variables, values, zones, why => Wrong(tokens.Line, why));
        zones.Add(zone);
        contents.Series.Add(zone.ToSeries());
    }

    private Dictionary<string, string> ReadSettings()
    {
        Dictionary<string, string> settings = new(StringComparer.OrdinalIgnoreCase);
        while (tokens.Next is { StartsRecord: false } token && !IsData(token))
        {
            string key = tokens.Take();
            if (token.Is("AUXDATA"))
                SkipSetting();
            else if (token.IsKey)
                settings[key] = ReadSettingValue();
        }

        return settings;
    }

    /// <summary>One token, or a whole list in brackets: ([1,3]=CELLCENTERED).</summary>
    private string ReadSettingValue()
    {
        if (tokens.Next is not { IsQuoted: false, Text: ['(' or '[', ..] } first)
            return tokens.Take();
        char closing = first.Text[0] == '(' ? ')' : ']';
        var list = new StringBuilder();
        while (tokens.Next is { } token)
        {
            list.Append(tokens.Take()).Append(token.IsKey ? '=' : ' ');
            if (token.Text.EndsWith(closing))
                break;
        }

        return list.ToString();
    }

    private List<TecplotValue> ReadValues()
    {
        List<TecplotValue> values = [];
        while (tokens.Next is { StartsRecord: false } token)
        {
            if (token.IsKey || token.Is("AUXDATA"))
            {
                SkipSetting();
                continue;
            }

            string text = tokens.Take();
            int star = text.IndexOf('*');
            double value = ProfileNumbers.Parse(text[(star + 1)..])
                ?? throw Wrong(token.Line, $"{InputFile.Quote(text)} is neither a number nor a Tecplot record");
            int count = star < 0 ? 1 : RepeatCount(text[..star], token);
            values.AddRange(Enumerable.Repeat(new TecplotValue(value, token.Line), count));
        }

        return values;
    }

    /// <summary>The 16 of 16*0.0.</summary>
    private int RepeatCount(string digits, TecplotToken token)
    {
        if (Names.WholeNumber(digits) is not (> 0 and int count))
            throw Wrong(token.Line, $"{InputFile.Quote(token.Text)} does not start with a count of repeats");
        repeatedValues += count;
        if (repeatedValues > MostRepeatedValues)
            throw Wrong(token.Line, "the repeats come to millions of values, far more than a profile has");
        return count;
    }

    private InputException Wrong(int line, string why) =>
        new(Invariant($"{contents.Path}, line {line}: {why}. Export one ordered line of points again."));

    [GeneratedRegex("""^\s*((TITLE|FILETYPE)\s*=.*[\s,"])?VARIABLES\s*(=|"|$)""", RegexOptions.IgnoreCase)]
    private static partial Regex VariablesRecord();
}
