namespace CouetteValidation.Harness;

/// <summary>Compares a temperature with what its conditions of heat demand of every model.</summary>
internal sealed class HeatBalance(ProfileTemperature temperature)
{
    // A share of a heat flux or of the range of the temperature. Published simulations are up to 1.4 % off.
    private const double Allowed = 0.03;

    private static readonly Phrase OfCondition = "Check the thermal condition, and that the run has settled.";

    private Heating Heating => temperature.Heating;

    private Curve Points => temperature.Points;

    private bool HeatCrosses => Heating.Thermal == ThermalCondition.Difference;

    private string Thermal => $"the thermal condition {Names.Of(Heating.Thermal)}";

    /// <summary>The first contradiction, with what to do about it. Null if there is none.</summary>
    /// <param name="uTau">Wall 1's, if it is known.</param>
    public Phrase? Fault(double? uTau)
    {
        Phrase? ofShape = temperature.Velocity.IsHalf ? OfCentre() : OfDirection() ?? OfFluxes() ?? OfWall2();
        return ofShape ?? OfWallUnits(uTau) ?? OfRatio() ?? OfSource();
    }

    /// <summary>The slope dies away at the centre, unless heat crosses it.</summary>
    private Phrase? OfCentre()
    {
        // The last fifth rises at most 0.8 as much as the one before, or at least 0.9 if heat crosses.
        const double Level = 0.7;
        const double Lasting = 0.85;
        const double FewestDigits = 20;
        double end = Points.Y[^1];
        double fifth = end / 5;
        double inner = Points.At(end - fifth) - Points.At(end - 2 * fifth);
        double outer = Points.Values[^1] - Points.At(end - fifth);
        bool fits = HeatCrosses ? outer / inner > Level : outer / inner < Lasting;
        bool isLegible = Points.Y[^2] >= end - fifth && Abs(inner) > FewestDigits * temperature.Rounding;
        if (!isLegible || !temperature.IsSymmetric || fits)
            return null;
        string shape = HeatCrosses ? "levels off" : "still slopes";
        return $"The temperature {shape} at the centre, which contradicts {Thermal}. {OfCondition}";
    }

    private Phrase? OfDirection()
    {
        double ChangeAlong(IEnumerable<double> values)
        {
            double start = values.First();
            return values
                .Select(value => value - start)
                .FirstOrDefault(change => Abs(change) > 2 * temperature.Rounding);
        }

        double turn = ChangeAlong(Points.Values) * ChangeAlong(Points.Values.Reverse());
        if (turn == 0 || turn < 0 == HeatCrosses)
            return null;
        string shape = HeatCrosses ? "turns back between the walls" : "runs one way from wall to wall";
        return $"The temperature {shape}, which contradicts {Thermal}. {OfCondition}";
    }

    private Phrase? OfFluxes()
    {
        // With a source in a flow that is not symmetric, each wall takes whatever share it gets.
        bool areEqual = Heating.Thermal != ThermalCondition.Source || temperature.IsSymmetric;
        if (!areEqual || temperature.AtWall2!.Slope.Value / temperature.AtWall1.Slope.Value is not { } ratio)
            return null;
        if (Abs(ratio - 1) <= Allowed + temperature.AtWall1.Error + temperature.AtWall2.Error)
            return null;
        return $"The heat flux at wall 2 is {Abs(ratio):G3} times that at wall 1, but {Thermal} makes them equal. "
            + $"{OfCondition}";
    }

    private Phrase? OfWall2()
    {
        bool isChannel = temperature.Velocity.Flow.WallSpeed == 0;
        bool areEqual = Heating.Thermal == ThermalCondition.Source || (!HeatCrosses && isChannel);
        if (!areEqual || temperature is not { Wall1: { } first, Wall2: { } second })
            return null;
        double range = Points.Values.Max(value => Abs(value - first));
        if (Abs(second - first) <= Allowed * range + 2 * temperature.Rounding)
            return null;
        return $"The walls' temperatures are {first:G5} and {second:G5}, but {Thermal} makes them equal. {OfCondition}";
    }

    private Phrase? OfWallUnits(double? uTau)
    {
        // Wall units may come from a nominal stress and a nominal heat flux.
        const double SameAsNominal = 0.05;
        if (!temperature.IsInWallUnits || temperature.Gradient * temperature.Velocity.Flow.Nu / uTau is not { } slope)
            return null;
        if (Abs(Abs(slope) / Heating.Prandtl - 1) <= SameAsNominal + temperature.AtWall1.Error)
            return null;
        return $"θ⁺ is {Abs(slope):G3} y⁺ at wall 1, but θ⁺ = Pr y⁺ in the conductive sublayer, and Pr is "
            + $"{Heating.Prandtl:G4}. Check the Prandtl number, and what the temperature is scaled by.";
    }

    private Phrase? OfRatio()
    {
        if (temperature.Velocity.Flow.VariableProperties?.TemperatureRatio is not { } stated)
            return null;
        if (temperature.Wall2 / temperature.Wall1 is not { } shown || Abs(Log(shown) / Log(stated) - 1) <= Allowed)
            return null;
        return $"T2/T1 is {shown:G4}, where the conditions have {stated:G4}. "
            + $"Give the absolute temperature, and check which wall is wall 1.";
    }

    /// <summary>The heat that the source releases leaves through the two walls.</summary>
    private Phrase? OfSource()
    {
        if (temperature.Velocity.Flow.VariableProperties?.HeatSource is not { } stated)
            return null;

        double gap = temperature.Gap;
        TemperatureSlope first = temperature.AtWall1;
        TemperatureSlope second = temperature.AtWall2 ?? first;
        double? shareOfWall2 = second.Slope.Value / first.Slope.Value * (gap / temperature.ZeroOfFlux - 1);
        double? lost = temperature.Gradient / temperature.Wall1 * (1 + shareOfWall2);
        if (lost * gap / 4 is not { } shown || Abs(shown / stated - 1) <= Allowed + first.Error + second.Error)
            return null;
        return $"The heat that leaves through the walls shows a source of φ = {shown:G4}, where the conditions have "
            + $"{stated:G4}. Give the absolute temperature, and check φ and that the run has settled.";
    }
}
