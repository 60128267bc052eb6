namespace CouetteValidation.Harness;

/// <summary>Whether a model meets its acceptance limits.</summary>
public sealed class Acceptance
{
    internal Acceptance(Assessment assessment, AcceptanceLimits limits)
    {
        var judge = new LimitJudge(assessment);
        Limits = [.. limits.Percent.Select(limit => judge.Judge(limit.Key, limit.Value))];
    }

    /// <summary>True if every limit is met. One that cannot be judged is not.</summary>
    public bool Passed => Limits.All(limit => limit.Passed);

    /// <summary>Each limit, in the order given.</summary>
    public IReadOnlyList<LimitResult> Limits { get; }

    /// <summary>As in "FAIL: 1 of 2 limits is not met".</summary>
    public string Verdict => $"{Word}: {Reason}";

    internal string Word => Passed ? "PASS" : "FAIL";

    internal string Reason
    {
        get
        {
            int missed = Limits.Count(limit => !limit.Passed);
            if (Limits.Count == 1)
                return Passed ? "the acceptance limit is met" : "the acceptance limit is not met";
            if (Passed)
                return Invariant($"all {Limits.Count} acceptance limits are met");
            string verb = missed == 1 ? "is" : "are";
            return Invariant($"{missed} of {Limits.Count} acceptance limits {verb} not met");
        }
    }

    internal IEnumerable<Diagnostic> Diagnostics => Limits.SelectMany(limit => limit.Diagnostics);
}

/// <summary>One acceptance limit, and whether it is met.</summary>
public sealed record LimitResult
{
    internal LimitResult() { }

    /// <summary>Such as "score" or "uavg".</summary>
    public string Name { get; internal init; } = "";

    /// <summary>In per cent.</summary>
    public double Limit { get; internal init; }

    /// <summary>The score, or the largest absolute error, in per cent. Null if the limit cannot be judged.</summary>
    public double? Value { get; internal init; }

    /// <summary>True if the value is known, and no larger than the limit.</summary>
    public bool Passed => Value <= Limit;

    /// <summary>
    /// The ids of the cases that cause a failure: those whose own error or score is above the limit, or those in
    /// which it cannot be judged. Empty if it is met.
    /// </summary>
    public IReadOnlyList<string> Cases { get; internal init; } = [];

    /// <summary>True if the score, or the error of some case, is within its uncertainty of the limit.</summary>
    public bool IsWithinUncertainty => Doubt is not null;

    /// <summary>What it is on, as in "the score" or "Uavg".</summary>
    internal Phrase Subject { get; init; } = "";

    /// <summary>For a table, as in "score" or "largest error in Uavg".</summary>
    internal Phrase Label { get; init; } = "";

    /// <summary>The case of the largest error. Null for a score.</summary>
    internal string? WorstCase { get; init; }

    /// <summary>Null if it is met.</summary>
    internal Diagnostic? Failure { get; init; }

    internal Diagnostic? Doubt { get; init; }

    /// <summary>Null unless it was judged on less than was measured.</summary>
    internal Diagnostic? Gap { get; init; }

    internal IEnumerable<Diagnostic> Diagnostics => new[] { Failure, Doubt, Gap }.OfType<Diagnostic>();
}
