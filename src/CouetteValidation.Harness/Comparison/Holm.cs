namespace CouetteValidation.Harness;

/// <summary>Holm's step-down correction, which keeps the chance of any false alarm among several tests at that of one.</summary>
internal static class Holm
{
    /// <summary>For each difference, whether it is still resolved when all are judged together.</summary>
    public static bool[] Resolved(IReadOnlyList<Difference> differences)
    {
        bool[] resolved = new bool[differences.Count];
        int remaining = differences.Count;
        foreach (int i in Enumerable.Range(0, differences.Count).OrderBy(i => differences[i].PValue))
        {
            if (differences[i].PValue >= Difference.FalseAlarmRate / remaining)
                break;
            resolved[i] = differences[i].ExceedsGridError;
            remaining--;
        }

        return resolved;
    }
}
