namespace CouetteValidation.Harness;

/// <summary>Asks a contender that is not the solver for the points of a sweep, each as a case of its own.</summary>
internal static class SweepCases
{
    // Only the solver knows that its turbulence died out. Any other answer shows it by being this near to laminar flow.
    private const double NearLaminar = 0.005;

    private const string NoAnswer = "there is no result for it";

    public static SweepPoint[] Points(SweepLine line, JobControl control)
    {
        IReadOnlyList<double> values = line.Range.Values;
        ReferenceCase[] cases = [.. values.Select((value, place) => CaseAt(line.InputAt(value), place))];
        Func<int, Prediction?> Open(Contender contender, ReferenceCase[] batch) =>
            contender.Source.Open(new CaseBatch(batch, IsRequired: _ => true) { IsDrivenAsAsked = true }, control);

        // Along a coefficient, each point has a contender of its own.
        Func<int, Prediction?> answer;
        if (line.Variable.IsCoefficient)
        {
            List<Func<int, Prediction?>> answers = [.. values.Zip(cases, (v, c) => Open(line.ContenderAt(v), [c]))];
            answer = place => answers[place](0);
        }
        else
        {
            answer = Open(line.Contender, cases);
        }

        SweepPoint PointAt(int place) =>
            PointOf(values[place], cases[place], answer(place) ?? Prediction.Failed(NoAnswer), control);
        return control.Map("Solving", [.. Enumerable.Range(0, cases.Length)], PointAt);
    }

    /// <summary>A case without a G is driven by its Uavg.</summary>
    private static ReferenceCase CaseAt(RunInput input, int place)
    {
        Flow flow = input.ToFlow();
        FlowConditions conditions = input.ToConditions() with { Dpdx = flow.Dpdx };
        Readings imposed = Readings.None.With(Observables.Uavg, flow.BulkVelocity);
        return ReferenceCase.Of(Invariant($"point-{place + 1}"), conditions, imposed);
    }

    private static SweepPoint PointOf(double value, ReferenceCase c, Prediction prediction, JobControl control)
    {
        Flow flow = c.ToFlow();
        Quantities values = prediction.Values;

        // The profiles are left behind, since a sweep has many and draws none.
        Prediction kept = prediction with
        {
            StressRatio = prediction.StressRatio ?? RatioOf(values, prediction.TypeIn(c, Driving.Pressure), c.Heating),
            GivenCurve = null,
            GivenStatistics = ProfileSet.None,
        };
        var point = new SweepPoint(value, flow, kept) { Heat = HeatOf(flow, prediction) };
        return point with { IsCollapsed = IsLaminar(point, control.Cancellation) };
    }

    /// <summary>θb follows from the definition of Nu.</summary>
    private static HeatValues? HeatOf(Flow flow, Prediction prediction)
    {
        if (flow.Heating is not { } heating || prediction.Failure is not null)
            return null;
        double? nusselt = prediction.Readings[HeatScore.Nusselt];
        double? thetaBulk = heating.Prandtl * prediction.Values.Utau1 * flow.Gap / (flow.Nu * nusselt);
        double? thetaCentre = prediction.Readings[HeatScore.AtMidGap];
        return new HeatValues(nusselt, thetaBulk, thetaCentre, TemperatureBulk: null, TemperatureCentre: null);
    }

    private static double? RatioOf(Quantities values, FlowType? type, Heating? heating)
    {
        if (type is null || values is not { Utau1: > 0 and { } lower, Utau2: { } upper })
            return null;
        return StressSign.Factor(type) * Pow(upper / lower, 2) * (heating?.DensityRatio ?? 1);
    }

    /// <summary>It takes both a velocity and a friction to tell, since the conditions may fix either.</summary>
    private static bool IsLaminar(SweepPoint point, CancellationToken cancellation)
    {
        if (point.Values is not { Uavg: { } bulk, Utau1: > 0 and { } friction })
            return false;
        Flow flow = point.Flow.Heating is { HasVariableProperties: true } ? point.Flow : point.Flow.With(heating: null);
        var model = TurbulenceModel.BuiltIn("laminar");
        if (SteadySolver.Solve(flow, model, options: null, cancellation).Solution is not { } laminar)
            return false;
        return Abs(bulk - laminar.Uavg) <= NearLaminar * Max(Abs(laminar.Uavg), Abs(laminar.WallSpeed))
            && Abs(friction - laminar.UTau1) <= NearLaminar * Max(laminar.UTau1, laminar.UTau2);
    }
}
