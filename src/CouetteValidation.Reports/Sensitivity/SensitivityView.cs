using CouetteValidation.Reports.Validate;

namespace CouetteValidation.Reports.Sensitivity;

/// <summary>The tables sum the cases up; JSON and CSV have each of them.</summary>
internal sealed class SensitivityView(SensitivityResult result) : IView
{
    // So many fit beside the coefficients' names in 80 columns.
    private const int ResultsInTerminal = 7;

    private const int Decimals = 3;

    // Half of the last decimal: less is shown as zero.
    private const double Visible = 5e-4;

    private const string BothSigns = "*";

    private static readonly NumberFormat Signed = NumberFormat.Decimals(Decimals).WithPlus;

    private readonly bool hasSeveralCases = result.Cases.Count != 1;

    public string Title
    {
        get
        {
            string cases = hasSeveralCases ? Count(result.Cases.Count, "case") : $"case {result.Cases[0].Case.Id}";
            string form = result.Scaling is { } scaling ? $", in {Names.Of(scaling)} form," : "";
            return $"Sensitivities of {ModelLabel.Of(result.Model)}{form} in {cases}";
        }
    }

    /// <summary>For each coefficient that has any, its strongest influence. The strongest comes first.</summary>
    public IReadOnlyList<Influence> Strongest { get; } = [.. result.Influences.DistinctBy(each => each.Coefficient)];

    /// <summary>The results that some coefficient moves.</summary>
    public IReadOnlyList<Observable> Moved { get; } =
    [.. Observables.All.Intersect(result.Influences.Where(IsVisible).Select(each => each.Observable))];

    public IEnumerable<Block> Summary() => [new Heading(Title), .. Sorted(), .. Map(ResultsInTerminal), .. Notes()];

    public IEnumerable<Block> Sorted()
    {
        if (Strongest.Count == 0)
            return [new Paragraph("There are no sensitivities.")];

        var table = new TableBuilder<Influence>(Strongest);
        table.AddName("Coefficient", each => each.Coefficient);
        table.AddNumber("value", each => result.Model.Coefficient(each.Coefficient).Value, NumberFormat.AsGiven);
        table.AddName("moves most", ResultOf);
        if (hasSeveralCases)
        {
            table.AddNumber("mean\nmagnitude", each => each.MeanMagnitude, NumberFormat.Decimals(Decimals));
            table.AddNumber("lowest", each => each.Lowest, Signed);
            table.AddNumber("highest", each => each.Highest, Signed);
        }
        else
        {
            table.AddNumber("sensitivity", each => each.Mean, Signed);
        }

        return [new Paragraph(Definition()), table.Build()];
    }

    /// <summary>Each coefficient against each result, in as few equal tables as will hold them.</summary>
    public IEnumerable<Block> Map(int mostResults, params Phrase[] moreLegend)
    {
        if (Moved.Count == 0)
            yield break;
        yield return new Heading("Which coefficient moves which result", 2);
        List<Phrase> legend = [.. Legend(), .. moreLegend];
        if (legend.Count > 0)
            yield return new Paragraph(Joined(" ", legend));
        int tables = (Moved.Count + mostResults - 1) / mostResults;
        foreach (Observable[] observables in Moved.Chunk((Moved.Count + tables - 1) / tables))
        {
            var table = new TableBuilder<string>(Strongest.Select(each => each.Coefficient));
            table.AddName("Coefficient", name => name);
            foreach (Observable observable in observables)
                table.AddCells(TitleOf(observable), name => CellOf(name, observable));
            yield return table.Build();
        }
    }

    /// <summary>The warnings, since a table that is pasted elsewhere must not lose them.</summary>
    public IEnumerable<Block> Notes() =>
        result.Diagnostics.Count == 0 ? [] : [new Bullets([.. result.Diagnostics.Select(each => each.Message)])];

    public Json ToJson() =>
        Json.Document(
            new Json
            {
                ["closure"] = ClosureToJson(),
                ["wideStep"] = result.WideStep,
                ["ranking"] = result.Influences.Select(ToJson),
                ["cases"] = result.Cases.Select(ToJson),
            }
        );

    public Sheet ToSheet()
    {
        IEnumerable<Entry> entries = result.Cases.SelectMany(c =>
            result.Model.Coefficients.SelectMany(coefficient => EntriesOf(c, coefficient.Name))
        );
        var sheet = new SheetBuilder<Entry>(entries);
        sheet.Add("id", entry => entry.CaseId);
        sheet.Add("coefficient", entry => entry.Coefficient);
        sheet.Add("observable", entry => entry.Key);
        sheet.Add("sensitivity", entry => entry.Value);
        sheet.Add("fixed", entry => entry.IsFixed);
        return sheet.Build();
    }

    private static bool IsVisible(Influence influence) => Max(-influence.Lowest, influence.Highest) >= Visible;

