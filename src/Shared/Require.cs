namespace CouetteValidation.Solver;

/// <summary>Checks on input, each with its message.</summary>
internal static class Require
{
    // Closures raise their inputs to about the sixth power, and that must stay within a double.
    private const double Largest = 1e30;

    /// <summary>A longer list of choices would bury the message.</summary>
    private const int MostListed = 40;

    // A very short name is near to everything, and a very long one is no slip of the keys.
    private const int ShortestSuggested = 3;
    private const int LongestSuggested = 60;

    // A slip is up to two edits, or one for every three letters.
    private const int EditsAlwaysForgiven = 2;
    private const int LettersPerEdit = 3;

    public static double Finite(double value, Phrase name)
    {
        if (Abs(value) <= Largest)
            return value;
        throw new InputException($"{name} is {value}: give a finite number, at most {Numeral("1e30")} in magnitude.");
    }

    public static double Positive(double value, Phrase name)
    {
        if (value is >= 1 / Largest and <= Largest)
            return value;
        throw new InputException(
            $"{name} is {value}: give a positive number, from {Numeral("1e-30")} to {Numeral("1e30")}."
        );
    }

    /// <summary>
    /// The refusal of a name that is not among <paramref name="valid"/>, with the nearest one suggested.
    /// </summary>
    public static InputException Unknown(Phrase kind, string name, IEnumerable<string> valid)
    {
        string[] names = [.. valid];
        string? nearest = Nearest(name, names);
        string hint = nearest is null ? "" : $" Did you mean '{nearest}'?";
        return new InputException($"Unknown {kind} '{name}'.{hint} {Choices(names)}");
    }

    /// <summary>
    /// The first of the names nearest to this one, among those that it misspells or begins. Null if none.
    /// </summary>
    public static string? Nearest(string name, IEnumerable<string> names)
    {
        if (name.Length is < ShortestSuggested or > LongestSuggested)
            return null;

        int mostEdits = Max(EditsAlwaysForgiven, name.Length / LettersPerEdit);
        string? nearest = null;
        int fewestEdits = int.MaxValue;
        foreach (string candidate in names.Where(each => each.Length <= LongestSuggested))
        {
            int edits = EditDistance(name.ToLowerInvariant(), candidate.ToLowerInvariant());
            bool isLikely = edits <= mostEdits || candidate.StartsWith(name, StringComparison.OrdinalIgnoreCase);
            if (isLikely && edits < fewestEdits)
            {
                nearest = candidate;
                fewestEdits = edits;
            }
        }

        return nearest;
    }

    private static string Choices(string[] names)
    {
        if (names.Length == 0)
            return "There are none.";
        string listed = string.Join(", ", names.Take(MostListed));
        string rest = names.Length > MostListed ? ", …" : "";
        return $"Choose from: {listed}{rest}.";
    }

    /// <summary>Levenshtein's distance: the fewest letters to insert, delete or replace.</summary>
    private static int EditDistance(string from, string to)
    {
        // The distance from the letters read so far to each beginning of the target.
        int[] distances = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int withoutEitherLetter = distances[0];
            distances[0]++;
            for (int length = 1; length <= to.Length; length++)
            {
                int byReplacing = withoutEitherLetter + (letter == to[length - 1] ? 0 : 1);
                int byInsertingOrDeleting = Min(distances[length], distances[length - 1]) + 1;
                withoutEitherLetter = distances[length];
                distances[length] = Min(byReplacing, byInsertingOrDeleting);
            }
        }

        return distances[^1];
    }
}
