using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver.Heat;

/// <summary>
/// A known limit of the k-ε closures: as the properties vary more, ε on a wall can fall steadily to zero.
/// </summary>
internal static class WallDissipation
{
    /// <summary>A wall value that has fallen to this share of its start is on its way to zero.</summary>
    private const double FadedShare = 0.02;

    /// <summary>k grows as d² from a wall that has a dissipation, and faster from one that has lost it.</summary>
    private const double LargestPowerOfK = 3;

    private const int K = Unknown.FirstField;
    private const int Epsilon = K + 1;

    public static Phrase Finding =>
        $"dissipation on a wall has fallen almost to zero, which is a known limit of the k-ε closures where the properties vary.";

    public static Phrase Remedy => $"the other {Member("TurbulenceModel.Scaling")} or another closure";

    /// <summary>Between the start of a walk and its end.</summary>
    public static bool HasFaded(TurbulenceModel model, State origin, State end)
    {
        return Applies(model, end) && (HasFadedAt(State.LowerWall) || HasFadedAt(end.UpperWall));

        bool HasFadedAt(int wall) => end[wall, Epsilon] < FadedShare * origin[wall, Epsilon];
    }

    /// <summary>Null unless an answer has lost it. A grid can keep such a solution, which a finer one no longer has.</summary>
    public static SolveDiagnosis? Doubt(TurbulenceModel model, State answer)
    {
        bool isLost =
            Applies(model, answer) && (IsLostAt(1, 2) || IsLostAt(answer.UpperWall - 1, answer.UpperWall - 2));
        return isLost
            ? new SolveDiagnosis(
                SolveCause.WallValue,
                model.Fields[Epsilon - K].Name,
                $"The {Finding}",
                $"A finer grid may have no solution. Compare the answer with that of {Remedy}."
            )
            : null;

        bool IsLostAt(int near, int far) =>
            answer[far, K] > answer[near, K] * Pow(answer.Distance[far] / answer.Distance[near], LargestPowerOfK);
    }

    private static bool Applies(TurbulenceModel model, State state) =>
        model.Closure is Closures.KEpsilon && state.Floor is null && !state.IsCollapsed;
}
