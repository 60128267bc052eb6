namespace CouetteValidation.Harness;

/// <summary>θ⁺ and the Nusselt number of a profile, as far as its points give them.</summary>
internal sealed class ProfileHeat
{
    private const string Neither = "No θ⁺ or Nu";

    private readonly ProfileTemperature temperature;
    private readonly Action<Phrase> warn;

    /// <param name="temperature">The profile's.</param>
    /// <param name="uTau">Wall 1's, if it is known.</param>
    /// <param name="givesFlowRate">False if the points leave Uavg in doubt, and with it the bulk temperature.</param>
    /// <param name="warn">Told of what is withheld or doubtful.</param>
    public ProfileHeat(ProfileTemperature temperature, double? uTau, bool givesFlowRate, Action<Phrase> warn)
    {
        this.temperature = temperature;
        this.warn = warn;
        Fault = new HeatBalance(temperature).Fault(uTau);
        if (Fault is not null || UnitOfTheta(uTau) is not { } unit)
            return;

        Curve rise = FromWall1(out Phrase? whyPartial);
        if (!givesFlowRate)
            whyPartial ??= $"it needs the flow rate, and the points do not give {Symbols.Uavg}.";
        Theta = new Curve(rise.Y, [.. rise.Values.Select(value => value / unit + 0.0)]);
        Estimate bulk = whyPartial is null ? BulkOf(rise) : Estimate.Withheld(whyPartial);
        Nusselt = Heating.Prandtl * uTau * Flow.Gap / Flow.Nu * unit / bulk.Noted(HeatScore.Nusselt, warn);
        WarnIfOffLawOfWall(uTau!.Value);
    }

    /// <summary>How the temperature contradicts its conditions. It then gives nothing else.</summary>
    public Phrase? Fault { get; }

    /// <summary>From wall 1, over as much of the gap as the points give.</summary>
    public Curve? Theta { get; }

    public double? Nusselt { get; }

    private FlowConditions Flow => temperature.Velocity.Flow;

    private Heating Heating => temperature.Heating;

    /// <summary>−Tτ, in the file's unit. Null, with a warning, if it is not known.</summary>
    private double? UnitOfTheta(double? uTau)
    {
        if (uTau is not > 0)
        {
            warn($"{Neither}: they need {Symbols.UTau1}, which is not known.");
            return null;
        }

        if (temperature.IsInWallUnits)
        {
            // Authors differ on its sign, which the profile shows as it leaves the wall.
            double noise = Estimate.Tolerance * temperature.Points.Values.Max(Abs);
            return Sign(temperature.Points.Values.First(value => Abs(value) > noise));
        }

        if (temperature.Gradient is null)
            warn($"{Neither}: {temperature.AtWall1.Slope.Remark}");
        return temperature.Gradient * Flow.Nu / (Heating.Prandtl * uTau);
    }

    /// <summary>T − T1, with the walls added and one half mirrored, where that can be done.</summary>
    private Curve FromWall1(out Phrase? whyPartial)
    {
        double first = temperature.Wall1!.Value;
        IEnumerable<CurvePoint> inside = temperature.Inside.Select(point => point with { Value = point.Value - first });
        List<CurvePoint> points = [new(0, 0), .. inside];
        whyPartial = temperature.Velocity.IsHalf ? WhyNoImage(Curve.Sorted(points)) : null;
        if (temperature.Velocity.IsHalf && whyPartial is null)
            points.AddRange(ImageOf(Curve.Sorted(points)));
        else if (temperature.Wall2 is { } second)
            points.Add(new CurvePoint(Flow.Gap, second - first));
        return MergedCurve.Of(points, points.Count);
    }

    private Phrase? WhyNoImage(Curve half)
    {
        if (!temperature.IsSymmetric)
            return "with a moving wall and a uniform flux, one half of the gap does not give the other. "
                + "Export all of it.";
        if (Heating.Thermal != ThermalCondition.Difference)
            return null;

        // The other half rests on the temperature at the centre. Where νt has a cusp, chords miss most of its rise.
        const double Margin = 5;
        double centre = half.At(Flow.Gap / 2);
        double byEarlierChord = new Curve([.. half.Y.SkipLast(1)], [.. half.Values.SkipLast(1)]).At(Flow.Gap / 2);
        double reach = Max(0, Flow.Gap / 2 - half.Y[^1]) / (Flow.Gap / 2 - half.Y[^2]);
        return Margin * reach * Abs(centre - byEarlierChord) <= Estimate.Tolerance * Abs(centre)
            ? null
            : "the points do not give the temperature at the centre within 1 %. "
                + "Add a row there, or export the whole gap.";
    }

    /// <summary>Between two wall temperatures the profile is odd about the centre, and otherwise it is even.</summary>
    private CurvePoint[] ImageOf(Curve half)
    {
        double across = 2 * half.At(Flow.Gap / 2);
        bool isOdd = Heating.Thermal == ThermalCondition.Difference;
        return
        [
            .. half.Points()
                .Select(point => new CurvePoint(Flow.Gap - point.Y, isOdd ? across - point.Value : point.Value)),
        ];
    }

    /// <summary>Tb − T1. Its error is about a third of what leaving out every second point changes.</summary>
    private Estimate BulkOf(Curve rise)
    {
        const double ShareOfChange = 0.5;
        Curve velocity = temperature.Velocity.Whole;
        double Over(int[] rows)
        {
            double[] y = Array.ConvertAll(rows, row => velocity.Y[row]);
            double[] rises = Array.ConvertAll(y, rise.Within);
            double[] massFlux = [.. rows.Select((row, i) => DensityAt(rises[i]) * velocity.Values[row])];
            return new Curve(y, [.. massFlux.Zip(rises, (flux, value) => flux * value)]).Mean
                / new Curve(y, massFlux).Mean;
        }

        int[] all = [.. Enumerable.Range(0, velocity.Y.Count)];
        double bulk = Over(all);
        double coarse = Over(Array.FindAll(all, row => row % 2 == 0 || row == all[^1]));
        if (!(ShareOfChange * Abs(coarse / bulk - 1) <= Estimate.Tolerance))
            return Estimate.Withheld(
                "the points are too far apart, or the net flow is too small, to give the bulk temperature within 1 %. "
                    + "Export every point of the mesh."
            );
        return new Estimate(bulk);
    }

    private double DensityAt(double rise) =>
        Heating.HasVariableProperties ? PropertyRatios.At(1 + rise / temperature.Wall1!.Value, Heating).Density : 1;

    /// <summary>A temperature's slope fits any Prandtl number, so only its shape can show a wrong one.</summary>
    private void WarnIfOffLawOfWall(double uTau)
    {
        const double InLogLayer = 100;
        const double FarOff = 1.5;

        // The law does not hold at a wall of little stress.
        bool hasLittleStress = 2 * uTau * uTau < temperature.Velocity.Slopes.RoughlyLarger;
        if (Heating.HasVariableProperties || hasLittleStress || LaminarShape.Fits(temperature.Velocity.Whole))
            return;
        double yPlus = Min(InLogLayer, Flow.Gap / 4 * uTau / Flow.Nu);
        double own = Theta!.At(yPlus * Flow.Nu / uTau);
        double byLaw = LawOfTheWall.ThetaPlus(yPlus, Heating.Prandtl);
        if (own > FarOff * byLaw || byLaw > FarOff * own)
            warn(
                $"θ⁺ is {own:G3} at y⁺ {yPlus:0}, but the law of the wall gives about {byLaw:G2} at "
                    + $"Pr {Heating.Prandtl:G4}. Check the Prandtl number."
            );
    }
}
