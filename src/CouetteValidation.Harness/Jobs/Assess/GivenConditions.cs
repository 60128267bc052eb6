namespace CouetteValidation.Harness;

/// <summary>Compares the conditions that a user gives with those that the run's own case folder shows.</summary>
internal static class GivenConditions
{
    private static readonly Contested[] All =
    [
        .. Condition.RequiredFirst.Select(OfCondition),
        new(
            Member("RunInput.BulkVelocity"),
            input => input.BulkVelocity,
            input => input with { BulkVelocity = null },
            run => run.Flow.BulkVelocity ?? run.Uavg
        ),
        .. Enum.GetValues<Wall>().Select(OfStress),
    ];

    /// <summary>
    /// Reads the run with the user's conditions, unless one of them contradicts the folder. The run's results then
    /// decide: the user's are used only if the run fails fewer checks with them.
    /// </summary>
    /// <param name="read">Reads the folder with some conditions.</param>
    /// <param name="input">The user's.</param>
    /// <param name="warn">Told of each contradiction. The run's notes have it too.</param>
    public static OutsideRun Reconcile(Func<RunInput, OutsideRun> read, RunInput input, Action<Diagnostic> warn)
    {
        OutsideRun given = read(input);
        OutsideRun own = given;
        RunInput needed = input;
        List<Contested> shown = [];
        foreach (Contested condition in All.Where(each => each.In(input) is not null).Reverse())
        {
            if (Attempt(read, condition.Without(needed)) is not { } without)
                continue;
            own = without;
            needed = condition.Without(needed);
            shown.Insert(0, condition);
        }

        List<Contested> contradicted = shown.FindAll(condition => condition.Contradicts(input, own));
        if (contradicted.Count == 0)
            return given;

        bool isUserRight = Failures(given) < Failures(own);
        string outcome = isUserRight
            ? "Its results fit your value better, so that is used."
            : "The case's value is used. If its files were changed after the run, correct them.";
        List<Phrase> warnings = contradicted.ConvertAll(condition =>
            Phrased(
                $"{condition.Member} is {condition.In(input):G6}, but the case has {condition.Of(own):G6}. {outcome}"
            )
        );
        warnings.ForEach(warning => warn(Codes.ContradictedCondition.With(warning)));
        OutsideRun chosen = isUserRight
            ? given
            : read(contradicted.Aggregate(input, (rest, each) => each.Without(rest)));
        return chosen with { Notes = [.. warnings, .. chosen.Notes] };
    }

    /// <summary>Null if the folder cannot be read without a condition that was left out.</summary>
    private static OutsideRun? Attempt(Func<RunInput, OutsideRun> read, RunInput input)
    {
        try
        {
            return read(input);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static int Failures(OutsideRun run) => new Soundness(run).Made.Count(check => !check.Passed);

    private static double StressError(OutsideRun run) => run.Shown?.Error ?? 0;

    private static Contested OfCondition(Condition condition) =>
        new(
            RunInput.MemberFor(condition),
            input => input[condition],
            input => input.With(condition, null),
            run => run.Conditions[condition]
        )
        {
            // Only G can be unstated, and it then follows from the stresses.
            ReadingError = run => run.Stated[condition] is null ? StressError(run) / run.Flow.Gap : 0,
        };

    /// <summary>A wall stress is compared by its magnitude, since codes differ in its sign.</summary>
    private static Contested OfStress(Wall wall) =>
        new(
            $"The magnitude of {Member("RunInput.WallStress")}",
            input => input.StressWall == wall && input.WallStress is { } given ? Abs(given) : null,
            input => input with { WallStress = null },
            run => run.Stresses[wall] is { } own ? Abs(own) : null
        )
        {
            ReadingError = StressError,
        };

    /// <param name="Member">Its name, at the start of a sentence.</param>
    /// <param name="In">Its given value.</param>
    /// <param name="Without">Leaves it out.</param>
    /// <param name="Of">Its value in a run.</param>
    private sealed record Contested(
        Phrase Member,
        Func<RunInput, double?> In,
        Func<RunInput, RunInput> Without,
        Func<OutsideRun, double?> Of
    )
    {
        public Func<OutsideRun, double> ReadingError { get; init; } = _ => 0;

        public bool Contradicts(RunInput input, OutsideRun run) =>
            Of(run) is { } own && !SameInputs.AsTyped.IsNear(In(input), own, ReadingError(run));
    }
}
