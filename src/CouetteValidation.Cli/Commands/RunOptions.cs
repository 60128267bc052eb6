namespace CouetteValidation.Cli.Commands;

/// <summary>The options that say what the files of a user's own run do not.</summary>
internal static class RunOptions
{
    private static Option<string> YFile =>
        NewOption
            .Text("--y-file", "FILE", "The file that holds y, if the profile file has only U.")
            .Under(HelpGroup.Reading);

    private static Option<string> KFile =>
        NewOption
            .Text("--k-file", "FILE", "The file that holds k, if that is a separate file.")
            .Under(HelpGroup.Reading);

    private static Option<string> StatisticsFile =>
        NewOption
            .Text("--statistics-file", "FILE", "The file that holds the Reynolds stresses, if that is a separate file.")
            .Under(HelpGroup.Reading);

    public static Option[] All => [.. FlowOptions.All.Select(Reworded), .. OfProfileFile];

    /// <summary>These would have no effect on a case folder.</summary>
    public static Option[] OfProfileFile =>
        [.. Common.Reading.Without(Common.FromProfile), YFile, KFile, StatisticsFile];

    // These are solve's options, but here a run's files may supply them, and a user may give more of them.
    private static Dictionary<string, string> OwnHelp =>
        new()
        {
            ["--gap"] = "The whole distance between the walls, or a pipe's diameter, also if the run has only half.",
            ["--wall-speed"] = "The speed of wall 2 relative to wall 1. Default: what the run shows.",
            ["--dpdx"] = "(1/ρ) dp/dx; negative drives the flow forward.",
            ["--bulk-velocity"] = "The bulk velocity Uavg, if the run imposed it.",
            ["--wall-stress"] = "The kinematic wall stress τw/ρ that your code reports.",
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
