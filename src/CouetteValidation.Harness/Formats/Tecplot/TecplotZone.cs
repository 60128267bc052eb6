using CouetteValidation.Harness.Formats.Profiles;

namespace CouetteValidation.Harness.Formats.Tecplot;

internal readonly record struct TecplotValue(double Number, int Line);

/// <summary>Sorts the numbers of one Tecplot zone into its variables and its cells.</summary>
internal sealed class TecplotZone
{
    private readonly TecplotZoneHeader header;
    private readonly string[] names;
    private readonly IReadOnlyList<TecplotZone> earlier;
    private readonly Func<string, InputException> wrong;
    private readonly int nodes;

    // Null for a passive variable, which is zero everywhere.
    private readonly Variable?[] variables;

    // For each element, its nodes from 0. Empty in an ordered zone.
    private readonly int[][] elements = [];

    public TecplotZone(
        TecplotZoneHeader header,
        IEnumerable<string> names,
        List<TecplotValue> values,
        IReadOnlyList<TecplotZone> earlier,
        Func<string, InputException> wrong
    )
    {
        this.header = header;
        this.names = [.. names];
        this.earlier = earlier;
        this.wrong = wrong;
        variables = new Variable?[this.names.Length];
        int[] stored = TakeShared();
        double declaredNodes = header.Nodes ?? CountNodes(stored, values.Count);
        double cells = header.IsFiniteElement ? CountElements() : CountOrderedCells(declaredNodes);
        double inVariables = stored.Sum(i => header.IsCellCentred(i) ? cells : declaredNodes);
        bool fits = inVariables + CountNodeNumbers(cells) == values.Count && double.IsInteger(declaredNodes);
        if (!fits || this.names.Length < 2 || declaredNodes < 1 || cells < 1)
        {
            throw wrong(
                Invariant($"the zone ends after {values.Count} numbers, ")
                    + Invariant($"which does not fit its {this.names.Length} variables and its size")
            );
        }

        nodes = (int)declaredNodes;
        TakeStored(stored, values, (int)cells);
        if (header.IsFiniteElement)
            elements = TakeElements(values.Skip((int)inVariables));
        CheckSizes((int)cells);
    }

    /// <summary>At the cell centres if any variable is given there, and otherwise at the nodes.</summary>
    public Series ToSeries()
    {
        var atNodes = new Series(header.Title, names);
        Fill(atNodes, nodes, isAtCells: false, (variable, node) => variable.AtNode(node));
        if (!variables.Any(variable => variable?.IsCellCentred == true))
            return atNodes;

        int[][] cells = header.IsFiniteElement ? elements : OrderedCells();
        var atCells = new Series(header.Title, names) { AtNodes = atNodes };
        Fill(atCells, cells.Length, isAtCells: true, (variable, cell) => variable.AtCell(cell, cells[cell]));
        return atCells;
    }

    private void Fill(Series series, int rows, bool isAtCells, Func<Variable, int, double> valueAt)
    {
        for (int i = 0; i < variables.Length; i++)
        {
            Variable? variable = variables[i];
            series
                .Columns[i]
                .AddRange(Enumerable.Range(0, rows).Select(row => variable is null ? 0 : valueAt(variable, row)));
        }

        Variable? first = Array.Find(variables, variable => variable?.IsCellCentred == isAtCells);
        series.Lines.AddRange(first?.Values.Select(value => value.Line) ?? Enumerable.Repeat(0, rows));
    }

    /// <summary>Takes what earlier zones share with this one, and gives the variables that it stores itself.</summary>
    private int[] TakeShared()
    {
        List<int> stored = [];
        for (int i = 0; i < names.Length; i++)
        {
            if (header.SourceOf(i, earlier.Count) is { } source)
                variables[i] = Earlier(source).variables.ElementAtOrDefault(i);
            else if (!header.IsPassive(i))
                stored.Add(i);
        }

        return [.. stored];
    }

    private TecplotZone Earlier(int number) =>
        earlier.ElementAtOrDefault(number - 1)
        ?? throw wrong(Invariant($"the zone shares data with zone {number}, which does not come before it"));

