using System.Text.Json;

namespace CouetteValidation.Harness;

/// <summary>The names of the scores in a baseline and in the JSON of a check.</summary>
internal static class ScoreKeys
{
    public static string Of(ScoreKind kind) => JsonNamingPolicy.CamelCase.ConvertName(kind.ToString());
}
