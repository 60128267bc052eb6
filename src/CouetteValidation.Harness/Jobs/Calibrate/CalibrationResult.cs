using System.Diagnostics.CodeAnalysis;

namespace CouetteValidation.Harness;

/// <summary>The outcome of a calibration. Only one that converged has any estimate.</summary>
public sealed class CalibrationResult
{
    internal CalibrationResult(Assessment before) => Before = before;

    /// <summary>The model as it was given, compared with the cases.</summary>
    public Assessment Before { get; }

    /// <summary>True if there is a <see cref="Fit"/>; otherwise <see cref="Failure"/> says why not.</summary>
    [MemberNotNullWhen(true, nameof(Fit))]
    [MemberNotNullWhen(false, nameof(FailurePhrase))]
    public bool Converged => Fit is not null;

    /// <summary>Null if the calibration did not converge.</summary>
    public BestFit? Fit { get; internal init; }

    /// <summary>Why there is no fit and what to do about it, or null.</summary>
    public string? Failure => FailurePhrase?.ToString();

    internal Phrase? FailurePhrase { get; init; }

    /// <summary>Null unless <see cref="CalibrationOptions.Posterior"/> asked for it, and the fit converged.</summary>
    public Posterior? Posterior { get; internal init; }

    /// <summary>Why there is no fit or no posterior, and the warnings on the fit and its answers.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics
    {
        get
        {
            if (!Converged)
                return [Codes.FitFailed.With(FailurePhrase!), .. Before.Diagnostics];
            List<Diagnostic> all = [.. Fit.After.Diagnostics, .. Fit.Cautions];
            if (Posterior?.FailurePhrase is { } unsampled)
                all.Add(Codes.PosteriorFailed.With(unsampled));
            return all;
        }
    }
}
