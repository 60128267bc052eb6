namespace CouetteValidation.Cli.Arguments;

/// <summary>An option's value of the form NAME=VALUE.</summary>
internal sealed record Setting(string Name, string Value)
{
    public static Setting Parse(string text, Option option)
    {
        string[] parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
        if (parts.Length < 2 || parts[0].Length == 0)
            throw new InputException($"{option.Name} is '{text}': write {option.Name} {option.HelpName}.");
        return new Setting(parts[0], parts[1]);
    }
}
