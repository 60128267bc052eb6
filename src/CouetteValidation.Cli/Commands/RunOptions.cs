namespace CouetteValidation.Cli.Commands;

/// <summary>The options that say what the files of a user's own run do not.</summary>
internal static class RunOptions
{
    private static readonly Option YFile = new("--y-file", "FILE", "The file of y, if the profile has only U.");
    private static readonly Option KFile = new("--k-file", "FILE", "The file of k, if it has its own.");
    private static readonly Option StatisticsFile = new("--statistics-file", "FILE", "Likewise for the stresses.");

    public static Option[] All => [.. Conditions, .. OfProfileFile];

    /// <summary>These would have no effect on a case folder.</summary>
    public static Option[] OfProfileFile =>
        [.. Options.Reading.Where(option => option != Options.FromProfile), YFile, KFile, StatisticsFile];

    // They are spelled as in solve, but here a run may show them, and may state more than two.
    private static Option[] Conditions =>
        [
            Reworded(FlowOptions.Gap, "The whole distance between the walls, also if the run has only half of it."),
            FlowOptions.Nu,
            Reworded(FlowOptions.WallSpeed, "The speed of wall 2 relative to wall 1. Default: what the run shows."),
            Reworded(FlowOptions.Dpdx, "(1/ρ) dp/dx; negative drives the flow forward."),
            Reworded(FlowOptions.Bulk, "Uavg, if it drove the flow."),
            Reworded(FlowOptions.Stress, "τw/ρ, as your code gives it."),
            FlowOptions.StressWall,
            FlowOptions.ReTau,
            FlowOptions.ReBulk,
        ];

    public static RunInput Read(OptionValues given) =>
        ReadConditions(given) with
        {
            Reading = SetupReader.Reading(given),
            YFile = given.Text(YFile),
            KFile = given.Text(KFile),
            StatisticsFile = given.Text(StatisticsFile),
        };

    private static Option Reworded(Option option, string help) => new(option.Name, option.Value, help);

    private static RunInput ReadConditions(OptionValues given)
    {
        // Saying that the wall is at rest agrees with a channel, and settles a profile that looks otherwise.
        double? wallSpeed = given.Number(FlowOptions.WallSpeed);
        Option[] rivals = [.. FlowOptions.All.Where(option => option != FlowOptions.WallSpeed || wallSpeed != 0)];
        given.Exclude(FlowOptions.ReTau, [.. rivals.Except([FlowOptions.ReTau])]);
        given.Exclude(FlowOptions.ReBulk, [.. rivals.Except([FlowOptions.ReBulk])]);
        if (Positive(given, FlowOptions.ReTau) is { } reTau)
            return RunInput.AtReTau(reTau) with { WallSpeed = wallSpeed };
        if (Positive(given, FlowOptions.ReBulk) is { } reBulk)
            return RunInput.AtReBulk(reBulk) with { WallSpeed = wallSpeed };
        return new RunInput
        {
            Gap = Positive(given, FlowOptions.Gap),
            Nu = Positive(given, FlowOptions.Nu),
            WallSpeed = wallSpeed,
            Dpdx = given.Number(FlowOptions.Dpdx),
            BulkVelocity = given.Number(FlowOptions.Bulk),
            WallStress = given.Number(FlowOptions.Stress),
            StressWall = FlowOptions.WallOfStress(given),
        };
    }

    private static double? Positive(OptionValues given, Option option) =>
        given.Number(option) is { } value ? OptionValues.Positive(value, option.Name) : null;
}
