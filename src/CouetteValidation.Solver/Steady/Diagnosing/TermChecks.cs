using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady.Diagnosing;

/// <summary>
/// Looks for terms that are missing or have the wrong sign, by calling a closure on its own turbulent start.
/// Each check asks for something that every sound closure has, however rough that start is.
/// </summary>
internal sealed class TermChecks(State start, ClosureEvaluator closure, UserTerms user)
{
    /// <summary>The share of the shear that stands for none, since a formula may divide by it.</summary>
    private const double NoShear = 1e-6;

    /// <summary>The first two cells' centres are a factor of three apart, so this is a growth as 1/√d.</summary>
    private const double SingularRatio = 1.7;

    private const int FirstCell = State.LowerWall + 1;

    private readonly PointSampler sampler = new(start, closure);

    private IEnumerable<int> Cells => Enumerable.Range(FirstCell, start.Grid.Cells);

    public SolveDiagnosis? FirstFinding()
    {
        sampler.Prepare();
        Func<int, SolveDiagnosis?>[] checks = [NoSource, NoDiffusion, WrongWallValue, NoSink, NoProduction];
        IEnumerable<int> fields = Enumerable.Range(Unknown.FirstField, closure.Fields.Length);
        return checks.SelectMany(fields.Select).FirstOrDefault(finding => finding is not null);
    }

    private SolveDiagnosis? NoSource(int unknown)
    {
        bool IsUnset(int cell) =>
            Evaluate(ClosureTerms.EddyViscosityAndSources, cell, unknown) == 0
            && !closure.Derivatives(unknown).ContainsAnyExcept(0);
        if (!Cells.All(IsUnset))
            return null;
        return new SolveDiagnosis(
            SolveCause.NoSource,
            user.NameOf(unknown),
            $"The source of {user.NameOf(unknown)} is zero everywhere.",
            "Check that Sources sets it, and under the right index."
        );
    }

    private SolveDiagnosis? NoDiffusion(int unknown)
    {
        if (Cells.Any(cell => Evaluate(ClosureTerms.Diffusivities, cell, unknown) > 0))
            return null;
        return new SolveDiagnosis(
            SolveCause.Diffusivity,
            user.NameOf(unknown),
            $"The diffusivity of {user.NameOf(unknown)} is zero everywhere, so its wall values have no effect.",
            "Check that Diffusivities sets it, with its molecular part."
        );
    }

    private SolveDiagnosis? WrongWallValue(int unknown)
    {
        if (!start.Kinds[unknown].IsPositive)
            return null;
        string name = user.NameOf(unknown);
        Place wall = Place.Of(start, State.LowerWall);
        double value = start[State.LowerWall, unknown];
        if (value < 0)
        {
            return user.Finding(
                SolveCause.WallValue,
                unknown,
                wall,
                $"The wall value of {name} is negative, though the field is kept positive.",
                "Check its sign in WallValues. If the field may change sign, declare it with IsElliptic."
            );
        }

        bool isSingular = start[FirstCell, unknown] > SingularRatio * start[FirstCell + 1, unknown];
        if (value > 0 || !isSingular)
            return null;
        return user.Finding(
            SolveCause.WallValue,
            unknown,
            wall,
            $"The wall value of {name} is zero, though its starting values grow without bound towards the wall.",
            "Set it in WallValues. A field that is left out there is zero on the wall."
        );
    }

    // Without shear, turbulence decays.
    private SolveDiagnosis? NoSink(int unknown)
    {
        int ownInput = ClosureInput.FieldValue(unknown - Unknown.FirstField);
        bool Grows(int cell) =>
            Evaluate(ClosureTerms.EddyViscosityAndSources, cell, unknown, NoShear) > 0
            && closure.Derivative(unknown, ownInput) >= 0;
        if (!start.Kinds[unknown].IsPositive || !Cells.All(Grows))
            return null;
        string name = user.NameOf(unknown);
        return new SolveDiagnosis(
            SolveCause.NoSink,
            name,
            $"The equation of {name} has no sink: even without shear, its source is positive everywhere.",
            "Check the sign of its destruction term. The equation is 0 = source + diffusion, so a sink is negative."
        );
    }

    // A field that is fed by another, as v2 is by f, may have no production at the start. It then has a derivative.
    private SolveDiagnosis? NoProduction(int unknown)
    {
        bool Decays(int cell) =>
            Evaluate(ClosureTerms.EddyViscosityAndSources, cell, unknown) < 0 && !AnyInputRaises(unknown);
        bool isFedByWall = start[State.LowerWall, unknown] != 0;
        if (!start.Kinds[unknown].IsPositive || isFedByWall || !Cells.All(Decays))
            return null;
        string name = user.NameOf(unknown);
        return new SolveDiagnosis(
            SolveCause.NoProduction,
            name,
            $"The equation of {name} has no production: its source is negative everywhere, and no shear raises it.",
            closure.Momentum == Momentum.BySuppliedStress
                ? "Check its production term. In a stress closure, Production and EddyViscosity are zero."
                : "Check that its source has a production term, with a plus sign."
        );
    }

    /// <summary>True if the last result would rise with the magnitude of some input.</summary>
    private bool AnyInputRaises(int result)
    {
        foreach (int input in closure.Point.InputsRead)
        {
            double value = closure.Point.Inputs[input];
            double derivative = closure.Derivative(result, input);
            bool isAlwaysZero = input == ClosureInput.EddyViscosity && start.SuppliesStress;
            bool raises = value == 0 ? derivative != 0 : value * derivative > 0;
            if (raises && !isAlwaysZero)
                return true;
        }

        return false;
    }

    private double Evaluate(ClosureTerms terms, int cell, int result, double shearShare = 1)
    {
        sampler.LoadCell(cell, shearShare == 1 ? sampler.CentralGradient(cell) : Stencil.Zero);
        sampler.LoadShear(shearShare * sampler.Shear[cell], closure.Point.Inputs[ClosureInput.EddyViscosity]);
        closure.Evaluate(terms, start.IsInLowerHalf(cell));
        return closure.Value(result);
    }
}
