namespace CouetteValidation.Reports.Scorecards;

/// <summary>What a scorecard's columns are called. The short names let nine of them fit a terminal.</summary>
internal static class ColumnNames
{
    public const string KeyToShortNames = "In the headings, U is the mean flow, k the energy and aniso the anisotropy.";

    public static string Of(Suite suite) =>
        suite switch
        {
            Suite.Benchmark => "Plane flow",
            Suite.Pipe => "Pipe",
            Suite.Rotation => "Rotation",
            Suite.Heat => "Heat transfer",
            _ => "Variable properties",
        };

    /// <summary>With one word a line.</summary>
    public static string Of(ScorecardColumn column)
    {
        bool isOfHeat = column.Score == ScoreKind.Heat;
        string name = isOfHeat ? Of(column.Suite) : $"{FirstWordOf(column.Suite)} {column.Score.InWords()}";
        return name.Replace(' ', '\n');
    }

    /// <summary>On two lines of at most five letters.</summary>
    public static string Short(ScorecardColumn column) =>
        column switch
        {
            { Suite: Suite.Rotation } => "Rot.\nU",
            { Suite: Suite.Heat } => "Heat",
            { Suite: Suite.VariableProperties } => "Var.\nprop.",
            { Score: ScoreKind.MeanFlow } => $"{FirstWordOf(column.Suite)}\nU",
            { Score: ScoreKind.Energy } => $"{FirstWordOf(column.Suite)}\nk",
            _ => $"{FirstWordOf(column.Suite)}\naniso",
        };

    private static string FirstWordOf(Suite suite) => Of(suite).Split(' ')[0];
}
