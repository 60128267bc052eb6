namespace CouetteValidation.Reports.Budgets;

/// <summary>An a-priori test. The tables show a selection of the points; JSON and CSV have them all.</summary>
internal sealed class APrioriView(APrioriResult result) : IView
{
    private static readonly NumberFormat Digits = NumberFormat.Significant(4);

    public string Title => $"A-priori test of {ModelLabel.Of(result.Model)} in case {result.Case.Id}";

    /// <summary>Empty unless both the closure and the simulation give them.</summary>
    public IReadOnlyList<NamedProfile> NormalStresses =>
        [.. Stresses.SkipLast(1).Where(stress => stress.Profile is { Dns: not null, Model: not null })];

    private NamedProfile[] Stresses =>
        [new("uu", result.Uu), new("vv", result.Vv), new("ww", result.Ww), new("uv", result.Uv)];

    public IEnumerable<Block> Summary()
    {
        List<Block> blocks = [new Heading(Title), .. Introduction(), ShearTable()];
        if (NormalStresses.Count > 0)
            blocks.Add(NormalTable());
        string shown = Invariant($"{Rows().Length} of the {result.YPlus.Count} points");
        blocks.Add(new Paragraph($"These are {shown}; {Member("ReportFormat.Csv")} gives them all."));
        return blocks;
    }

    public IEnumerable<Block> Introduction()
    {
        yield return new Paragraph(
            $"The closure's stress formula is given the DNS's own statistics, and nothing is solved. Values are in the "
                + $"units of wall 1 ({Symbols.ReTau} = {Fixed(result.Scale.FrictionReynolds, 1)}). The DNS's "
                + $"{Symbols.NuT} is −uv/U′, so points where U′ nearly vanishes are left out."
        );
        if (result.Model.HasWallFunctions)
            yield return new Paragraph("With wall functions, the closure uses this formula only beyond about y⁺ = 30.");
    }

    public Table ShearTable()
    {
        APrioriProfile viscosity = result.EddyViscosity;
        TableBuilder<int> table = NewTable();
        AddPair(table, $"{Symbols.NuT}/ν", viscosity);
        table.AddNumber(
            "model\n/DNS",
            point => viscosity.Model?[point] / viscosity.Dns?[point],
            NumberFormat.Decimals(2)
        );
        AddPair(table, "uv", result.Uv);
        return table.Build();
    }

    public Table NormalTable()
    {
        TableBuilder<int> table = NewTable();
        foreach (NamedProfile stress in NormalStresses)
            AddPair(table, stress.Name, stress.Profile);
        return table.Build();
    }

    public Json ToJson() =>
        Json.Document(
            new Json
            {
                ["closure"] = JsonParts.Closure(result.Model.Id, result.Model),
                ["case"] = result.Case.Id,
                ["reTau"] = result.Scale.FrictionReynolds,
                ["yPlus"] = result.YPlus,
                ["nuT"] = JsonOf(result.EddyViscosity),
                ["stresses"] = Json.Of(Stresses, stress => stress.Name, stress => JsonOf(stress.Profile)),
            }
        );

    public Sheet ToSheet()
    {
        var sheet = new SheetBuilder<int>(Enumerable.Range(0, result.YPlus.Count));
        sheet.Add("y_plus", point => result.YPlus[point]);
        foreach (NamedProfile each in Stresses.Prepend(new NamedProfile("nu_t", result.EddyViscosity)))
        {
            sheet.Add($"{each.Name}_dns", point => each.Profile.Dns?[point]);
            sheet.Add($"{each.Name}_model", point => each.Profile.Model?[point]);
        }

        return sheet.Build();
    }

    private static Json JsonOf(APrioriProfile profile) => new() { ["dns"] = profile.Dns, ["model"] = profile.Model };

    private static void AddPair(TableBuilder<int> table, Phrase symbol, APrioriProfile profile)
    {
        table.AddNumber($"{symbol}\nDNS", point => profile.Dns?[point], Digits);
        table.AddNumber($"{symbol}\nmodel", point => profile.Model?[point], Digits);
    }

    private TableBuilder<int> NewTable()
    {
        var table = new TableBuilder<int>(Rows());
        table.AddNumber("y⁺", point => result.YPlus[point], NumberFormat.Decimals(1));
        return table;
    }

    private int[] Rows() =>
        WallRows.Of(result.YPlus, result.Scale.FrictionReynolds, isSymmetric: result.Case.Family != FlowFamily.Mixed);
}

/// <summary>A quantity of an a-priori test, with its name in tables and JSON.</summary>
internal sealed record NamedProfile(string Name, APrioriProfile Profile);
