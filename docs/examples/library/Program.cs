using CouetteValidation.Harness;
using CouetteValidation.Reports;
using CouetteValidation.Solver;

TurbulenceModel model = TurbulenceModel.BuiltIn("sst-2003").With("a1", 0.32);
SolveResult channel = SteadySolver.Solve(Flow.PressureDriven(gap: 2, nu: 1.0 / 395, wallSpeed: 0, dpdx: -1), model);
Console.WriteLine(channel.Converged ? $"Uavg {channel.Solution.Uavg:F1}" : channel.Failure);
Assessment assessment = Validation.Run(model, ReferenceCases.Experiments);
Console.WriteLine($"Score {assessment.Score:F2}");
ValidationReport.WritePdf(assessment, "sst.pdf");
