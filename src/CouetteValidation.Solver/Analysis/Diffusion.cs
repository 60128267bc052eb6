using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver.Analysis;

/// <summary>
/// (Γ q′)′ of each field in each cell, as the solver discretises it. It is the residual of a stand-in for the closure,
/// which has its diffusivities and no sources.
/// </summary>
internal static class Diffusion
{
    /// <summary>With the closure's whole diffusivities. By field, and then by cell.</summary>
    public static double[][] Total(WallUnitState solved, TurbulenceModel model) =>
        Of(solved, model.Closure, isMolecular: false);

    /// <summary>With their molecular parts alone.</summary>
    public static double[][] Molecular(WallUnitState solved, TurbulenceModel model) =>
        Of(solved, model.Closure, isMolecular: true);

    private static double[][] Of(WallUnitState solved, Closure closure, bool isMolecular)
    {
        State state = solved.State;
        Closure standIn = closure switch
        {
            WallFunctionClosure law => new SourcelessWallLaw(law, isMolecular),
            StressClosure => new SourcelessStress(closure, isMolecular),
            _ => new Sourceless(closure, isMolecular),
        };
        var model = new TurbulenceModel("diffusion", _ => standIn);
        var equations = new Discretisation(state, new ClosureEvaluator(model, solved.Flow));
        equations.Assemble();

        double[] InCells(int field) =>
            [
                .. Enumerable
                    .Range(1, state.Grid.Cells)
                    .Select(cell =>
                        equations.System.Row(cell, Unknown.FirstField + field).Residual / state.Width[cell]
                    ),
            ];
        return [.. Enumerable.Range(0, model.Fields.Length).Select(InCells)];
    }

    private static void SetDiffusivities(Closure closure, bool isMolecular, Point p, Span<Dual> diffusivity)
    {
        if (!isMolecular)
        {
            closure.Diffusivities(p, diffusivity);
            return;
        }

        for (int field = 0; field < diffusivity.Length; field++)
            diffusivity[field] = closure.MolecularDiffusivity(field, p.Nu);
    }

    // The solver chooses its scheme by a closure's base class, so there is a stand-in for each.
    private sealed class Sourceless(Closure closure, bool isMolecular) : Closure
    {
        public override IReadOnlyList<Field> Fields => closure.Fields;

        public override Dual EddyViscosity(Point p) => 0;

        public override void Terms(Point p, SourceTerms terms) { }

        public override void Diffusivities(Point p, Span<Dual> diffusivity) =>
            SetDiffusivities(closure, isMolecular, p, diffusivity);
    }

    private sealed class SourcelessStress(Closure closure, bool isMolecular) : StressClosure
    {
        public override IReadOnlyList<Field> Fields => closure.Fields;

        public override Dual ShearStress(Point p) => 0;

        public override void Terms(Point p, SourceTerms terms) { }

        public override void Diffusivities(Point p, Span<Dual> diffusivity) =>
            SetDiffusivities(closure, isMolecular, p, diffusivity);
    }

    private sealed class SourcelessWallLaw(WallFunctionClosure closure, bool isMolecular) : WallFunctionClosure
    {
        public override IReadOnlyList<Field> Fields => closure.Fields;

        public override Dual EddyViscosity(Point p) => 0;

        public override void Terms(Point p, SourceTerms terms) { }

        public override void Diffusivities(Point p, Span<Dual> diffusivity) =>
            SetDiffusivities(closure, isMolecular, p, diffusivity);

        public override Dual DistanceStar(Point first) => closure.DistanceStar(first);

        public override Dual WallEddyViscosity(Point first) => 0;

        public override void WallCellTerms(Point first, SourceTerms terms) { }

        public override bool IsSetByWallLaw(int field) => closure.IsSetByWallLaw(field);
    }
}
