namespace CouetteValidation.Solver.Steady;

/// <summary>
/// The cell in which the stress passes through zero, and U turns. In any cell U is a parabola of curvature
/// G/(ν + νt). But a νt like the mixing length's vanishes with the stress, in a dip far narrower than the cell. If the
/// cell's centre falls into that dip, its νt still gives the slope there, but is far too small for the curvature.
/// </summary>
/// <param name="Station">The cell.</param>
/// <param name="Viscosity">The ν + νt that gives the curvature: the cell's own, unless that lies in a dip.</param>
internal readonly record struct TurningCell(int Station, double Viscosity)
{
    /// <summary>
    /// If U′ goes as √|τ| about the centre, U bulges as with 3√2/8 of the viscosity of the neighbouring cells.
    /// </summary>
    private const double ShareOfNeighbours = 0.53;

    /// <summary>
    /// In Uτ. An excess this small is ordinary grid error, about 0.03 % of Umax, and stored baselines contain it.
    /// </summary>
    private const double OrdinaryExcess = 0.007;

    /// <summary>Null if the stress has one sign across the gap.</summary>
    public static TurningCell? Of(State state)
    {
        bool changesSign = Min(state.Tau1, state.Tau2) < 0 && Max(state.Tau1, state.Tau2) > 0;
        if (!changesSign)
            return null;
        int station = 1 + state.Grid.CellAt(state.Tau1 / (state.Tau1 - state.Tau2));
        return new TurningCell(station, ViscosityOfCurvature(state, station));
    }

    /// <summary>U at the turn, in the solver's frame.</summary>
    public double Velocity(State state)
    {
        double atLowerNode = 0;
        for (int below = 1; below < Station; below++)
            atLowerNode += state.Momentum.Shear(state, below) * state.Width[below];

        double halfWidth = state.Width[Station] / 2;
        double slope = state.Momentum.Shear(state, Station);
        double curvature = (state.Tau2 - state.Tau1) / (state.Gap * Viscosity);
        double fromCentre = Clamp(-slope / curvature, -halfWidth, halfWidth);
        return atLowerNode + (fromCentre + halfWidth) * (slope + curvature * (fromCentre - halfWidth) / 2);
    }

    // At its centre, U bulges beyond the line between the cell's nodes by |G| Δy²/(8 (ν + νt)).
    private static double ViscosityOfCurvature(State state, int station)
    {
        double width = state.Width[station];
        double bulgeTimesViscosity = Abs(state.Tau2 - state.Tau1) / state.Gap * width * width / 8;
        double bulgeOfDip = bulgeTimesViscosity / (ShareOfNeighbours * BetweenNeighbours(state, station));
        double excess = bulgeTimesViscosity / state.Viscosity(station) - bulgeOfDip;
        double tolerated = Max(bulgeOfDip, OrdinaryExcess * Sqrt(state.PeakStress));
        if (excess <= tolerated)
            return state.Viscosity(station);

        // The deeper the centre lies in the dip, the less of the excess is kept. So nothing jumps.
        return bulgeTimesViscosity / (bulgeOfDip + tolerated * tolerated / excess);
    }

    /// <summary>ν + νt at a cell's centre, interpolated between the stations on either side of it.</summary>
    private static double BetweenNeighbours(State state, int station)
    {
        double weightAbove = state.Spacing(station - 1) / (state.Spacing(station - 1) + state.Spacing(station));
        return (1 - weightAbove) * state.Viscosity(station - 1) + weightAbove * state.Viscosity(station + 1);
    }
}