    /// <summary>Of a line whose header gives no size. A cell-centred variable has one value fewer.</summary>
    private double CountNodes(int[] stored, int numbers)
    {
        if (header.IsFiniteElement)
            throw wrong("the finite-element zone does not give its number of nodes");
        if (stored.Length == 0)
            return variables.Max(variable => variable?.Values.Length) ?? 0;
        return (double)(numbers + stored.Count(header.IsCellCentred)) / stored.Length;
    }

    private int CountElements() =>
        header.Elements ?? throw wrong("the finite-element zone does not give its number of elements");

    private double CountOrderedCells(double lineNodes) =>
        header.Nodes is null
            ? Max(1, lineNodes - 1)
            : header.Dimensions.Aggregate(1.0, (soFar, size) => soFar * Max(1, size - 1));

    /// <summary>How many of the zone's numbers say which nodes its elements join.</summary>
    private double CountNodeNumbers(double cells)
    {
        if (!header.IsFiniteElement || header.SourceOfElements(earlier.Count) is not null)
            return 0;
        return cells * (header.NodesPerElement ?? throw wrong("the zone is a mesh of polygons or polyhedra"));
    }

    private void TakeStored(int[] stored, List<TecplotValue> values, int cells)
    {
        // Only blocks can differ in length.
        bool isBlock = header.IsBlock || stored.Any(header.IsCellCentred);
        int stride = isBlock ? 1 : stored.Length;
        int start = 0;
        foreach (int i in stored)
        {
            bool isCellCentred = header.IsCellCentred(i);
            var own = new TecplotValue[isCellCentred ? cells : nodes];
            for (int row = 0; row < own.Length; row++)
                own[row] = values[start + row * stride];
            variables[i] = new Variable(own, isCellCentred);
            start += isBlock ? own.Length : 1;
        }
    }

    private int[][] TakeElements(IEnumerable<TecplotValue> nodeNumbers)
    {
        if (header.SourceOfElements(earlier.Count) is { } source)
            return Earlier(source).elements;
        IEnumerable<int> indices = nodeNumbers.Select(value =>
            double.IsInteger(value.Number) ? (int)value.Number - 1 : -1
        );
        return [.. indices.Chunk(header.NodesPerElement.GetValueOrDefault())];
    }

    private void CheckSizes(int cells)
    {
        Variable[] given = [.. variables.OfType<Variable>()];
        if (given.Length == 0)
            throw wrong("every variable of the zone is passive");
        bool isMeshOfOtherSize = header.IsFiniteElement && elements.Length != cells;
        if (isMeshOfOtherSize || given.Any(each => each.Values.Length != (each.IsCellCentred ? cells : nodes)))
            throw wrong("the zone shares data with a zone of another size");
        if (elements.SelectMany(element => element).Any(node => node < 0 || node >= nodes))
            throw wrong(Invariant($"the zone's elements join nodes other than its own, 1 to {nodes}"));
    }

    /// <summary>The nodes of each cell, with I running fastest.</summary>
    private int[][] OrderedCells()
    {
        List<int[]> cells =
        [
            [0],
        ];
        int stride = 1;
        int[] dimensions = header.Nodes is null ? [nodes] : header.Dimensions;
        foreach (int size in dimensions.Where(size => size > 1))
        {
            // Each cell so far is swept along the next direction.
            List<int[]> swept = [];
            for (int layer = 0; layer < size - 1; layer++)
            {
                int near = layer * stride;
                int far = near + stride;
                swept.AddRange(
                    cells.Select(cell => cell.SelectMany(node => new[] { node + near, node + far }).ToArray())
                );
            }

            cells = swept;
            stride *= size;
        }

        return [.. cells];
    }

    private sealed record Variable(TecplotValue[] Values, bool IsCellCentred)
    {
        public double AtNode(int node) => IsCellCentred ? double.NaN : Values[node].Number;

        public double AtCell(int cell, int[] corners) =>
            IsCellCentred ? Values[cell].Number : corners.Average(node => Values[node].Number);
    }
}
