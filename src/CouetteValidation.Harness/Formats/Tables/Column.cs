namespace CouetteValidation.Harness.Formats.Tables;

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

/// <summary>
/// A column that a table may have. Its spellings and its units' are squashed (see <see cref="Names.Squash"/>).
/// </summary>
internal sealed record Column(string Name, string Spellings, params Unit[] Units)
{
    public static readonly Unit Unstated = new("", 1, UnitKind.Unstated);

    public bool IsNumeric => Units.Length > 0;

    /// <summary>An uncertainty, which may be given in per cent.</summary>
    public bool IsLimit => Array.Exists(Units, unit => unit.Kind == UnitKind.Relative);

    /// <summary>Its name alone says that it is to be divided by the density.</summary>
    public bool IsAlwaysDynamic => IsNumeric && Array.TrueForAll(Units, unit => unit.Kind == UnitKind.Dynamic);

    /// <summary>A pure number has the unit "1" or "dimensionless".</summary>
    public bool HasDimension => IsNumeric && !IsLimit && (UnitSpelled("1") ?? UnitSpelled("dimensionless")) is null;

    /// <summary>The unit, if the header names this column.</summary>
    public Unit? Match(string squashed) => Split(squashed)?.Unit;

    /// <summary>The header's name and unit, if it names this column.</summary>
    public NameAndUnit? Split(string squashed)
    {
        foreach (string spelling in Spellings.Split(' '))
        {
            if (!squashed.StartsWith(spelling, StringComparison.Ordinal))
                continue;
            string rest = squashed[spelling.Length..];
            Unit? unit = rest.Length == 0 ? Unstated : UnitSpelled(rest);
            if (unit is not null)
                return new NameAndUnit(spelling, unit);
        }

        return null;
    }

    public Unit? UnitSpelled(string squashed) =>
        Array.Find(Units, unit => unit.Spellings.Split(' ').Contains(squashed));
}

/// <summary>The two parts of a heading. The name is squashed.</summary>
internal sealed record NameAndUnit(string Name, Unit Unit);
