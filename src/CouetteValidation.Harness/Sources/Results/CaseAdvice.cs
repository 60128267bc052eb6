using System.Text.RegularExpressions;

namespace CouetteValidation.Harness;

/// <summary>Fits the messages on one run to a run whose conditions are a case's.</summary>
internal static partial class CaseAdvice
{
    /// <summary>Without the sentences that advise another condition of a run, which a case does not take.</summary>
    public static string Of(string message) =>
        string.Join(' ', BetweenSentences().Split(message).Where(sentence => !Condition().IsMatch(sentence)));

    [GeneratedRegex(@"(?<=\.) (?=[A-Z0-9])")]
    private static partial Regex BetweenSentences();

    [GeneratedRegex(@" RunInput\.[A-Z]")]
    private static partial Regex Condition();
}
