namespace CouetteValidation.Solver.Analysis;

/// <summary>The terms of one equation in each cell, while they are collected. Terms of one name are added up.</summary>
internal sealed class TermTable(int cellCount)
{
    private readonly OrderedDictionary<string, double[]> terms = [];

    public int CellCount => cellCount;

    public IEnumerable<string> Names => terms.Keys;

    /// <summary>A term that is new starts from zero.</summary>
    public double[] this[string name]
    {
        get
        {
            if (!terms.ContainsKey(name))
                terms.Add(name, new double[cellCount]);
            return terms[name];
        }
    }

    public void Add(string name, double[] values, double factor = 1)
    {
        double[] sum = this[name];
        for (int cell = 0; cell < cellCount; cell++)
            sum[cell] += factor * values[cell];
    }

    public void Remove(string name) => terms.Remove(name);

    public double Sum(int cell) => terms.Values.Sum(values => values[cell]);

    /// <summary>The sum of the terms' magnitudes.</summary>
    public double Size(int cell) => terms.Values.Sum(values => Abs(values[cell]));
}
