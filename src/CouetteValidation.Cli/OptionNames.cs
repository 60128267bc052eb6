namespace CouetteValidation.Cli;

/// <summary>
/// The libraries' messages name the C# members that a program would use. This spells each as the option or command
/// that stands for it here.
/// </summary>
internal static class OptionNames
{
    /// <summary>A test holds each key against the public API, and the libraries' messages against the keys.</summary>
    public static IReadOnlyDictionary<string, string> ByMember { get; } =
        new Dictionary<string, string>(Condition.All.Select(OfCondition))
        {
            ["SolverOptions.Points"] = "--points",
            ["SolverOptions.Cells"] = "--cells",
            ["SolverOptions.Stretching"] = "--stretching",
            ["SolverOptions.Extrapolate"] = "--extrapolate",
            ["SolverOptions.MaxIterations"] = "--max-iterations",
            ["SolverOptions.KeepsHistory"] = "--history",
            ["SolverMethod.Picard"] = "--method picard",
            ["TurbulenceModel.With"] = "--set",
            ["TurbulenceModel.Scaling"] = "--scaling",
            ["Flow.Geometry"] = "--geometry",
            ["Flow.Rotation"] = "--rotation",
            ["ThermalCondition.Flux"] = "--thermal flux",
            ["ThermalCondition.Source"] = "--thermal source",
            ["ThermalCondition.Difference"] = "--thermal difference",
            ["Driving.Pressure"] = "--drive pressure",
            ["Driving.Bulk"] = "--drive bulk",

            ["TransientOptions.Points"] = "--points",
            ["TransientOptions.Stretching"] = "--stretching",
            ["TransientOptions.TimeStep"] = "--dt",
            ["TransientOptions.Until"] = "--until",
            ["TransientOptions.Times"] = "--times",
            ["TransientOptions.Rannacher"] = "--rannacher",
            ["LinearSolver.Gauss"] = "--linear-solver gauss",
            ["LinearSolver.Thomas"] = "thomas",
            ["TransientStudyOptions.Reynolds"] = "--re",
            ["TransientStudyOptions.Points"] = "--points",
            ["TransientStudyOptions.WallStress"] = "--wall-stress",
            ["TextbookProblem.WallStress"] = "--problem wall-stress",

            ["RunSetup.Closure"] = "--closure",
            ["RunSetup.HeatClosure"] = "--heat-closure",
            ["Contender.FromProgram"] = "--program",
            ["ProgramOptions.Timeout"] = "--timeout",
            ["CaseSet.BuiltIn"] = "--suite",
            ["CaseSet.Read"] = "--cases",
            ["CaseSet.Only"] = "--only",
            ["CaseSet.WithProfiles"] = "--profiles",
            ["CaseSet.WithStoredProfiles"] = "`couette data fetch`",
            ["CaseSet.Template"] = "`couette cases --template`",
            ["ReferenceCases.Experiments"] = "`couette cases`",
            ["ReferenceCases.Benchmark"] = "--case",
            ["Audit.Run"] = "`couette cases --audit`",

            ["ProfileOptions.Y"] = "--y",
            ["ProfileOptions.U"] = "--u",
            ["ProfileOptions.Series"] = "--series",
            ["ProfileOptions.YUnit"] = "--y-unit",
            ["ProfileOptions.UUnit"] = "--u-unit",
            ["ProfileOptions.Origin"] = "--origin",
            ["ProfileOptions.K"] = "--k",
            ["ProfileOptions.Uu"] = "--uu",
            ["ProfileOptions.Vv"] = "--vv",
            ["ProfileOptions.Ww"] = "--ww",
            ["ProfileOptions.Uv"] = "--uv",
            ["ProfileOptions.Epsilon"] = "--epsilon",
            ["ProfileOptions.Stresses"] = "--stresses",
            ["ProfileOptions.StatisticsUnit"] = "--statistics-unit",
            ["ProfileOptions.Temperature"] = "--temperature",
            ["ProfileOptions.FromProfile"] = "--from-profile",
            ["ProfileInspection.Read"] = "`couette inspect`",
            ["ProfileStore.Fetch"] = "`couette data fetch`",
            ["ProfileStore.Import"] = "`couette data import DIR`",
            ["ProfileStore.Status"] = "`couette data status`",
            ["StoreReport.OfEverySet"] = "`couette data status --all`",
            ["FetchOptions.Address"] = "--url",
            ["FetchOptions.Timeout"] = "--timeout",

            ["AssessOptions.Closure"] = "--closure",
            ["AssessOptions.HeatModel"] = "--heat-closure",
            ["AssessOptions.Scaling"] = "--scaling",
            ["AssessOptions.Cells"] = "--cells",
            ["RunInput.BulkVelocity"] = "--bulk-velocity",
            ["RunInput.WallStress"] = "--wall-stress",
            ["RunInput.StressWall"] = "--stress-wall",
            ["RunInput.AtReTau"] = "--re-tau",
            ["RunInput.AtReBulk"] = "--re-bulk",
            ["RunInput.YFile"] = "--y-file",
            ["RunInput.KFile"] = "--k-file",
            ["RunInput.StatisticsFile"] = "--statistics-file",

            ["ValidationPlan.WriteTemplate"] = "`couette plan FILE`",
            ["Assessment.WithLimits"] = "--limit",
            ["Comparison.Rank"] = "--closures",
            ["ComparisonOptions.RankBy"] = "--rank-by",
            ["Suite.Benchmark"] = "--suite benchmark",
            ["Suite.Heat"] = "--suite heat",
            ["Regression.Record"] = "`couette baseline`",
            ["Baseline.Write"] = "`couette baseline --force`",
            ["RegressionResult.Accept"] = "--update",
            ["CheckOptions.IsSubset"] = "--only",
            ["FailOn.Worse"] = "--fail-on worse",
            ["FailOn.Score"] = "--fail-on score",
            ["CheckOptions.Margin"] = "--margin",
            ["Tolerances.With"] = "--tolerance",

            ["OpenFoamOptions.Model"] = "--model",
            ["OpenFoamOptions.Like"] = "--like",
            ["OpenFoamOptions.Libraries"] = "--library",
            ["OpenFoamOptions.Coefficients"] = "--set",
            ["OpenFoamOptions.Overwrite"] = "--force",

            ["CalibrationOptions.Kinds"] = "--use",
            ["CalibrationOptions.Posterior"] = "--posterior",
            ["PosteriorOptions.MostSteps"] = "--max-steps",
            ["FitParameter.Range"] = "--range",
            ["FitParameter.Prior"] = "--prior",
            ["CoefficientFile.Write"] = "`couette calibrate --save`",

            ["ParameterSweep.Run"] = "`couette sweep`",
            ["ParameterSweep.RunCase"] = "--case",

            ["GridSeries.Sizes"] = "--sizes",
            ["GridSeries.Values"] = "--values",
            ["GridStudyOptions.Points"] = "--points",
            ["GridStudyOptions.Stretchings"] = "--stretching",
            ["GridStudyOptions.Accuracy"] = "--accuracy",

            ["ReportFormat.Csv"] = "--format csv",
            ["ReportFormat.Json"] = "--format json",
            ["ReportFiles.Name"] = "--name",
            ["ReportFiles.Folder"] = "--out",
            ["Report.Write"] = "--no-report",
        };

    public static string Spell(string member) => ByMember.GetValueOrDefault(member, member);

    /// <summary>A message, as the terminal shows it.</summary>
    public static string TextOf(Phrase message) => TerminalText.Printable(message.Spelled(Spell).ToString());

    private static KeyValuePair<string, string> OfCondition(Condition condition)
    {
        string owner = Condition.OfHeat.Contains(condition) ? nameof(Heating) : nameof(RunInput);
        return new($"{owner}.{condition.Member}", $"--{condition.Option}");
    }
}
