using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver.Analysis;

/// <summary>Every term of a closure's discrete equations, in wall units and in the solver's frame.</summary>
internal sealed class CellBudgets(WallUnitState solved, TurbulenceModel model)
{
    /// <summary>Of the terms' size. A converged solve leaves far less, and a wrong unit far more.</summary>
    private const double LargestImbalance = 1e-4;

    /// <summary>A floor adds a source of floor²/q, which is negligible where q is this many times higher.</summary>
    private const double ClearOfFloor = 1e4;

    private readonly State state = solved.State;
    private readonly CellSources sources = new(solved, model);
    private readonly double[][] total = Diffusion.Total(solved, model);
    private readonly double[][] molecular = Diffusion.Molecular(solved, model);

    /// <inheritdoc cref="CellSources.AreInconsistent"/>
    public bool HasInconsistentTerms(int field) => sources.AreInconsistent(field);

    /// <exception cref="InputException">The terms do not add up to zero.</exception>
    public TermTable Of(int field)
    {
        var terms = new TermTable(state.Grid.Cells);
        TermTable source = sources.Of(field);
        foreach (string name in source.Names)
            terms.Add(name, source[name]);
        AddDiffusion(terms, field);
        RequireBalance(terms, field);
        if (state.Floor is not null && state.Kinds[Unknown.FirstField + field].IsPositive)
            terms.Add("floor", [.. Enumerable.Range(0, terms.CellCount).Select(terms.Sum)], factor: -1);
        if (model.Closure is WallFunctionClosure law && law.IsSetByWallLaw(field))
            BlankWallCells(terms);
        return terms;
    }

    private static void BlankWallCells(TermTable terms)
    {
        foreach (string name in terms.Names)
        {
            terms[name][0] = double.NaN;
            terms[name][^1] = double.NaN;
        }
    }

    private void AddDiffusion(TermTable terms, int field)
    {
        // Neither the molecules nor the eddies carry an elliptic field.
        if (model.Fields[field].IsElliptic)
        {
            terms.Add("diffusion", total[field]);
            return;
        }

        terms.Add("viscousDiffusion", molecular[field]);
        terms.Add("turbulentDiffusion", total[field]);
        terms.Add("turbulentDiffusion", molecular[field], factor: -1);
    }

    /// <summary>The solve balanced in the flow's own units, so this fails only if it depends on those.</summary>
    private void RequireBalance(TermTable terms, int field)
    {
        int unknown = Unknown.FirstField + field;
        for (int station = 1; station < state.UpperWall; station++)
        {
            double value = Abs(state[station, unknown]);
            if (state.Kinds[unknown].IsPositive && value < ClearOfFloor * state.Floor?[state.IndexOf(station, unknown)])
                continue;

            // All the terms may vanish together, as in the middle of Couette flow. Diffusion to the wall does not.
            double distance = state.Distance[station];
            double size = terms.Size(station - 1) + value / (distance * distance);
            if (!(Abs(terms.Sum(station - 1)) <= LargestImbalance * size))
                throw Unbalanced(model.Fields[field]);
        }
    }

    private InputException Unbalanced(Field field)
    {
        string units = string.Join(", ", model.Fields.Select(each => $"{each.Name} in {each.Unit}"));
        return new InputException(
            $"The equation of {field.Name} in {model.Id} does not balance in wall units, so it has no budget. "
                + $"Check the units of its fields ({units}), and that no constant in its formulas has dimensions."
        );
    }
}
