using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Validate;

internal sealed class ValidationDocument(Assessment assessment)
{
    private const int MostFindings = 40;
    private const int ObservablesInTable = 2;

    // Two rows of each fill one page.
    private const double ValuesHeight = 158;
    private const double ParityHeight = 172;

    private readonly List<CaseResult> detailed = DrawnCases.Worst(assessment);
    private readonly List<CaseResult> plotted = CaseFigures.Thinned(assessment.OfFlow);
    private readonly Assessment flow = assessment.OfFlow;

    private List<CaseResult> DetailedOfFlow => [.. detailed.Intersect(flow.Cases)];

    private FirstPage FirstPage => new(assessment, detailed.Count, plotted);

    public IEnumerable<Block> Blocks(Provenance provenance) =>
        [
            .. FirstPage.Blocks(provenance),
            .. new HeatView(assessment).Section(),
            .. LandmarkSection.Of(assessment, detailed),
            .. OfFlow(),
            .. Cases(),
            .. MethodSection.Of(assessment, provenance),
            .. DataAudit(),
        ];

    /// <summary>The four quantities and the law of the wall. Nothing if every case tests the heat transfer alone.</summary>
    private IEnumerable<Block> OfFlow()
    {
        if (flow.Cases.Count == 0)
            return [];
        return
        [
            .. FirstPage.Displaced(),
            .. Tables(),
            .. BandsView.Section(flow, DetailedOfFlow),
            .. Plots(),
            .. WallLawSection.Of(DetailedOfFlow),
        ];
    }

    private IEnumerable<Block> Tables()
    {
        bool startsPage = assessment.Landmarks.Count == 0 || LandmarkSection.FillsPages(assessment);
        yield return new Heading("Computed and measured values", StartsPage: startsPage);
        yield return new Paragraph($"Values and errors are in m/s. {ValidationTables.Legend(assessment)}");
        bool isFirst = true;
        foreach (IGrouping<string, Observable> topic in assessment.Observables.GroupBy(observable => observable.Topic))
        {
            yield return new Heading(topic.Key, 2);
            foreach (Observable[] observables in topic.Chunk(ObservablesInTable))
            {
                yield return ValidationTables.InFull(DetailedOfFlow, observables, withProfileError: isFirst);
                isFirst = false;
            }
        }
    }

    private IEnumerable<Block> Plots()
    {
        string values = "The four quantities, case by case.";
        Phrase parity = "Computed against measured values.";
        if (assessment.HasUncertainty)
        {
            values += " Bars are the 95 % limits of the data, some of them assumed.";
            parity += $" Bars are ±2 {Symbols.UVal}.";
        }

        yield return new Heading("Case by case, and parity");
        yield return FigureGrid.Of(
            Observables.Scored.Select(each => CaseFigures.Values(plotted, each)),
            2,
            ValuesHeight,
            values
        );
        yield return FigureGrid.Of(
            assessment.Observables.Select(each => CaseFigures.Parity(plotted, each)),
            2,
            ParityHeight,
            parity
        );
    }

    /// <summary>A case that was solved here fills a page. Outside results are shorter, and run on.</summary>
    private List<Block> Cases()
    {
        bool fillPages = detailed.Exists(c => c.Prediction.Facts is not null);
        List<Block> blocks = [new Heading("The cases", StartsPage: fillPages)];
        foreach (var (i, result) in detailed.Index())
            blocks.AddRange(new CasePage(result, assessment).Blocks(startsPage: i > 0 && fillPages));
        return blocks;
    }

    private IEnumerable<Block> DataAudit()
    {
        IReadOnlyList<AuditFinding> findings = assessment.Audit.Findings;
        yield return new Heading("Audit of the reference data");
        if (findings.Count == 0)
        {
            yield return new Paragraph("The data passes every check of its consistency.");
            yield break;
        }

        string rule =
            "A mismatch above 5 % within a case is an error; a smaller one, or a departure from DNS, is a remark.";
        if (findings.Count > MostFindings)
            rule += Invariant($" These are {MostFindings} of {findings.Count} findings.");
        yield return new Paragraph(rule);
        yield return AuditView.TableOf(findings.OrderByDescending(finding => finding.IsError).Take(MostFindings));
    }
}
