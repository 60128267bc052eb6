using System.Text.RegularExpressions;

namespace CouetteValidation.Tests.Support;

/// <summary>A passage of the manual that quotes today's results.</summary>
/// <param name="Page">From the root of the checkout.</param>
/// <param name="Pattern">Matches the passage, whatever its figures are, and nothing else on the page.</param>
internal sealed record Quotation(string Page, string Pattern)
{
    /// <summary>Fails with a short diff unless the passage is this one, or it is being accepted.</summary>
    public void Match(string today)
    {
        if (Difference(today, Repository.Root, Recorded.IsAccepting) is { } difference)
            Recorded.Fail($"What {Page} quotes", difference);
    }

    /// <summary>Null if there is none.</summary>
    public string Difference(string today, string root, bool accepts)
    {
        string path = Path.Join(root, Page);
        string text = File.ReadAllText(path);
        MatchCollection passages = Regex.Matches(text, Pattern);
        Assert.That(passages, Has.Count.EqualTo(1), $"{Page} should have one passage like this:\n{today}");
        Match passage = passages[0];
        if (passage.Value == today)
            return null;
        if (!accepts)
            return LineDiff.Of(passage.Value, today);
        File.WriteAllText(path, text[..passage.Index] + today + text[(passage.Index + passage.Length)..]);
        return null;
    }
}
