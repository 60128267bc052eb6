namespace CouetteValidation.Harness;

/// <summary>Cases that are the same flow, and so are no independent evidence.</summary>
internal static class RepeatedFlows
{
    private const int MostQuoted = 3;

    /// <summary>For each repeat, by its place. It is no error, since a flow may be measured twice.</summary>
    public static Dictionary<int, AuditFinding> Remarks(IReadOnlyList<ReferenceCase> cases)
    {
        Dictionary<int, AuditFinding> remarks = [];
        foreach (int[] flow in SameFlow.Groups(cases))
        {
            string message = $"It is the same flow as case {cases[flow[0]].Id}: their dimensionless conditions agree.";
            foreach (int place in flow.Skip(1))
                remarks[place] = new AuditFinding(cases[place].Id, "same-flow", isError: false, message);
        }

        return remarks;
    }

    /// <summary>Null if every case is a flow of its own.</summary>
    public static Phrase? Warning(IReadOnlyList<ReferenceCase> cases)
    {
        List<int[]> repeated = SameFlow.Groups(cases).FindAll(flow => flow.Length > 1);
        if (repeated.Count == 0)
            return null;

        string InWords(int[] flow) => Phrases.Cases(flow.Select(place => cases[place].Id));
        List<Phrase> named = [.. repeated.Take(MostQuoted).Select(InWords)];
        if (repeated.Count > MostQuoted)
            named.Add(
                $"and {Phrases.Count(repeated.Count - MostQuoted, "more group")}, which {Member("Audit.Run")} lists"
            );
        return $"Some cases are the same flow: {Joined("; ", named)}. Each flow counts once in significance tests, "
            + $"confidence intervals and cross-validation, but every case counts in a score or a fit.";
    }
}
