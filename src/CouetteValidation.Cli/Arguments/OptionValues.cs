using System.Globalization;

namespace CouetteValidation.Cli.Arguments;

/// <summary>The values on a command line. Numbers are read the same in every culture.</summary>
internal sealed class OptionValues(string verb, string? argument, Dictionary<string, string[]> values)
{
    // The solver's own limit, applied here so that the message can name the option.
    private const double LargestNumber = 1e30;

    public string? Argument => argument;

    /// <summary>Those of the options that were given.</summary>
    public IReadOnlyCollection<string> Names => values.Keys;

    public static double Number(string text, string option)
    {
        string withPlainMinus = text.Replace('−', '-');
        if (!double.TryParse(withPlainMinus, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
            throw new InputException(
                $"{option} is '{text}': give a number with a decimal point, such as 0.5 or 1.5e-5."
            );
        if (Abs(value) <= LargestNumber)
            return value;
        throw new InputException(Invariant($"{option} is {value}: give a finite number, at most 1e30 in size."));
    }

    public static double Positive(double value, string option)
    {
        if (value is >= 1 / LargestNumber and <= LargestNumber)
            return value;
        throw new InputException(Invariant($"{option} is {value}: give a positive number, from 1e-30 to 1e30."));
    }

    /// <summary>NAME=VALUE.</summary>
    public static (string Name, string Value) Pair(string text, Option option)
    {
        string[] parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
        if (parts.Length < 2 || parts[0].Length == 0)
            throw new InputException($"{option.Name} is '{text}': write {option.Name} {option.Value}.");
        return (parts[0], parts[1]);
    }

    public static KeyValuePair<string, double> Setting(string text)
    {
        var setting = Pair(text, Options.Set);
        return KeyValuePair.Create(setting.Name, Number(setting.Value, $"--set {setting.Name}"));
    }

    public bool Has(Option option) => values.ContainsKey(option.Name);

    public string[] All(Option option) => values.GetValueOrDefault(option.Name) ?? [];

    public string? Text(Option option) => All(option).FirstOrDefault();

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
        where T : struct, Enum => Text(option) is { } text ? Choices.Parse<T>(text, option.Name) : null;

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
            if (Options.IsOfOutput(option))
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

    private static int Integer(string text, Option option)
    {
        if (int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value))
            return value;
        throw new InputException($"{option.Name} is '{text}': give a whole number of a usable size, such as 101.");
    }
}
