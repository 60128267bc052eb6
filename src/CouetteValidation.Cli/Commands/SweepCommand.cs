namespace CouetteValidation.Cli.Commands;

internal sealed class SweepCommand()
    : LeafCommand("sweep", "Solve one flow over a range of a coefficient or condition.")
{
    private const string Logarithmic = "log";

    private static Option<string> Vary =>
        NewOption.Text(
            "--vary",
            "NAME=LOW:HIGH:COUNT[:log]",
            "Solve for COUNT values from LOW to HIGH. NAME is a coefficient, or one of "
                + $"{string.Join(", ", Conditions.Select(option => option.Name.TrimStart('-')))}. "
                + "With :log, the values are spaced logarithmically."
        );

    private static Option[] Conditions =>
        [
            .. FlowOptions.OfPlane.Without(FlowOptions.StressWall),
            ConditionOption.Of(Condition.Rotation),
            .. HeatOptions.OfConditions.Without(ConditionOption.Of(Condition.Thermal)),
        ];

    public override string Example => "couette sweep --closure sst-2003 --vary re-tau=180:5200:12:log";

    protected override Option[] Accepts =>
        [
            Vary,
            FlowOptions.Case,
            .. FlowOptions.All,
            .. Common.OfModel,
            .. HeatOptions.All,
            Common.Program,
            Common.Timeout,
            .. Common.Reading.Without(Common.FromProfile),
            .. Common.OfSolver,
            .. Common.OfOutput.Without(Common.Curves),
        ];

    public override string? InPlaceOf(string option) =>
        option is "--only" or "--suite"
            ? "Name one built-in case with --case, from any suite."
            : FlowOptions.InPlaceOf(option);

    public override int Run(Session session)
    {
        ParseResult given = session.Given;
        SweepRange range = RangeOf(given.Text(Vary) ?? throw given.Lacks(Vary));
        RunSetup setup = SetupReader.Read(given) with { Only = given.Text(FlowOptions.Case) };

        // The sweep completes the conditions of heat that are given, so they cannot be checked without it.
        bool variesHeat = HeatOptions.Has($"--{range.Name}");
        var inputs = new RunInputs(session, variesHeat ? setup with { Heating = null } : setup);
        Option? varied = Conditions.Named($"--{range.Name}");
        RefuseSecondValue(given, range.Name, varied);
        ReferenceCase? chosen = FlowOptions.ChosenCase(given, inputs, withProfiles: false);
        if (chosen is not null && variesHeat && setup.Heating is { } heating)
            chosen = Heated(chosen, heating);
        if (chosen is null || varied?.Name == FlowOptions.Bulk.Name)
            FlowOptions.CheckDrive(given, inputs.Setup.Drive, varied);

        Contender contender = inputs.Contender();
        SweepResult result = chosen is null
            ? ParameterSweep.Run(contender, FlowOptions.Beside(varied, given), range, session.Control)
            : ParameterSweep.RunCase(contender, chosen, range, session.Control);
        string inCase = chosen is null ? "" : $"-{chosen.Id}";
        session.Publish($"sweep-{contender.Name}{inCase}-{result.Varied}", SweepReport.Of(result));

        // The other formats show these below their table.
        if (session.Format is ReportFormat.Json or ReportFormat.Csv)
        {
            foreach (Diagnostic diagnostic in result.Diagnostics)
                session.Warn(diagnostic);
        }

        return ExitStatus.Of(result.Converged);
    }

    /// <summary>True if the line gives a condition, or has a sweep vary it.</summary>
    public static bool States(ParseResult given, Condition condition) =>
        given.Has(ConditionOption.Of(condition)) || Varies(given, condition);

    private static bool Varies(ParseResult given, Condition condition) =>
        given.Text(Vary) is { } text
        && Setting.Parse(text, Vary).Name.Equals(condition.Option, StringComparison.OrdinalIgnoreCase);

    private static SweepRange RangeOf(string text)
    {
        var setting = Setting.Parse(text, Vary);
        string[] parts = setting.Value.Split(':', StringSplitOptions.TrimEntries);
        if (parts is not ([_, _, _] or [_, _, _, Logarithmic]))
            throw new InputException(
                $"--vary is '{text}': write --vary {Vary.HelpName}, as in kappa=0.36:0.44:9 or re-tau=180:5200:12:log."
            );
        return new SweepRange(
            setting.Name,
            NumberText.Parse(parts[0], "LOW in --vary"),
            NumberText.Parse(parts[1], "HIGH in --vary"),
            NumberText.ParseInteger(parts[2], "COUNT in --vary"),
            isLogarithmic: parts[^1] == Logarithmic
        );
    }

    private static ReferenceCase Heated(ReferenceCase chosen, Heating heating)
    {
        if (chosen.Heating is not null)
            throw new InputException(
                $"Case {chosen.Id} has its own heat transfer, so only --vary can change a condition of heat. "
                    + "Leave the others out, or give all the conditions yourself."
            );
        return chosen with { Heating = heating };
    }

    /// <summary>The sweep would override it.</summary>
    private static void RefuseSecondValue(ParseResult given, string name, Option? varied)
    {
        if (varied is not null && given.Has(varied))
            throw new InputException(
                $"--vary gives {name} its values, so {varied.Name} does not go with it. Leave it out."
            );

        IEnumerable<string> set = given.All(Common.Set).Select(text => Setting.Parse(text, Common.Set).Name);
        if (varied is null && set.Contains(name, StringComparer.OrdinalIgnoreCase))
            throw new InputException(
                $"--vary gives {name} its values, so --set {name} does not go with it. Leave it out."
            );
    }
}
