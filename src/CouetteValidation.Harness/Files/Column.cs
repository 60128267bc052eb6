namespace CouetteValidation.Harness.Files;

/// <summary>A unit as it may follow a column's name, and its size in SI.</summary>
internal sealed record Unit(string Spellings, double Factor, UnitKind Kind = UnitKind.Plain);

internal enum UnitKind
{
    Plain,

    /// <summary>To be divided by the density.</summary>
    Dynamic,

    /// <summary>A fraction of the value that it qualifies.</summary>
    Relative,

    /// <summary>The header gives none.</summary>
    Unstated,
}

/// <summary>A column that a table may have. Its spellings and its units' are squashed (see <see cref="Names.Squash"/>).</summary>
internal sealed record Column(string Name, string Spellings, params Unit[] Units)
{
    private static readonly Unit Unstated = new("", 1, UnitKind.Unstated);

    /// <summary>The unit, if the header names this column.</summary>
    public Unit? Match(string squashed)
    {
        foreach (string spelling in Spellings.Split(' '))
        {
            if (!squashed.StartsWith(spelling, StringComparison.Ordinal))
                continue;
            string rest = squashed[spelling.Length..];
            if (rest.Length == 0)
                return Unstated;
            foreach (Unit unit in Units)
            {
                if (unit.Spellings.Split(' ').Contains(rest))
                    return unit;
            }
        }

        return null;
    }
}
