using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Listings;

/// <summary>A set of cases. Its CSV is itself a case file.</summary>
internal sealed class CasesView(IReadOnlyList<ReferenceCase> cases) : IView
{
    private readonly Observable[] observables = Observables.ShownFor(cases.Select(c => c.Measurements));
    private readonly Observable[] landmarks = Observables.LandmarksIn(cases.Select(c => c.Measurements));

    private readonly Condition[] conditions = Condition.ShownFor(cases.Select(c => c.Conditions));

    private readonly DuctView ducts = new(cases);

    // These have too many digits for a terminal. Any other condition is shown as it was given.
    private static readonly Dictionary<Condition, int> MostDigits = new() { [Condition.Dpdx] = 4, [Condition.Nu] = 5 };

    public IEnumerable<Block> Summary()
    {
        ReferenceCase[] heated = [.. cases.Where(c => c.Heating is not null)];
        yield return Flows(hasHeat: heated.Length > 0);
        if (ducts.HasPipes)
            yield return new Paragraph(
                $"In a pipe, H is the diameter, and the one wall's {Symbols.UTau} is both {Symbols.UTau1} and {Symbols.UTau2}."
            );
        if (heated.Length > 0)
            yield return HeatOf(heated);
        IEnumerable<string> citations = MethodSection.Citations(cases.Where(c => Publications.Citation(c).Length > 0));
        yield return new Bullets([.. citations, .. Publications.Caveats(cases), .. ducts.Trust]);
    }

    public Json ToJson() => Json.Document(new Json { ["cases"] = cases.Select(JsonOf) });

    public Sheet ToSheet()
    {
        var sheet = new SheetBuilder<ReferenceCase>(cases);
        sheet.Add("id", c => c.Id);
        sheet.Add("type", c => c.Type);
        foreach (Condition condition in conditions)
            sheet.For(condition).Add(condition.ColumnName, c => condition.WrittenIn(c.Conditions));
        foreach (Observable observable in observables)
            sheet.For(observable).Add(observable.ColumnName, c => c.Measurements[observable]);
        sheet.Add("source", c => c.Source);

        // Whatever else a case has is written too, so that the copy means the same.
        void AddIfAny(SheetBuilder<ReferenceCase> place, string name, Func<ReferenceCase, object?> value)
        {
            if (cases.Any(c => value(c) is not null))
                place.Add(name, value);
        }

        AddIfAny(sheet, "source_kind", c => c.StatedKind);
        foreach (Observable observable in observables)
            AddIfAny(sheet.For(observable), observable.LimitColumnName, c => c.Limits?.Measured[observable]);
        foreach (Condition condition in Condition.OfFlow)
            AddIfAny(sheet.For(condition), condition.LimitColumnName, c => c.Limits?.OfConditions[condition]);
        foreach (Observable landmark in landmarks)
            sheet.Add(Columns.StemOf(landmark), c => c.Measurements[landmark]);
        foreach (Observable landmark in landmarks)
            AddIfAny(sheet, $"{Columns.StemOf(landmark)}_uncertainty_1", c => c.Limits?.Measured[landmark]);
        AddIfAny(sheet, HeatColumns.Attribution.Name, c => c.IsSourceFromMemory ? "from memory" : null);
        return sheet.Build();
    }

    /// <summary>What was measured of the heat transfer and, with variable properties, of U⁺.</summary>
    private static Table HeatOf(ReferenceCase[] heated)
    {
        var table = new TableBuilder<ReferenceCase>(heated);
        table.AddName("Case", c => c.Id);
        foreach (Condition each in Condition.ShownFor(heated.Select(c => c.Conditions)).Except(Condition.OfFlow))
            table.AddCells(each.Notation, c => CellOf(each, c.Conditions[each]));
        foreach (Observable each in Observables.LandmarksIn(heated.Select(c => c.Measurements)))
        {
            if (Array.Exists(heated, c => each.ScoreIn(c.Conditions) == ScoreKind.Heat))
                table.AddCells(each.Notation, c => Short(c.Measurements[each], digits: 4));
        }

        return table.Build();
    }

    private static Cell CellOf(Condition condition, double? value) =>
        MostDigits.TryGetValue(condition, out int digits)
            ? Short(value, digits)
            : Cell.Of(condition, value, NumberFormat.AsGiven);

    /// <summary>As it was given or to so many digits, whichever is shorter. Leading zeros cost a digit.</summary>
    private static NumberCell Short(double? value, int digits)
    {
        bool hasLeadingZeros = Abs(value ?? 1) is < 0.1 and > 1e-4;
        var given = new NumberCell(value, NumberFormat.AsGiven);
        var rounded = new NumberCell(value, NumberFormat.Significant(hasLeadingZeros ? 3 : digits));
        return rounded.Text.ToString().Length < given.Text.ToString().Length ? rounded : given;
    }

    private Table Flows(bool hasHeat)
    {
        var table = new TableBuilder<ReferenceCase>(cases);
        table.AddName("Case", c => c.Id);
        bool hasWallSpeed = ducts.HasPlain || cases.Count == 0;
        foreach (
            Condition each in Condition
                .OfFlow.Where(each => hasWallSpeed || each != Condition.WallSpeed)
                .Concat(ducts.Conditions)
        )
            table.AddCells(WithUnit(each.Notation, each.Unit, "\n"), c => CellOf(each, c.Conditions[each]));
        if (hasHeat && !cases.Any(c => c.Measurements.Present.Any(each => each.IsScored)))
        {
            table.AddNumber(Symbols.ReTau, c => c.FrictionReynolds, NumberFormat.Decimals(0));
            return table.Build();
        }

        foreach (Observable each in Observables.Scored)
            table.AddCells(WithUnit(each.Notation, each.Unit, "\n"), c => Short(c.Measurements[each], digits: 4));
        if (hasWallSpeed || ducts.HasRotation)
            table.AddNumber(Symbols.StressRatio, c => c.StressRatio, NumberFormat.Decimals(3));
        return table.Build();
    }

    private Json JsonOf(ReferenceCase c)
    {
        var json = new Json { ["id"] = c.Id, ["type"] = c.Type };
        foreach (Condition condition in conditions)
            json[condition.Key] = condition.WrittenIn(c.Conditions);
        json["measured"] = JsonParts.ByObservable(observables, each => c.Measurements[each]);
        json["stressRatio"] = c.StressRatio;
        json["source"] = c.Source;
        json["sourceKind"] = Publications.KindOf(c);
        if (landmarks.Length > 0)
            json["landmarks"] = JsonParts.ByObservable(Observables.LandmarksIn([c.Measurements]), each =>
                c.Measurements[each]
            );
        return json;
    }
}
