namespace CouetteValidation.Reports.Scorecards;

/// <summary>What a reader who has never seen the manual needs beside a scorecard's table.</summary>
internal sealed class ScorecardNotes(Scorecard card)
{
    public const string Introduction =
        "Each number is a turbulence closure's mean error against direct numerical simulation (DNS), in per cent; "
        + "lower is better. Find the column nearest to your flow, and choose among the closures marked *, which could "
        + "be the best. The columns measure different things, so do not add them.";

    public const string KeyToColours =
        "Blue is the lowest error in a column, white is twice that, and orange is four times or more.";

    public const string Scores =
        "Mean flow scores the velocities, energy the turbulent kinetic energy k, anisotropy the share of k in each "
        + "direction, and heat the Nusselt number and temperatures. No flow here tests separation or transition.";

    // More equal leaders than this are counted, and not named.
    private const int MostLeadersNamed = 3;

    private IEnumerable<IGrouping<Suite, ScorecardColumn>> Suites => card.Columns.GroupBy(column => column.Suite);

    /// <summary>For each suite: what it is, which closure has the lowest error, and how far to trust that.</summary>
    public Bullets AsList() =>
        new([.. Suites.Select(suite => Phrased($"{ColumnNames.Of(suite.Key)}: {About(suite)}"))]);

    /// <summary>The same in less room, which leaves a page enough for the user's own closures.</summary>
    public Table AsTable()
    {
        var table = new TableBuilder<IGrouping<Suite, ScorecardColumn>>(Suites);
        table.AddName("Suite", suite => ColumnNames.Of(suite.Key));
        table.AddProse("What it contains, and what it shows", suite => About(suite));
        return table.Build();
    }

    private static string Subject(Suite suite) =>
        suite switch
        {
            Suite.Benchmark => "channel and Couette flows",
            Suite.Pipe => "round pipes",
            Suite.Rotation => "rotating channels",
            Suite.Heat => "heated channels",
            _ => "channels of varying density or viscosity",
        };

    private static string Leaders(ScorecardColumn column)
    {
        string[] names = [.. column.Cells.Where(cell => cell.Place == 1).Select(cell => cell.Model)];
        return names.Length > MostLeadersNamed ? $"{Count(names.Length, "closure")} alike" : Phrases.List(names);
    }

    /// <summary>The columns that have the same leader are named together.</summary>
    private static string Lowest(List<ScorecardColumn> columns)
    {
        List<ScorecardColumn> scored = columns.FindAll(column => column.Lowest is not null);
        if (scored.Count == 0)
            return "No closure has a score.";
        if (columns.Count == 1)
            return $"Lowest error: {Leaders(scored[0])}.";

        static string WithScores(IGrouping<string, ScorecardColumn> led) =>
            $"{led.Key} ({string.Join(", ", led.Select(column => column.Score.InWords()))})";
        return $"Lowest error: {string.Join("; ", scored.GroupBy(Leaders).Select(WithScores))}.";
    }

    /// <summary>The warnings themselves are too long for the page.</summary>
    private static string Doubts(IEnumerable<ScorecardColumn> columns)
    {
        IEnumerable<ScorecardCell> doubtful = columns.SelectMany(column => column.Cells).Where(cell => cell.IsDoubtful);
        string[] names = [.. doubtful.Select(cell => cell.Model).Distinct()];
        return names.Length == 0 ? "" : $" The run warns about {Phrases.List(names)}.";
    }

    private string About(IGrouping<Suite, ScorecardColumn> columns)
    {
        Suite suite = columns.Key;
        string cases = Whole(columns.First().CaseCount).ToString();
        return $"{cases} {Subject(suite)}. {Lowest([.. columns])}{Caution(suite)}{Doubts(columns)}";
    }

    private string Caution(Suite suite) =>
        suite switch
        {
            Suite.Rotation => " The data are from one old simulation, uncertain by 5 % in bulk velocity. Trust only "
                + "large differences, and avoid blind closures.",
            Suite.Heat => HeatClosures(),
            Suite.VariableProperties => " So few cases, from one study, rule out no closure, so none is marked."
                + Forms(),
            _ => "",
        };

    private string Forms()
    {
        PropertyScaling[] used = [.. card.Rows.Select(row => row.Scaling).OfType<PropertyScaling>().Distinct()];
        return used.Length == 0 ? "" : $" All are in {string.Join(" or ", used.Select(form => Names.Of(form)))} form.";
    }

    /// <summary>The commonest heat closure, and then the rows that have another.</summary>
    private string HeatClosures()
    {
        List<IGrouping<string?, ScorecardRow>> byHeat =
        [
            .. card
                .Rows.Where(row => row.HeatClosure is not null)
                .GroupBy(row => row.HeatClosure)
                .OrderByDescending(rows => rows.Count()),
        ];
        if (byHeat.Count == 0)
            return "";

        static string Exception(IGrouping<string?, ScorecardRow> rows) =>
            $", but {rows.Key} for {Phrases.List([.. rows.Select(row => row.Name)])}";
        string exceptions = string.Concat(byHeat.Skip(1).Select(Exception));
        return $" Both heat columns use the heat closure {byHeat[0].Key}{exceptions}. "
            + "Another can change the order.";
    }
}
