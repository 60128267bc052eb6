namespace CouetteValidation.Solver;

/// <summary>Checks on input, each with its message.</summary>
internal static class Require
{
    // Closures raise their inputs to about the sixth power, and that must stay within a double.
    private const double Largest = 1e30;

    public static double Finite(double value, string name) =>
        Abs(value) <= Largest
            ? value
            : throw new InputException(Invariant($"{name} is {value}: give a finite number, at most 1e30 in size."));

    public static double Positive(double value, string name) =>
        value is >= 1 / Largest and <= Largest
            ? value
            : throw new InputException(Invariant($"{name} is {value}: give a positive number, from 1e-30 to 1e30."));

    /// <summary>The refusal of a name that is not among <paramref name="valid"/>, with the nearest one suggested.</summary>
    public static InputException Unknown(string kind, string name, IEnumerable<string> valid)
    {
        const int MostListed = 40;
        string[] names = [.. valid];
        string hint = Nearest(name, names) is { } nearest ? $" Did you mean '{nearest}'?" : "";
        string list = string.Join(", ", names.Take(MostListed)) + (names.Length > MostListed ? ", …" : "");
        return new InputException(
            $"Unknown {kind} '{name}'.{hint} " + (names.Length == 0 ? "There are none." : $"Choose from: {list}.")
        );
    }

    public static string? Nearest(string name, IEnumerable<string> names) =>
        name.Length is < 3 or > 60
            ? null
            : names
                .Where(candidate => candidate.Length <= 60)
                .Select(candidate => (candidate, edits: Edits(name.ToLowerInvariant(), candidate.ToLowerInvariant())))
                .Where(match =>
                    match.edits <= Max(2, name.Length / 3)
                    || match.candidate.StartsWith(name, StringComparison.OrdinalIgnoreCase)
                )
                .OrderBy(match => match.edits)
                .Select(match => match.candidate)
                .FirstOrDefault();

    private static int Edits(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.Length; j++)
                (diagonal, row[j]) = (
                    row[j],
                    Min(Min(row[j], row[j - 1]) + 1, diagonal + (letter == to[j - 1] ? 0 : 1))
                );
        }

        return row[^1];
    }
}
