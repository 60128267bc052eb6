namespace CouetteValidation.Harness;

/// <summary>What an error says of the model, given its uncertainty.</summary>
public enum ErrorVerdict
{
    /// <summary>|E| ≤ 2 u_val: the data cannot show a model error.</summary>
    WithinUncertainty,

    /// <summary>|E| > 2 u_val: the model is wrong here.</summary>
    Resolved,

    /// <summary>
    /// The error exceeds what is known of the uncertainty, but a part is unknown or the case fails the audit.
    /// </summary>
    Undetermined,
}

/// <summary>The ASME V&amp;V 20 budget of one value, as standard uncertainties. For Uτ2 all are stresses.</summary>
public sealed record UncertaintyBudget
{
    internal UncertaintyBudget() { }

    /// <summary>E, computed minus measured.</summary>
    public double Error { get; internal init; }

    /// <summary>u_num. Null if it is unknown.</summary>
    public double? Numerical { get; internal init; }

    /// <summary>u_input. Null if it is unknown.</summary>
    public double? Input { get; internal init; }

    /// <summary>u_data.</summary>
    public double Data { get; internal init; }

    /// <summary>True if u_input rests on a limit that the source does not state.</summary>
    public bool IsInputAssumed { get; internal init; }

    /// <summary>True if u_data does.</summary>
    public bool IsDataAssumed { get; internal init; }

    /// <summary>u_val, from the parts that are known.</summary>
    public double Validation => Sqrt(Pow(Numerical ?? 0, 2) + Pow(Input ?? 0, 2) + Data * Data);

    /// <summary>Whether the error is resolved, and so belongs to the model.</summary>
    public ErrorVerdict Verdict
    {
        get
        {
            if (Abs(Error) <= 2 * Validation)
                return ErrorVerdict.WithinUncertainty;
            return Numerical is null || Input is null || FailsAudit ? ErrorVerdict.Undetermined : ErrorVerdict.Resolved;
        }
    }

    /// <summary>True if the case contradicts itself, so that the fault may lie with its data.</summary>
    internal bool FailsAudit { get; init; }
}
