using System.Globalization;
using CouetteValidation.Harness.Files;

namespace CouetteValidation.Cli.Arguments;

/// <summary>The values on a command line. Numbers are read the same in every culture.</summary>
internal sealed class Given(string verb, string? argument, Dictionary<string, string[]> values)
{
    public string? Argument => argument;

    public static double Number(string text, string option) =>
        double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? Require.Finite(value, option)
            : throw new InputException(
                $"{option} is '{text}': give a number with a decimal point, such as 0.5 or 1.5e-5."
            );

    /// <summary>NAME=VALUE.</summary>
    public static (string Name, string Value) Pair(string text, Option option) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var value]
            ? (name, value)
            : throw new InputException($"{option.Name} is '{text}': write {option.Name} {option.Value}.");

    public static KeyValuePair<string, double> Setting(string text)
    {
        var (name, value) = Pair(text, Options.Set);
        return KeyValuePair.Create(name, Number(value, $"--set {name}"));
    }

    public bool Has(Option option) => values.ContainsKey(option.Name);

    public string[] All(Option option) => values.GetValueOrDefault(option.Name) ?? [];

    public string? Text(Option option) => All(option) is [var text, ..] ? text : null;

    public string Required(Option option) =>
        Text(option)
        ?? throw new InputException($"{verb} needs {option.Name} {option.Value}. See `couette {verb} --help`.");

    /// <summary>The items of every use of an option, split at commas.</summary>
    public string[] List(Option option) =>
        [.. All(option).SelectMany(text => text.Split(',', StringSplitOptions.TrimEntries))];

    public double? Number(Option option) => Text(option) is { } text ? Number(text, option.Name) : null;

    public double[]? Numbers(Option option) =>
        Has(option) ? Array.ConvertAll(NumberList(option), text => Number(text, option.Name)) : null;

    public int? Integer(Option option) => Text(option) is { } text ? Integer(text, option) : null;

    public int[]? Integers(Option option) =>
        Has(option) ? Array.ConvertAll(NumberList(option), text => Integer(text, option)) : null;

    public T? Choice<T>(Option option)
        where T : struct, Enum => Text(option) is { } text ? Names.Parse<T>(text, option.Name) : null;

    /// <summary>Refuses options that would be ignored beside another.</summary>
    public void Exclude(Option option, params Option[] others)
    {
        if (Has(option) && Array.Find(others, Has) is { } other)
            throw new InputException($"{option.Name} and {other.Name} do not go together. Leave one of them out.");
    }

    /// <summary>The command line, without the options that only say where the output goes.</summary>
    public string Reproduction()
    {
        List<string> words = ["couette", verb];
        if (argument is not null)
            words.Add(Shell.Quote(argument));
        foreach (var (option, texts) in values)
        {
            if (option is "--out" or "--name" or "--format" or "--junit" or "--save")
                continue;
            if (texts.Length == 0)
                words.Add(option);
            words.AddRange(texts.Select(text => $"{option} {Shell.Quote(text)}"));
        }

        return string.Join(' ', words);
    }

    private string[] NumberList(Option option)
    {
        foreach (string text in All(option))
            DecimalComma.RefuseInList(text, option.Name);
        return List(option);
    }

    private static int Integer(string text, Option option) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value)
            ? value
            : throw new InputException(
                $"{option.Name} is '{text}': give a whole number of a usable size, such as 101."
            );
}
