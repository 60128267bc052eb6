using CouetteValidation.Benchmarks;

// The script `run` passes the installed tool, an empty program and a scratch folder. Without them, only the solver is timed.
IEnumerable<Ratio> ratios = SolverRatios.Measure();
if (args is [var tool, var empty, var scratch])
{
    Environment.CurrentDirectory = scratch;
    ratios = ratios.Concat(new ToolRatios(tool, empty).Measure());
}

Console.WriteLine("| Work | Measured | Target |\n|:--|--:|--:|");
foreach (Ratio ratio in ratios)
    Console.WriteLine(ratio);
