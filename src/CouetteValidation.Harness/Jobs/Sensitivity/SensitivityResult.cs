namespace CouetteValidation.Harness;

/// <summary>Which coefficient of a closure moves which result.</summary>
public sealed class SensitivityResult
{
    internal SensitivityResult(
        Predictor predictor,
        IReadOnlyList<CaseSensitivity> cases,
        IReadOnlyList<Diagnostic> diagnostics
    )
    {
        Model = predictor.Model;
        Driving = predictor.Driving;
        Cases = cases;
        Diagnostics = diagnostics;
        IEnumerable<Influence?> all = Model.Coefficients.SelectMany(coefficient =>
            Observables.All.Select(observable => Influence.Of(coefficient.Name, observable, cases))
        );
        Influences = [.. all.OfType<Influence>().OrderByDescending(influence => influence.MeanMagnitude)];
    }

    /// <summary>The closure and its coefficients.</summary>
    public TurbulenceModel Model { get; }

    /// <summary>In the order in which they were given.</summary>
    public IReadOnlyList<CaseSensitivity> Cases { get; }

    /// <summary>Each pair of a coefficient and a result that has a sensitivity, the strongest first.</summary>
    public IReadOnlyList<Influence> Influences { get; }

    /// <summary>True if every case was solved.</summary>
    public bool Converged => Cases.All(c => c.Converged);

    /// <summary>What has no derivative and why, and what is doubtful in the solves.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    internal Driving Driving { get; }

    /// <summary>The closure's form. Null unless a case has variable properties.</summary>
    internal PropertyScaling? Scaling =>
        Cases.Any(c => c.Case.Conditions.VariableProperties is not null) ? Model.Scaling : null;

    /// <summary>The step in ln c of wide differences. Null where the sensitivities are derivatives.</summary>
    internal double? WideStep { get; init; }
}
