namespace CouetteValidation.Reports.Numerics;

/// <summary>The verification of the numerics, on standard output.</summary>
internal sealed class VerificationView(VerificationResult result) : IView
{
    public string Verdict
    {
        get
        {
            string word = result.Passed ? "PASS" : "FAIL";
            return Invariant($"{word}: {result.PassedCount} of {result.Tests.Count} tests pass");
        }
    }

    public Table Results()
    {
        var table = new TableBuilder<VerificationTest>(result.Tests);
        table.AddProse("Test", test => test.Title);
        table.AddNumber("order", test => test.Order, NumberFormat.Decimals(2));
        table.AddNumber("needs", test => test.LeastOrder, NumberFormat.Decimals(1));
        table.AddNumber("error", test => test.Error, NumberFormat.Significant(2));
        table.AddNumber("allowed", test => test.AllowedError, NumberFormat.AsGiven);
        table.AddName("result", test => test.Passed ? "pass" : "FAIL");
        return table.Build();
    }

    public IEnumerable<Block> Summary() => [Results(), new Heading(Verdict, 2)];

    public Json ToJson() =>
        Json.Document(new Json { ["passed"] = result.Passed, ["tests"] = result.Tests.Select(TestJson) });

    public Sheet ToSheet()
    {
        var sheet = new SheetBuilder<SheetRow>(result.Tests.SelectMany(SheetRows));
        sheet.Add("id", row => row.Test.Id);
        sheet.Add("passed", row => row.Test.Passed);
        sheet.Add("order", row => row.Test.Order);
        sheet.Add("size", row => row.Size);
        sheet.Add("error", row => row.Error);
        return sheet.Build();
    }

    private static Json TestJson(VerificationTest test) =>
        new()
        {
            ["id"] = test.Id,
            ["passed"] = test.Passed,
            ["order"] = test.Order,
            ["leastOrder"] = test.LeastOrder,
            ["largestError"] = test.AllowedError,
            ["sizes"] = test.Sizes,
            ["errors"] = test.Errors,
        };

    private static IEnumerable<SheetRow> SheetRows(VerificationTest test) =>
        test.Sizes.Zip(test.Errors, (size, error) => new SheetRow(test, size, error));

    private sealed record SheetRow(VerificationTest Test, double Size, double Error);
}
