using CouetteValidation.Reports.Regression;

namespace CouetteValidation.Reports;

/// <summary>The outputs of <c>couette history</c>, for programs.</summary>
public static class HistoryReport
{
    /// <summary>The table of the versions, and a PDF that plots each score.</summary>
    public static Report Of(BaselineHistory history) =>
        new(new HistoryView(history), new HistoryDocument(history).Blocks) { Diagnostics = history.Diagnostics };
}
