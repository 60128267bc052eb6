namespace CouetteValidation.Harness;

/// <summary>Holm's step-down correction: several tests together raise a false alarm as rarely as one does.</summary>
internal static class Holm
{
    /// <summary>For each lead, whether it is still resolved when all are judged together.</summary>
    public static bool[] Resolved(IReadOnlyList<ScoreLead> leads)
    {
        bool[] resolved = new bool[leads.Count];
        int remaining = leads.Count;
        foreach (int i in Enumerable.Range(0, leads.Count).OrderBy(i => leads[i].PValue))
        {
            if (leads[i].PValue >= ScoreLead.FalseAlarmRate / remaining)
                break;
            resolved[i] = leads[i].ExceedsGridError;
            remaining--;
        }

        return resolved;
    }
}
