namespace CouetteValidation.Cli;

/// <summary>What to do when a run has used up the memory, in terms of what its command reads and takes.</summary>
internal static class MemoryAdvice
{
    public const string Shortage = "There is not enough memory for this run.";

    // A smaller input is hardly the cause where there is a grid to blame.
    private const long LargeInput = 1 << 20;

    public static string For(Session session)
    {
        ParseResult given = session.Given;
        bool hasGrid = session.Command.Takes(Common.Points) && !given.Has(Common.Results) && !given.Has(Common.Program);
        string[] blamed = [.. session.Inputs.Existing.Where(path => !hasGrid || SizeOf(path) >= LargeInput)];
        List<string> remedies = [];
        if (blamed.Length > 0)
            remedies.Add($"less data in {string.Join(" or ", blamed)}");
        if (given.Has(Common.Cells))
            remedies.Add("fewer --cells");
        else if (given.Has(Common.Points) || (hasGrid && blamed.Length == 0))
            remedies.Add("fewer --points");
        if (session.Command.Takes(Common.Only))
            remedies.Add("fewer cases (--only)");
        remedies.Add("more free memory");
        return $"{Shortage} Try it with {string.Join(", or with ", remedies)}.";
    }

    private static long SizeOf(string path)
    {
        if (File.Exists(path))
            return new FileInfo(path).Length;
        var withoutLinks = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        return new DirectoryInfo(path).EnumerateFiles("*", withoutLinks).Sum(file => file.Length);
    }
}
