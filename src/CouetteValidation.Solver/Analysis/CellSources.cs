using CouetteValidation.Solver.Steady;

namespace CouetteValidation.Solver.Analysis;

/// <summary>A closure's sources in each cell: the terms that it names, and the net values of the solve.</summary>
internal sealed class CellSources
{
    /// <summary>The name of a source that is not split into terms.</summary>
    private const string Unnamed = "source";

    /// <summary>Of the terms' size. Two ways to write one formula differ by far less.</summary>
    private const double SameSum = 1e-9;

    private readonly TurbulenceModel model;
    private readonly TermTable[] named;
    private readonly TermTable[] net;

    /// <exception cref="ClosureFault">The closure throws.</exception>
    public CellSources(WallUnitState solved, TurbulenceModel model)
    {
        State state = solved.State;
        this.model = model;
        named = Array.ConvertAll(model.Fields, _ => new TermTable(state.Grid.Cells));
        net = Array.ConvertAll(model.Fields, _ => new TermTable(state.Grid.Cells));

        var closure = new ClosureEvaluator(model, solved.Flow);
        var sampler = PointSampler.OfSolved(state, closure);
        for (int station = 1; station < state.UpperWall; station++)
        {
            sampler.LoadSolvedCell(station);
            try
            {
                Collect(closure.Point, cell: station - 1, state.IsBridged(station) ? closure.WallLaw : null);
            }
            catch (Exception cause)
            {
                throw ClosureFault.Threw(cause, state.Distance[station], state.IsInLowerHalf(station));
            }
        }
    }

    /// <summary>True if the closure names terms for a field, and they do not make up its source.</summary>
    public bool AreInconsistent(int field) => named[field].Names.Any() && !AddUp(field);

    /// <summary>The named terms if they make up the source, and otherwise that source as one term.</summary>
    public TermTable Of(int field) => named[field].Names.Any() && AddUp(field) ? named[field] : net[field];

    private bool AddUp(int field)
    {
        TermTable terms = named[field];
        bool AddsUp(int cell) =>
            double.IsFinite(terms.Size(cell))
            && Abs(terms.Sum(cell) - net[field].Sum(cell)) <= SameSum * terms.Size(cell);
        return Enumerable.Range(0, terms.CellCount).All(AddsUp);
    }

    /// <param name="point">The cell, as the closure sees it.</param>
    /// <param name="cell">Its place, from 0.</param>
    /// <param name="law">Null unless a wall function bridges the cell.</param>
    private void Collect(Point point, int cell, WallFunctionClosure? law)
    {
        var sources = new Dual[named.Length];
        List<NamedTerm> terms = [];
        var recorder = new SourceTerms(new Dual[named.Length], terms);
        if (law is null)
        {
            model.Closure.Sources(point, sources);
            model.Closure.Terms(point, recorder);
        }
        else
        {
            law.WallCellSources(point, sources);
            law.WallCellTerms(point, recorder);
        }

        // What a wall law sets has no transport equation in that cell.
        bool IsTransported(int field) => law?.IsSetByWallLaw(field) != true;
        foreach (NamedTerm term in terms.Where(each => IsTransported(each.Field)))
            named[term.Field][string.IsNullOrWhiteSpace(term.Name) ? Unnamed : term.Name][cell] += term.Value;
        foreach (int field in Enumerable.Range(0, sources.Length).Where(IsTransported))
            net[field][Unnamed][cell] = sources[field].Value;
    }
}
