using CouetteValidation.Solver.Analysis;
using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver;

/// <summary>
/// The terms of a solution's transport equations in wall units, at the centres of the cells from wall 1 to wall 2, or
/// to the axis. They are those of the discrete equations, so in each cell they add up to zero.
/// </summary>
public sealed class TransportBudgets
{
    /// <summary>Below this share of wall 2's stress, wall 1's units would magnify the terms over 10,000 times.</summary>
    private const double LeastStress = 0.01;

    /// <summary>Of the size of k's terms. The trace of a redistribution is zero but for round-off.</summary>
    private const double Traceless = 1e-9;

    /// <summary>The terms that only move energy between the normal stresses.</summary>
    private static readonly string[] Exchanges = ["redistribution", "rotation", "curvature"];

    private static readonly string[] NormalStresses = ["uu", "vv", "ww"];

    private readonly SolverFrame frame;

    private TransportBudgets(Solution solution, TurbulenceModel model)
    {
        frame = solution.Frame;
        UnitsOf = Abs(solution.Tau1) >= LeastStress * Abs(solution.Tau2) ? Wall.Lower : Wall.Upper;
        UTau = UnitsOf == Wall.Lower ? solution.UTau1 : solution.UTau2;
        var solved = WallUnitState.Of(solution, model, UTau);

        // The grid is symmetric, so its positions serve both frames.
        YPlus = [.. solved.State.Position[1..^1].Select(across => across * solved.State.Span)];

        var cells = new CellBudgets(solved, model);
        int[] fields = [.. Enumerable.Range(0, model.Fields.Length)];
        TermTable[] tables = Array.ConvertAll(fields, cells.Of);
        List<EquationBudget> equations = [];
        if (HalfTrace(model.Fields, tables) is { } energy)
            equations.Add(InUserFrame("k", energy, sign: 1));
        foreach (var (place, field) in model.Fields.Index())
        {
            bool isTaken = equations.Exists(equation => equation.Field == field.Name);
            string name = isTaken ? Invariant($"{field.Name}{place + 1}") : field.Name;
            equations.Add(InUserFrame(name, tables[place], field.FlipsUnderMirroring ? frame.Sign : 1));
        }

        Equations = equations.AsReadOnly();
        InconsistentFields = [.. fields.Where(cells.HasInconsistentTerms).Select(field => model.Fields[field].Name)];
    }

    /// <summary>The wall whose units these are: wall 1, unless its stress is under 1 % of wall 2's.</summary>
    public Wall UnitsOf { get; }

    /// <summary>The friction velocity of that wall.</summary>
    public double UTau { get; }

    /// <summary>The distance of each cell's centre from wall 1.</summary>
    public IReadOnlyList<double> YPlus { get; }

    /// <summary>One for each field. A closure that transports uu, vv and ww has that of k first.</summary>
    public IReadOnlyList<EquationBudget> Equations { get; }

    /// <summary>The equation of the field that is called k, if there is one.</summary>
    public EquationBudget? Energy => Equations.FirstOrDefault(equation => IsEnergy(equation.Field));

    /// <summary>
    /// The fields whose <see cref="Closure.Terms"/> do not add up to their <see cref="Closure.Sources"/>. Each shows
    /// its net source in place of those terms.
    /// </summary>
    public IReadOnlyList<string> InconsistentFields { get; }

    /// <summary>Null if the closure is algebraic, or the flow has no turbulence.</summary>
    /// <param name="solution">A flow that was solved by Newton's method.</param>
    /// <param name="model">The closure that it was solved with.</param>
    /// <exception cref="InputException">
    /// The closure throws, its equations do not hold in wall units, or the flow has variable properties.
    /// </exception>
    public static TransportBudgets? Of(Solution solution, TurbulenceModel model)
    {
        if (solution.Flow.HasVariableProperties)
            throw new InputException("A budget cannot take variable properties. Choose a flow with constant ones.");
        if (model.IsAlgebraic || solution.IsCollapsed || solution.Flow.IsAtRest)
            return null;
        try
        {
            return new TransportBudgets(solution, model);
        }
        catch (ClosureFault fault)
        {
            throw new InputException($"For its budget, the closure {model.Id} {fault.Message}. Correct it.", fault);
        }
    }

    private static bool IsEnergy(string field) => field.Equals("k", StringComparison.OrdinalIgnoreCase);

    /// <summary>The budget of k from the normal stresses'. Null if k is a field, or one of them is not.</summary>
    private static TermTable? HalfTrace(Field[] fields, TermTable[] tables)
    {
        int[] places = Array.ConvertAll(NormalStresses, name => Array.FindIndex(fields, field => field.Name == name));
        if (places.Contains(-1) || Array.Exists(fields, field => IsEnergy(field.Name)))
            return null;

        var energy = new TermTable(tables[0].CellCount);
        foreach (TermTable stress in places.Select(place => tables[place]))
        {
            foreach (string name in stress.Names)
                energy.Add(name, stress[name], factor: 0.5);
        }

        foreach (string exchange in Exchanges)
        {
            double[] trace = energy[exchange];
            if (Enumerable.Range(0, trace.Length).All(cell => Abs(trace[cell]) <= Traceless * energy.Size(cell)))
                energy.Remove(exchange);
        }

        return energy;
    }

    /// <summary>Adding zero turns a negative zero into a plain one.</summary>
    private EquationBudget InUserFrame(string field, TermTable terms, int sign)
    {
        BudgetTerm Turned(string name)
        {
            IEnumerable<double> values = terms[name].Select(value => sign * value + 0.0);
            return new BudgetTerm(name, [.. frame.IsMirrored ? values.Reverse() : values]);
        }

        return new EquationBudget(field, [.. terms.Names.Select(Turned)]);
    }
}
