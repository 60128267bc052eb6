namespace CouetteValidation.Solver.Steady;

/// <summary>
/// How the user's flow is turned so that wall 1 carries a positive stress and, unless a stress is imposed, the larger
/// one. Every <see cref="State"/> is in this frame.
/// </summary>
/// <param name="Sign">The user's velocities and stresses are this frame's times this.</param>
/// <param name="IsMirrored">True when this frame's wall 1 is the user's wall 2.</param>
internal readonly record struct SolverFrame(int Sign, bool IsMirrored)
{
    public WallStresses UserStresses(WallStresses stresses)
    {
        double lower = IsMirrored ? stresses.Tau2 : stresses.Tau1;
        double upper = IsMirrored ? stresses.Tau1 : stresses.Tau2;
        return new WallStresses(WithoutNegativeZero(Sign * lower), WithoutNegativeZero(Sign * upper));
    }

    /// <summary>A velocity of this frame as the user sees it, given the user's wall speed.</summary>
    public double UserVelocity(double u, double wallSpeed) =>
        WithoutNegativeZero(IsMirrored ? wallSpeed - Sign * u : Sign * u);

    /// <summary>The user's y of a point in one half of this frame's gap.</summary>
    public double UserY(double wallDistance, bool isInLowerHalf, double gap) =>
        isInLowerHalf != IsMirrored ? wallDistance : gap - wallDistance;

    private static double WithoutNegativeZero(double value) => value + 0.0;
}
