using System.Diagnostics;

namespace CouetteValidation.Benchmarks;

/// <summary>The installed tool, as a whole process, against an empty .NET program.</summary>
internal sealed class ToolRatios(string tool, string empty)
{
    private const string Fit = "calibrate --closure k-omega-2006 --fit gamma,beta,sigma-omega";
    private const string Posterior = "calibrate --fit a-plus,kappa,centre-length --posterior";

    private const string LargeFit =
        "calibrate --closure ebrsm --suite benchmark --no-report "
        + "--fit c-mu,sigma-k,sigma-epsilon,c-epsilon1,c-epsilon2,c-l,c-eta,c1,c3,c4,c5";

    public IEnumerable<Ratio> Measure()
    {
        double nothing = Timer.Seconds(() => Run(empty, ""), 15);
        yield return new("The empty program: ms", 1e3 * nothing);
        foreach (
            var (arguments, target) in new[]
            {
                ("validate --no-report --format json", 6),
                ("validate", 30),
                ("compare", 70),
                ("scorecard", 300),
            }
        )
            yield return new(
                $"`couette {arguments}` over an empty program",
                Seconds(arguments, target <= 30 ? 15 : 5) / nothing,
                AtMost: target
            );
        yield return new($"`couette {Fit}` over an empty program", Seconds(Fit, 5) / nothing, AtMost: 50);
        yield return new(
            "A cross-validated fit of 11 ebrsm coefficients to the benchmark, on one core, over an empty program",
            Timer.Seconds(() => Run(tool, LargeFit, threads: 1), 2) / nothing,
            AtMost: 500
        );
        double posterior = Seconds(Posterior, 3);
        yield return new($"`couette {Posterior}` over an empty program", posterior / nothing, AtMost: 500);
        yield return new(
            "That posterior: one core over two",
            Timer.Seconds(() => Run(tool, Posterior, threads: 1), 3) / posterior,
            AtLeast: 1.7
        );
        yield return PdfSize("validate", atMost: 2000);
        yield return PdfSize("validate --closure ebrsm --suite all", atMost: 2000);
        yield return PdfSize("compare", atMost: 3000);
        yield return PdfSize("compare --suite all", atMost: 3000);
        foreach (string arguments in new[] { "validate", "compare" })
            yield return new($"`couette {arguments}`: peak MB", Megabytes(arguments), AtMost: 300);
        foreach (string arguments in new[] { "compare --no-report", "compare" })
            yield return new(
                $"`couette {arguments}`, whole process: one core over two",
                Timer.Seconds(() => Run(tool, arguments, threads: 1), 5) / Seconds(arguments, 5),
                AtLeast: 1.6
            );

        foreach (
            Ratio ratio in Scaling(
                "A profile of 1,000,000 rows over one of 100,000",
                100_000,
                WriteProfile,
                "validate --only 1 --results profile.csv --no-report"
            )
        )
            yield return ratio;
        foreach (
            Ratio ratio in Scaling(
                "10,000 cases over 1,000, with the PDF",
                1000,
                WriteCases,
                "validate --cases cases.csv"
            )
        )
            yield return ratio;
    }

    private static void WriteProfile(int rows) =>
        File.WriteAllLines(
            "profile.csv",
            Enumerable
                .Range(0, rows)
                .Select(i => i / (rows - 1.0))
                .Select(x => $"{0.066 * x},{12.84 * x}")
                .Prepend("y,U")
        );

    private static void WriteCases(int count) =>
        File.WriteAllLines(
            "cases.csv",
            Enumerable
                .Range(0, count)
                .Select(i => $"{i},0.066,12.84,{-20.0 * i / count},1.5e-5,{7 + 15.0 * i / count}")
                .Prepend("id,H,Uw,G,nu,Uavg")
        );

    /// <summary>Returns the peak working set, if asked to watch it.</summary>
    private static long Run(string program, string arguments, int? threads = null, bool watchesMemory = false)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["COUETTE_DATA"] = Environment.CurrentDirectory;
        if (threads is not null)
            start.Environment["DOTNET_PROCESSOR_COUNT"] = $"{threads}";
        using Process process = Process.Start(start)!;
        Task drained = Task.WhenAll(
            process.StandardOutput.BaseStream.CopyToAsync(Stream.Null),
            process.StandardError.BaseStream.CopyToAsync(Stream.Null)
        );
        long peak = 0;
        while (watchesMemory && !process.WaitForExit(5))
        {
            try
            {
                process.Refresh();
                peak = Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended between the two calls.
            }
        }

        process.WaitForExit();
        drained.Wait();
        return process.ExitCode == 0 ? peak : throw new InvalidOperationException($"{program} {arguments} failed.");
    }

    private Ratio[] Scaling(string work, int small, Action<int> write, string arguments)
    {
        (double Time, double Memory) At(int size)
        {
            write(size);
            return (Seconds(arguments, 1), Megabytes(arguments));
        }

        var (a, b) = (At(small), At(10 * small));
        return
        [
            new($"{work}: time", b.Time / a.Time, AtMost: 10),
            new("The same: peak memory", b.Memory / a.Memory, AtMost: 10),
        ];
    }

    private Ratio PdfSize(string arguments, double atMost)
    {
        Run(tool, $"{arguments} --name sized");
        return new($"`couette {arguments}`: kB of PDF", new FileInfo("reports/sized.pdf").Length / 1e3, atMost);
    }

    private double Seconds(string arguments, int iterations) => Timer.Seconds(() => Run(tool, arguments), iterations);

    private double Megabytes(string arguments) => Run(tool, arguments, watchesMemory: true) / 1e6;
}
