using System.Collections.ObjectModel;

namespace CouetteValidation.Solver.Steady;

/// <summary>Records each equation's residual at each step of a solve.</summary>
internal sealed class StepHistory(TurbulenceModel model, Flow flow)
{
    // Not the solve's own, which must not notice that it is being watched.
    private readonly ClosureEvaluator closure = new(model, flow);
    private readonly string[] names = EquationResiduals.Names(model);
    private readonly List<SolveStep> steps = [];
    private string route = "";
    private int run;

    public IReadOnlyList<SolveStep> Steps => steps.AsReadOnly();

    /// <summary>With variable properties, gives the residual of the temperature at a state.</summary>
    public Func<State, double>? TemperatureResidual { get; set; }

    /// <summary>Names the route of the steps that follow.</summary>
    public void Begin(string routeName) => route = routeName;

    /// <summary>The stations' residual is that of all their equations together.</summary>
    public void Record(State state, int step, bool beginsRun, double stationResidual, double conditionResidual)
    {
        if (beginsRun)
            run++;

        // An algebraic closure has only one equation, and its state may have moved on since that was measured.
        double[] sizes = state.HasFields
            ? Array.ConvertAll(EquationResiduals.Of(state, closure), residual => residual.Size)
            : [stationResidual];
        OrderedDictionary<string, double> residuals = new(names.Zip(sizes, KeyValuePair.Create))
        {
            [EquationResiduals.Conditions] = conditionResidual,
        };
        if (TemperatureResidual is not null)
            residuals[EquationResiduals.Temperature] = TemperatureResidual(state);
        steps.Add(
            new SolveStep(route, run, step, state.Grid.Points, new ReadOnlyDictionary<string, double>(residuals))
        );
    }
}
