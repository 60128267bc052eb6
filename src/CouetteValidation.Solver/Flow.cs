namespace CouetteValidation.Solver;

/// <summary>One of the two plates.</summary>
public enum Wall
{
    /// <summary>Wall 1, at y = 0 and at rest.</summary>
    Lower,

    /// <summary>Wall 2, at y = H.</summary>
    Upper,
}

/// <summary>The shape of a flow's cross-section.</summary>
public enum FlowGeometry
{
    /// <summary>Two parallel plates.</summary>
    Plane,

    /// <summary>A round pipe, whose diameter takes the place of the gap.</summary>
    Pipe,
}

/// <summary>
/// Fully developed flow between two plates or in a pipe: the gap, the viscosity and two conditions that drive it.
/// Any consistent units will do. Stresses and the pressure gradient are kinematic (divided by the density).
/// </summary>
public sealed record Flow
{
    /// <summary>Beyond this rotation number even laminar flow is stable.</summary>
    private const double LargestRotation = 3;

    private Flow(double gap, double nu)
    {
        Gap = Require.Positive(gap, "The gap");
        Nu = Require.Positive(nu, "The viscosity nu");
    }

    /// <summary>H, the distance between the walls, or a pipe's diameter.</summary>
    public double Gap { get; }

    /// <summary>ν, the kinematic viscosity.</summary>
    public double Nu { get; }

    /// <summary>Uw, the speed of the upper wall, if it is imposed.</summary>
    public double? WallSpeed
    {
        get;
        private init => field = Finite(value, "The wall speed");
    }

    /// <summary>G = (1/ρ) dp/dx, if it is imposed. A negative G drives the flow forward.</summary>
    public double? Dpdx
    {
        get;
        private init => field = Finite(value, "The pressure gradient dpdx");
    }

    /// <summary>Uavg, if it is imposed.</summary>
    public double? BulkVelocity
    {
        get;
        private init => field = Finite(value, "The bulk velocity");
    }

    /// <summary>τ = ν dU/dy at <see cref="StressWall"/>, if it is imposed.</summary>
    public double? WallStress
    {
        get;
        private init => field = Finite(value, "The wall stress");
    }

    /// <summary>The wall at which <see cref="WallStress"/> acts.</summary>
    public Wall StressWall { get; private init; }

    /// <summary>Its heat transfer. Null if it has none.</summary>
    public Heating? Heating { get; private init; }

    /// <summary>Its cross-section.</summary>
    public FlowGeometry Geometry { get; private init; }

    /// <summary>
    /// The rotation number Ro = Ω H/Uavg of a channel that turns about its spanwise axis, with the solution's own Uavg.
    /// If it is positive, wall 1 is the unstable side.
    /// </summary>
    public double Rotation { get; private init; }

    /// <summary>ν at wall 2, for that wall's units. It differs from <see cref="Nu"/> only with variable properties.</summary>
    public double NuAtWall2 => Nu * (Heating?.NuRatio ?? 1);

    internal bool IsPipe => Geometry == FlowGeometry.Pipe;

    internal bool HasVariableProperties => Heating is { HasVariableProperties: true };

    internal bool IsAtRest =>
        WallSpeed is null or 0 && Dpdx is null or 0 && BulkVelocity is null or 0 && WallStress is null or 0;

    /// <summary>A flow with the wall speed and the pressure gradient imposed.</summary>
    public static Flow PressureDriven(double gap, double nu, double wallSpeed, double dpdx) =>
        new(gap, nu) { WallSpeed = wallSpeed, Dpdx = dpdx };

    /// <summary>A flow with the wall speed and the mean velocity imposed.</summary>
    public static Flow BulkDriven(double gap, double nu, double wallSpeed, double bulkVelocity) =>
        new(gap, nu) { WallSpeed = wallSpeed, BulkVelocity = bulkVelocity };

    /// <summary>A flow with one wall's stress and the pressure gradient imposed.</summary>
    public static Flow FromStressAndGradient(
        double gap,
        double nu,
        double wallStress,
        double dpdx,
        Wall wall = Wall.Lower
    ) =>
        new(gap, nu)
        {
            WallStress = wallStress,
            Dpdx = dpdx,
            StressWall = wall,
        };

    /// <summary>A flow with one wall's stress and the wall speed imposed.</summary>
    public static Flow FromStressAndSpeed(
        double gap,
        double nu,
        double wallStress,
        double wallSpeed,
        Wall wall = Wall.Lower
    ) =>
        new(gap, nu)
        {
            WallStress = wallStress,
            WallSpeed = wallSpeed,
            StressWall = wall,
        };

    /// <summary>The same flow with this heat transfer or, with null, without any. ν is then that of wall 1.</summary>
    /// <exception cref="InputException">A value of the heating is out of range, or does not go with the others.</exception>
    public Flow With(Heating? heating)
    {
        heating?.Check();
        return (this with { Heating = heating }).Checked();
    }

    /// <summary>The same conditions in another cross-section.</summary>
    /// <exception cref="InputException">A pipe would have a moving wall, an imposed stress, rotation or heat.</exception>
    public Flow In(FlowGeometry geometry)
    {
        if (!Enum.IsDefined(geometry))
            throw new InputException($"{Member("Flow.Geometry")} is {(int)geometry}: give plane or pipe.");
        return (this with { Geometry = geometry }).Checked();
    }

    /// <summary>The same channel at this <see cref="Rotation"/> number. At zero it does not rotate.</summary>
    /// <exception cref="InputException">The number is out of range, or the flow is not an unheated channel.</exception>
    public Flow Rotating(double rotation)
    {
        if (Abs(rotation) is not <= LargestRotation)
            throw new InputException(
                $"{Member("Flow.Rotation")} is {rotation}: give a rotation number Ω H/Uavg from −3 to 3. "
                    + $"Beyond that, even laminar flow is stable."
            );
        return (this with { Rotation = rotation + 0.0 }).Checked();
    }

    private Flow Checked()
    {
        if (IsPipe && Rotation != 0)
            throw new InputException(
                $"A rotating pipe is not modelled. Leave out {Member("Flow.Rotation")}, or take a plane channel."
            );
        if (!IsPipe && Rotation == 0)
            return this;

        string flow = IsPipe ? "A pipe" : "A rotating channel";
        if (WallStress is not null)
            throw new InputException(
                $"{flow} cannot be driven by a wall stress. Give its pressure gradient or its bulk velocity."
            );
        if (WallSpeed != 0)
            throw new InputException($"{flow} cannot have a moving wall. Give a wall speed of 0, or none.");
        if (Heating is not null)
            throw new InputException(
                $"{flow} cannot take heat transfer, which is modelled only in plane flow without rotation. "
                    + $"Leave out {Member("Heating.Prandtl")} and the other heat-transfer settings."
            );
        return this;
    }

    private static double? Finite(double? value, string name) =>
        value is { } given ? Require.Finite(given, name) : null;
}
