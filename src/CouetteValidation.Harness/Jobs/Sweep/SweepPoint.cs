namespace CouetteValidation.Harness;

/// <summary>The answer at one value of a sweep, in the units of its flow.</summary>
public sealed record SweepPoint
{
    private readonly Prediction prediction;

    internal SweepPoint(double value, Flow flow, Prediction prediction)
    {
        Value = value;
        Flow = flow;
        this.prediction = prediction;
        Dpdx = flow.Dpdx;
        WallSpeed = flow.WallSpeed;
    }

    /// <summary>The value of the coefficient or the condition.</summary>
    public double Value { get; }

    /// <summary>What was solved.</summary>
    public Flow Flow { get; }

    /// <summary>False if there is no answer.</summary>
    public bool Converged => Failure is null;

    /// <summary>Why there is no answer, or null.</summary>
    public string? Failure => prediction.Failure;

    /// <summary>Umax, Uavg and the friction velocities. There is none after a failure.</summary>
    public Quantities Values => prediction.Values;

    /// <summary>τ2/τ1. Null if it is not known, or τ1 is zero.</summary>
    public double? StressRatio => Converged ? prediction.StressRatio : null;

    /// <summary>G, imposed or found. Null if it is not known.</summary>
    public double? Dpdx { get; internal init; }

    /// <summary>Uw, likewise.</summary>
    public double? WallSpeed { get; internal init; }

    /// <summary>Nu, θ and the temperatures. Null without heat transfer, and after a failure.</summary>
    public HeatValues? Heat { get; internal init; }

    /// <summary>True if the turbulence died out, leaving laminar flow.</summary>
    public bool IsCollapsed { get; internal init; }

    internal Prediction Prediction => prediction;

    internal bool MayHaveOtherSolutions { get; init; }

    /// <summary>True if its solve started from the point before it.</summary>
    internal bool IsContinued { get; init; }

    internal DuctValues Duct => new(FlowConditions.Of(Flow), prediction.Readings);

    /// <summary>Null unless wall 1 has a stress, and the fluid moves on average.</summary>
    internal FrictionPoint? Friction => FrictionPoint.Of(caseId: null, Flow.Gap, Flow.Nu, UTau, Values.Uavg);

    /// <summary>Uτ H/(2ν). Null unless wall 1 has a stress.</summary>
    internal double? FrictionReynolds => WallScale.Of(Flow.Gap, Flow.Nu, UTau)?.FrictionReynolds;

    /// <summary>The smaller wall stress over the larger, with the sign of τ2/τ1. Null if it is not known.</summary>
    internal double? LowOverHigh => Abs(StressRatio ?? 0) > 1 ? 1 / StressRatio : StressRatio;

    /// <summary>Wall 1's or, under rotation, that of both walls together.</summary>
    private double? UTau => Flow.Rotation == 0 ? Values.Utau1 : Duct.UTau;
}