    private static Phrase ResultOf(Influence influence)
    {
        if (IsVisible(influence))
            return influence.Observable.Form.Symbol;
        return influence.MeanMagnitude == 0 ? "nothing" : "almost nothing";
    }

    private static bool HasBothSigns(Influence influence) => Min(-influence.Lowest, influence.Highest) >= Visible;

    private static Phrase TitleOf(Observable observable) =>
        observable.IsLandmark ? LandmarkTables.TitleOf(observable) : observable.Form.Symbol;

    private static Json ToJson(Influence influence) =>
        new()
        {
            ["coefficient"] = influence.Coefficient,
            ["observable"] = influence.Observable.Form.Key,
            ["mean"] = influence.Mean,
            ["meanMagnitude"] = influence.MeanMagnitude,
            ["lowest"] = influence.Lowest,
            ["highest"] = influence.Highest,
        };

    /// <summary>A script finds Uτ2 under its usual name, beside the τ2 that the tables show in its place.</summary>
    private static IEnumerable<Entry> EntriesOf(CaseSensitivity c, string coefficient)
    {
        foreach (Observable observable in c.Observables)
        {
            bool isFixed = c.Fixed.Contains(observable);
            var entry = new Entry(c.Case.Id, coefficient, observable.Form.Key, c[coefficient, observable], isFixed);
            if (observable == Observables.Utau2)
                yield return entry with
                {
                    Key = observable.Key,
                    Value = c.OfUtau2(coefficient) + 0.0,
                };
            yield return entry;
        }
    }

    private Json ToJson(CaseSensitivity c)
    {
        Json By(Coefficient coefficient) =>
            Json.Of(EntriesOf(c, coefficient.Name), entry => entry.Key, entry => entry.Value);

        return new Json
        {
            ["id"] = c.Case.Id,
            ["converged"] = c.Converged,
            ["whyNone"] = c.WhyNonePhrase,
            ["fixed"] = c.Fixed.SelectMany(each => new[] { each.Key, each.Form.Key }).Distinct(),
            ["sensitivities"] = Json.Of(result.Model.Coefficients, coefficient => coefficient.Name, By),
        };
    }

    private Json ClosureToJson()
    {
        Json json = JsonParts.Closure(result.Model.Id, result.Model);
        if (result.Model.Heat is { } heat)
        {
            json["heatClosure"] = heat.Id;
            json["scaling"] = result.Scaling;
        }

        return json;
    }

    private Phrase Definition()
    {
        Phrase drive = result.Driving == Driving.Bulk ? Phrased($" {Symbols.Uavg} is imposed.") : "";
        Phrase wide = result.WideStep is { } step
            ? Phrased($" The closure is algebraic, so these are differences over ±{step} in ln c.")
            : "";
        return $"A sensitivity is d ln φ / d ln c: at 0.5, a rise of 1 % in the coefficient c raises the result φ "
            + $"by 0.5 %. Since {Symbols.Tau2} can be zero, its change is divided by {Symbols.Tau1} instead. "
            + $"The changes of {Symbols.StressRatio} and of a stress's share of 2k are absolute.{wide}{drive}";
    }

    private IEnumerable<Phrase> Legend()
    {
        if (hasSeveralCases)
            yield return "Each value is the mean over the cases whose boundary conditions do not fix that result.";
        if (result.Influences.Any(HasBothSigns))
            yield return "A star marks one that is positive in some cases and negative in others.";

        IEnumerable<Observable> free = result.Influences.Select(each => each.Observable);
        List<Phrase> alwaysFixed = SymbolsOf(result.Cases.SelectMany(c => c.Fixed).Except(free));
        if (alwaysFixed.Count > 0)
            yield return $"The boundary conditions fix {Phrases.List(alwaysFixed)}.";
        List<Phrase> unmoved = SymbolsOf(free.Except(Moved));
        if (unmoved.Count > 0)
            yield return $"No coefficient moves {Phrases.List(unmoved)} noticeably.";

        static List<Phrase> SymbolsOf(IEnumerable<Observable> some) =>
            [.. Observables.All.Intersect(some).Select(each => each.Form.Symbol)];
    }

    private NumberCell CellOf(string coefficient, Observable observable)
    {
        Influence? influence = result.Influences.FirstOrDefault(each =>
            each.Coefficient == coefficient && each.Observable == observable
        );

        // The root keeps a weak influence in sight beside a strong one.
        double? share = influence?.Mean / result.Influences.Max(each => Abs(each.Mean));
        string noMark = result.Influences.Any(HasBothSigns) ? " " : "";
        return new NumberCell(influence?.Mean, Signed)
        {
            Shade = share is { } known && double.IsFinite(known) ? CopySign(Sqrt(Abs(known)), known) : null,
            Mark = influence is not null && HasBothSigns(influence) ? BothSigns : noMark,
        };
    }

    private sealed record Entry(string CaseId, string Coefficient, string Key, double? Value, bool IsFixed);
}
