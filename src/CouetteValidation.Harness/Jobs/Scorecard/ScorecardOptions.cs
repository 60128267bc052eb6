using System.ComponentModel;

namespace CouetteValidation.Harness;

/// <summary>How to fill a <see cref="Scorecard"/>.</summary>
public sealed record ScorecardOptions
{
    /// <summary>
    /// For the closures that have no heat closure of their own. By default, each takes its default, and so does a
    /// stress closure if this one needs an eddy viscosity.
    /// </summary>
    public HeatModel? HeatClosure { get; init; }

    /// <summary>
    /// A closure with the heat closure that it would be given, so that the coefficients of both can be changed. One
    /// that cannot take it stays as it is.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TurbulenceModel Paired(TurbulenceModel closure) =>
        Pair(closure, cases: []).Models is [TurbulenceModel paired] ? paired : closure;

    internal ClosurePairs Pair(TurbulenceModel closure, IReadOnlyList<ReferenceCase> cases)
    {
        bool suits = closure.Closure is not StressClosure || HeatClosure?.Closure.Inputs == HeatClosureInputs.Stresses;
        HeatModel? heat = closure.Heat ?? (suits ? HeatClosure : null);
        return ClosurePairs.Attempt([closure], cases, heat is null ? [] : [heat]);
    }
}
