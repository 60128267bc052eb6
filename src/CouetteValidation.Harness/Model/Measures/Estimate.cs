namespace CouetteValidation.Harness;

/// <summary>A value taken from a profile, or none.</summary>
/// <param name="Value">Null if the profile cannot support it.</param>
/// <param name="Remark">Why it is withheld, or what to know of it. Null if there is nothing to say.</param>
internal sealed record Estimate(double? Value, Phrase? Remark = null)
{
    /// <summary>The largest relative error at which a velocity is still given.</summary>
    public const double Tolerance = 0.01;

    public static Estimate Withheld(Phrase reason) => new(null, reason);

    /// <summary>The value, once any remark has been made as a sentence on this observable.</summary>
    public double? Noted(Observable observable, Action<Phrase> warn)
    {
        if (Remark is not null)
            warn(Value is null ? Phrased($"No {observable.Notation}: {Remark}") : $"{observable.Notation} {Remark}");
        return Value;
    }
}
