namespace CouetteValidation.Harness;

/// <summary>The words for an answer that converged, but should be read with care.</summary>
internal static class SolveAdvice
{
    /// <summary>The largest rotation number that was simulated.</summary>
    private const double LargestKnownRotation = 0.5;

    public const string BeyondRotationData =
        "the rotation number is above 0.5, where the simulations end, so no closure has been validated there.";

    public static bool IsBeyondRotationData(double rotation) => Abs(rotation) > LargestKnownRotation;

    public static string Blind(string closure) =>
        $"{closure} is blind to rotation: it never reads Ω, so its answer is that of the channel at rest.";

    /// <summary>For one or more closures. Every one is named, however many there are.</summary>
    public static string Blind(string[] closures) =>
        closures is [string only]
            ? Blind(only)
            : $"{Phrases.Count(closures.Length, "closure")} are blind to rotation: they never read Ω, so their answers "
                + $"are those of the channel at rest. They are {string.Join(", ", closures[..^1])} and {closures[^1]}.";

    public static string Collapsed(string closure) =>
        $"the turbulence of {closure} died out, and the answer is laminar flow.";

    public static string Floored(string closure) =>
        $"{closure} converges only with a lower bound on its fields: "
        + $"its turbulence dies out next to the low-stress wall. "
        + "Another code may find another answer there, or none.";

    /// <summary>What was found, and what to try.</summary>
    public static Phrase InFull(SolveDiagnosis diagnosis) => $"{diagnosis.MessagePhrase} {diagnosis.AdvicePhrase}";

    /// <summary>What is doubtful in a solution's turbulence.</summary>
    public static IEnumerable<Diagnostic> OnTurbulence(string closure, Solution solution)
    {
        if (ImpossibleStresses(closure, solution) is { } impossible)
            yield return Codes.ImpossibleStresses.With(impossible);
        if (solution.IsCollapsed)
            yield return Codes.LaminarCollapse.With(Collapsed(closure));
        if (solution.NeedsFloor)
            yield return Codes.FlooredFields.With(Floored(closure));
        if (solution.IsBlindToRotation)
            yield return Codes.BlindToRotation.With(Blind(closure));
        if (IsBeyondRotationData(solution.Flow.Rotation))
            yield return Codes.StrongRotation.With(BeyondRotationData);
    }

    /// <summary>Null unless the closure's normal stresses have a fault.</summary>
    public static Phrase? ImpossibleStresses(string closure, Solution solution)
    {
        try
        {
            if (NormalStresses.FaultOf(solution) is not { } fault)
                return null;
            return $"the normal stresses of {closure} are impossible: {fault}. "
                + $"So its anisotropy is not scored. Check Uu, Vv and Ww in its Statistics.";
        }
        catch (InputException)
        {
            // Statistics that cannot be computed are refused by whatever needs them, and stop no other job.
            return null;
        }
    }

    public static Phrase SeveralSolutions(string closure) =>
        $"{closure} uses each wall's {Symbols.UTau} in its damping function, "
        + $"and can have several solutions this near to zero wall stress.";

    public static Phrase Jump(BranchEnd end)
    {
        // The search for the end can fail at its last solve, which leaves no speed to state.
        Phrase speed = double.IsFinite(end.WallSpeed) ? SignificantDigits.Of(end.WallSpeed, 4) : "-";
        Phrase ratio = SignificantDigits.Of(end.StressRatio, 2);
        return $"At this G, the Couette-type solution ends at {Symbols.Uw} = {speed} (stress ratio {ratio}); "
            + $"below that speed the answer jumps to a negative ratio.";
    }
}
