using System.Text.RegularExpressions;

namespace CouetteValidation.Harness;

/// <summary>
/// Puts each profile and each tolerance on one line, so that a diff shows its name beside its values.
/// </summary>
internal static partial class BaselineLayout
{
    public static string Compact(string indentedJson) =>
        ListOrTolerance().Replace(indentedJson, block => LineBreak().Replace(block.Value, " "));

    // Both start with a line break, which no JSON string holds, so a user's text is never touched.
    [GeneratedRegex("""\[\n(?:[-+.,0-9E \n]|null)+\]|\{\n +"relative": .*\n +"absolute": .*\n +\}""")]
    private static partial Regex ListOrTolerance();

    [GeneratedRegex(@"\n *")]
    private static partial Regex LineBreak();
}
