namespace CouetteValidation.Solver.Steady.Routes;

/// <summary>
/// Distrusts the closure's own starting values. A field with a usual name starts from the solver's guess, and any other
/// that is zero on the walls is made to vanish towards them. A wall value such as −2 ν ζ/d² is otherwise so large that
/// it kills the turbulence in the first steps.
/// </summary>
internal sealed record MendedStart(Coarseness StartingGrid) : IRoute
{
    public Attempt Follow(NewtonRuns runs, Grid final)
    {
        Grid coarse = runs.CoarseGrid(final, StartingGrid);
        State? rough = runs.Settle(() => Mended(runs.ColdStart(coarse, runs.Estimate), runs), runs.Conditions);
        if (rough is null || rough.IsCollapsed)
            return Attempt.None;
        return runs.Finish(runs.CopyTo(final, rough), PseudoTimeSettings.Refining);
    }

    private static State Mended(State start, NewtonRuns runs)
    {
        runs.SetWallValues(start);
        for (int unknown = Unknown.FirstField; unknown < start.UnknownCount; unknown++)
        {
            if (UsualStart(runs.Fields[unknown - Unknown.FirstField]) is { } usual)
                Replace(start, unknown, usual);
            else if (start[State.LowerWall, unknown] == 0)
                Taper(start, unknown);
        }

        return start;
    }

    private static Func<Guess, double>? UsualStart(Field field) =>
        field.Name.ToLowerInvariant() switch
        {
            "k" => guess => guess.K,
            "epsilon" or "eps" or "ε" => guess => guess.Epsilon,
            "omega" or "ω" => guess => guess.Omega,
            _ => null,
        };

    private static void Replace(State start, int unknown, Func<Guess, double> usual)
    {
        for (int station = 1; station < start.UpperWall; station++)
            start[station, unknown] = usual(FrictionEstimate.GuessAt(start, station));
    }

    /// <summary>Keeps a field under a bound that has the shape of k, and the height of the field's own peak.</summary>
    private static void Taper(State start, int unknown)
    {
        double peak = Abs(start[start.PeakStation(unknown), unknown]);
        for (int station = 1; station < start.UpperWall; station++)
        {
            double bound = peak * FrictionEstimate.EnergyShareAt(start, station);
            start[station, unknown] = Clamp(start[station, unknown], -bound, bound);
        }
    }
}
