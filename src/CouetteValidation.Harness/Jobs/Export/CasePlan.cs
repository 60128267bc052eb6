namespace CouetteValidation.Harness;

/// <summary>A case's flow, with the rough answer that sizes its mesh and starts its iteration.</summary>
/// <param name="Flow">What is imposed.</param>
/// <param name="UTau">Roughly, at the wall with the larger stress.</param>
/// <param name="Uavg">Roughly.</param>
/// <param name="Mesh">Across the gap.</param>
internal sealed record CasePlan(Flow Flow, double UTau, double Uavg, GapMesh Mesh)
{
    /// <summary>The mixing length gives the rough answer, so that editing a model never moves its mesh.</summary>
    public static CasePlan Of(ReferenceCase c, Driving driving, StockModel model, CancellationToken cancellation)
    {
        Flow flow = c.ToFlow(driving);
        var mixingLength = TurbulenceModel.BuiltIn("mixing-length");
        SolveResult rough = SteadySolver.Solve(flow, mixingLength, new SolverOptions(), cancellation);
        if (!rough.Converged)
            throw Unfit(c, $"its wall stress cannot be estimated ({rough.Failure})");
        double uTau = Max(rough.Solution.UTau1, rough.Solution.UTau2);
        if (uTau == 0)
            throw Unfit(c, "nothing drives it");
        return new CasePlan(flow, uTau, rough.Solution.Uavg, GapMesh.For(model, uTau * flow.Gap / 2 / flow.Nu));
    }

    private static InputException Unfit(ReferenceCase c, string reason) =>
        new(
            $"Case {c.Id} cannot be meshed: {reason}. Check its conditions, "
                + $"or leave it out with {Member("CaseSet.Only")}."
        );
}
