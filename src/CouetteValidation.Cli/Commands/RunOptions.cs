namespace CouetteValidation.Cli.Commands;

/// <summary>The options that say what the files of a user's own run do not.</summary>
internal static class RunOptions
{
    private static Option<string> YFile =>
        NewOption.Text("--y-file", "FILE", "The file of y, if the profile has only U.");

    private static Option<string> KFile => NewOption.Text("--k-file", "FILE", "The file of k, if it has its own.");

    private static Option<string> StatisticsFile =>
        NewOption.Text("--statistics-file", "FILE", "Likewise for the stresses.");

    public static Option[] All => [.. FlowOptions.All.Select(Reworded), .. OfProfileFile];

    /// <summary>These would have no effect on a case folder.</summary>
    public static Option[] OfProfileFile =>
        [.. Common.Reading.Without(Common.FromProfile), YFile, KFile, StatisticsFile];

    // They are spelled as in solve, but here a run may show them, and may state more than two.
    private static Dictionary<string, string> OwnHelp =>
        new()
        {
            ["--gap"] = "The whole distance between the walls, or a pipe's diameter, also if the run has only half.",
            ["--wall-speed"] = "The speed of wall 2 relative to wall 1. Default: what the run shows.",
            ["--dpdx"] = "(1/ρ) dp/dx; negative drives the flow forward.",
            ["--bulk-velocity"] = "Uavg, if it drove the flow.",
            ["--wall-stress"] = "τw/ρ, as your code gives it.",
        };

    public static RunInput Read(ParseResult given) =>
        ReadConditions(given) with
        {
            Reading = SetupReader.Reading(given),
            YFile = given.Text(YFile),
            KFile = given.Text(KFile),
            StatisticsFile = given.Text(StatisticsFile),
        };

    private static RunInput ReadConditions(ParseResult given)
    {
        // Saying that the wall is at rest agrees with a channel, and settles a profile that looks otherwise.
        double? wallSpeed = given.Value(FlowOptions.WallSpeed);
        Option[] ofFlow = FlowOptions.OfDuct.Aggregate(FlowOptions.All, (rest, each) => rest.Without(each));
        Option[] rivals = wallSpeed == 0 ? ofFlow.Without(FlowOptions.WallSpeed) : ofFlow;
        given.Exclude(FlowOptions.ReTau, rivals.Without(FlowOptions.ReTau));
        given.Exclude(FlowOptions.ReBulk, rivals.Without(FlowOptions.ReBulk));
        return FlowOptions.Input(given);
    }

    private static Option Reworded(Option option)
    {
        option.Description = OwnHelp.GetValueOrDefault(option.Name) ?? option.Description;
        return option;
    }
}
