using CouetteValidation.Solver.Numerics;

namespace CouetteValidation.Solver.Steady.Diagnosing;

/// <summary>Compares the derivatives that a closure's results carry with differences of their values.</summary>
internal sealed class DerivativeCheck(State state, ClosureEvaluator closure, UserTerms user)
{
    /// <summary>The relative change of an input. Round-off and curvature then spoil a difference about equally.</summary>
    private const double Nudge = 1e-7;

    /// <summary>An error below this share of a result's terms would not hinder Newton's method.</summary>
    private const double SmallestError = 0.01;

    private readonly PointSampler sampler = new(state, closure);
    private readonly double[] inputs = closure.Point.Inputs;

    /// <summary>A derivative that is not finite or, failing that, the one that is furthest from its difference.</summary>
    public SolveDiagnosis? WorstFinding()
    {
        // U″ is loaded for an algebraic closure only once that has asked for it.
        _ = closure.Point.Curvature;
        sampler.Prepare();
        List<Slope> slopes = [];
        for (int cell = 1; cell < state.UpperWall; cell++)
        {
            sampler.LoadCell(cell, sampler.CentralGradient(cell));
            slopes.AddRange(WrongSlopes(ClosureTerms.EddyViscosityAndSources, cell));
            if (state.HasFields)
                slopes.AddRange(WrongSlopes(ClosureTerms.Diffusivities, cell));
        }

        if (state.HasFields)
        {
            sampler.LoadCell(State.LowerWall + 1, Stencil.Zero);
            slopes.AddRange(WrongSlopes(ClosureTerms.WallValues, State.LowerWall));
        }

        return slopes.MaxBy(slope => slope.Error) is { } worst ? Describe(worst) : null;
    }

    private List<Slope> WrongSlopes(ClosureTerms terms, int station)
    {
        bool isInLowerHalf = state.IsInLowerHalf(station);
        double[] values = Values(terms, isInLowerHalf);
        int[] read = [.. closure.Point.InputsRead];
        double[][] carried =
        [
            .. Enumerable.Range(0, values.Length).Select(each => closure.Derivatives(each).ToArray()),
        ];
        int firstResult = terms == ClosureTerms.EddyViscosityAndSources ? Unknown.EddyViscosity : Unknown.FirstField;

        List<Slope> wrong = [];
        foreach (var (slot, input) in read.Index())
        {
            double[] above = ValuesWith(input, 1 + Nudge, terms, isInLowerHalf);
            double[] below = ValuesWith(input, 1 - Nudge, terms, isInLowerHalf);
            for (int result = firstResult; result < values.Length; result++)
            {
                // All three are x ∂result/∂x. At a kink, as of Max, the slope on either side will do.
                double claimed = inputs[input] * carried[result][slot];
                double ahead = (above[result] - values[result]) / Nudge;
                double behind = (values[result] - below[result]) / Nudge;
                double miss = Min(Abs(claimed - ahead), Abs(claimed - behind));
                double sizeOfTerms = read.Index().Sum(each => Abs(inputs[each.Item] * carried[result][each.Index]));
                double size = Abs(values[result]) + sizeOfTerms + Min(Abs(ahead), Abs(behind));
                double error = double.IsFinite(carried[result][slot]) ? miss / size : double.PositiveInfinity;
                if (error > SmallestError)
                    wrong.Add(
                        new Slope(terms, station, result, input, carried[result][slot], ahead / inputs[input], error)
                    );
            }
        }

        return wrong;
    }

    private double[] ValuesWith(int input, double factor, ClosureTerms terms, bool isInLowerHalf)
    {
        double original = inputs[input];
        inputs[input] = factor * original;
        double[] values = Values(terms, isInLowerHalf);
        inputs[input] = original;
        return values;
    }

    private double[] Values(ClosureTerms terms, bool isInLowerHalf)
    {
        closure.Evaluate(terms, isInLowerHalf);
        return [.. Enumerable.Range(0, state.UnknownCount).Select(closure.Value)];
    }

    private SolveDiagnosis Describe(Slope slope)
    {
        var place = Place.Of(state, slope.Station);
        string term = closure.NameOf(slope.Terms, slope.Result);
        if (!double.IsFinite(slope.Carried))
        {
            return user.Finding(
                SolveCause.NotFinite,
                slope.Result,
                place,
                $"The derivatives of {term} are not finite {user.At(place)}, though its value is.",
                "Look for a part of it that overflows or is zero there, such as Exp of a large number, and limit it "
                    + "with Min or Max."
            );
        }

        return user.Finding(
            SolveCause.LostDerivative,
            slope.Result,
            place,
            $"The derivative of {term} with respect to {user.NameOfInput(slope.Input)} is "
                + $"{UserTerms.Rounded(slope.Carried)} {user.At(place)}, "
                + $"but a finite difference gives {UserTerms.Rounded(slope.Difference)}.",
            "Look for arithmetic on a Value in that term, and keep it as a Dual. "
                + "Without its derivatives, Newton's method slows or fails."
        );
    }

    /// <summary>One result's derivative by one input. Its error is a share of the result's terms.</summary>
    private sealed record Slope(
        ClosureTerms Terms,
        int Station,
        int Result,
        int Input,
        double Carried,
        double Difference,
        double Error
    );
}
