using CouetteValidation.Benchmarks;
using Timer = CouetteValidation.Benchmarks.Timer;

// The runtime optimises hot code in the background, and that must be over before anything is timed.
Timer.Seconds(
    () => Validation.Run(TurbulenceModel.BuiltIn("mixing-length"), ReferenceCases.Experiments),
    iterations: 30
);

// The script `run` passes the installed tool, an empty program and a scratch folder. Without them, only the solver is
// timed.
IEnumerable<Ratio> ratios = SolverRatios.Measure();
if (args is [var tool, var empty, var scratch])
{
    Environment.CurrentDirectory = scratch;
    ratios = ratios.Concat(new ToolRatios(tool, empty).Measure());
}

Console.WriteLine("| Work | Measured | Target |\n|:--|--:|--:|");
foreach (Ratio ratio in ratios)
    Console.WriteLine(ratio);
