using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Listings;

/// <summary>A set of cases. Its CSV is itself a case file.</summary>
internal sealed class CasesView(IReadOnlyList<ReferenceCase> cases) : IView
{
    private readonly Observable[] observables = Observables.ShownFor(cases.Select(c => c.Measurements));
    private readonly Observable[] landmarks = Observables.LandmarksIn(cases.Select(c => c.Measurements));

    public IEnumerable<Block> Summary()
    {
        var table = new TableBuilder<ReferenceCase>(cases);
        void AddShort(string title, string unit, Func<ReferenceCase, double?> value, int digits) =>
            table.Add(new TableColumn(title, ColumnKind.Number, unit, UnitPlace.Below), c => Short(value(c), digits));

        table.AddName("Case", c => c.Id);
        table.AddNumber("H", c => c.Gap, NumberFormat.AsGiven, "m", UnitPlace.Below);
        table.AddNumber("Uw", c => c.WallSpeed, NumberFormat.AsGiven, "m/s", UnitPlace.Below);
        AddShort("G", "m/s²", c => c.Dpdx, digits: 4);
        AddShort("ν", "m²/s", c => c.Nu, digits: 5);
        foreach (Observable observable in Observables.Scored)
            AddShort(observable.Symbol, observable.Unit, c => c.Measurements[observable], digits: 4);
        table.AddNumber("τ2/τ1", c => c.StressRatio, NumberFormat.Decimals(3));
        return
        [
            table.Build(),
            new Bullets([.. MethodSection.Citations(cases.Where(c => Publications.Citation(c).Length > 0))]),
        ];
    }

    public Json ToJson() => Json.Document(new Json { ["cases"] = cases.Select(JsonOf) });

    public Sheet ToSheet()
    {
        var sheet = new SheetBuilder<ReferenceCase>(cases);
        sheet.Add("id", c => c.Id);
        sheet.Add("type", c => c.Type);
        sheet.Add("gap_m", c => c.Gap);
        sheet.Add("wall_speed_m_s", c => c.WallSpeed);
        sheet.Add("dpdx_m_s2", c => c.Dpdx);
        sheet.Add("nu_m2_s", c => c.Nu);
        foreach (Observable observable in Observables.Scored)
            sheet.Add(observable.ColumnName, c => c.Measurements[observable]);
        sheet.Add("source", c => c.Source);

        // Whatever else a case has is written too, so that the copy means the same.
        void AddIfAny(string name, Func<ReferenceCase, object?> value)
        {
            if (cases.Any(c => value(c) is not null))
                sheet.Add(name, value);
        }

        AddIfAny("source_kind", c => c.StatedKind);
        foreach (Observable observable in observables.Except(Observables.Scored))
            sheet.Add(observable.ColumnName, c => c.Measurements[observable]);
        foreach (Observable observable in observables)
            AddIfAny(observable.LimitColumnName, c => c.Limits?.Measured[observable]);
        AddIfAny("wall_speed_uncertainty_m_s", c => c.Limits?.WallSpeed);
        AddIfAny("dpdx_uncertainty_m_s2", c => c.Limits?.Dpdx);
        AddIfAny("nu_uncertainty_m2_s", c => c.Limits?.Nu);
        foreach (Observable landmark in landmarks)
            sheet.Add(Columns.StemOf(landmark), c => c.Measurements[landmark]);
        foreach (Observable landmark in landmarks)
            AddIfAny($"{Columns.StemOf(landmark)}_uncertainty_1", c => c.Limits?.Measured[landmark]);
        return sheet.Build();
    }

    /// <summary>As it was given or to so many digits, whichever is shorter. Leading zeros cost a digit.</summary>
    private static NumberCell Short(double? value, int digits)
    {
        bool hasLeadingZeros = Abs(value ?? 1) is < 0.1 and > 1e-4;
        var given = new NumberCell(value, NumberFormat.AsGiven);
        var rounded = new NumberCell(value, NumberFormat.Significant(hasLeadingZeros ? 3 : digits));
        return rounded.Text.Length < given.Text.Length ? rounded : given;
    }

    private Json JsonOf(ReferenceCase c)
    {
        var json = new Json
        {
            ["id"] = c.Id,
            ["type"] = c.Type,
            ["gap"] = c.Gap,
            ["wallSpeed"] = c.WallSpeed,
            ["dpdx"] = c.Dpdx,
            ["nu"] = c.Nu,
            ["measured"] = Json.Of(observables, each => each.Key, each => c.Measurements[each]),
            ["stressRatio"] = c.StressRatio,
            ["source"] = c.Source,
            ["sourceKind"] = Publications.KindOf(c),
        };
        if (landmarks.Length > 0)
            json["landmarks"] = Json.Of(
                Observables.LandmarksIn([c.Measurements]),
                each => each.Key,
                each => c.Measurements[each]
            );
        return json;
    }
}
