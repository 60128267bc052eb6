using System.Text.Json;

namespace CouetteValidation.Tests.Cli;

internal sealed class FailedSolveTests : ToolFixture
{
    private const string Stopped = "solve --re-tau 180 --closure chien --max-iterations 3";

    [Test]
    public void A_failure_has_a_diagnosis_and_a_history_but_no_answer()
    {
        Outcome run = Run($"{Stopped} --history --format json").Exits(1);
        Assert.That(run.At("failure").GetString(), Is.EqualTo("stopped after 3 iterations"));
        Assert.That(run.At("diagnosis/cause").GetString(), Is.EqualTo("iteration-limit"));
        Assert.That(run.At("diagnosis/advice").GetString(), Does.Contain("--max-iterations"));
        Assert.That(run.IsNull("umax") && run.IsNull("profile"));

        JsonProperty largest = run.At("history/3/residuals").EnumerateObject().MaxBy(each => each.Value.GetDouble());
        Assert.That(run.At("diagnosis/equation").GetString(), Is.EqualTo(largest.Name));
        Assert.That(run.At("history/3/route").GetString(), Is.EqualTo("direct"));
    }

    [Test]
    public void A_sound_solve_has_neither()
    {
        Outcome run = Run("solve --re-tau 180 --format json").Exits(0);
        Assert.That(run.IsNull("diagnosis") && run.IsNull("history"));
    }

    [Test]
    public void The_history_of_a_failure_is_drawn_and_its_files_can_be_replaced()
    {
        Run($"{Stopped} --history --report --figures svg --out ~/ --name f").Exits(1);
        Assert.That(PdfProse(In("f.pdf")), Does.Contain("Residuals of the whole solve").And.Not.Contain("Velocity"));
        Assert.That(File.ReadAllText(In("f.html")), Does.Contain("Residuals of the whole solve"));
        Assert.That(Directory.GetFiles(In("f-figures"), "*.svg"), Has.Length.EqualTo(1));
        Assert.That(
            File.ReadAllLines(In("f.csv")),
            Has.Length.EqualTo(5).And.Some.StartsWith("route,run,step,points,")
        );
        Run("solve --re-tau 180 --report --out ~/ --name f").Exits(0);
    }

    [Test]
    public void A_validation_says_briefly_what_was_found()
    {
        ReferenceCase[] cases = [Repository.Case("13"), Repository.Case("14")];
        var brief = new SolverOptions { MaxIterations = 20 };
        Assessment failed = Validation.Run(BrokenClosures.Named("sink of omega added"), cases, brief);
        Assert.That(failed.Cases[0].Prediction.Failure, Is.EqualTo("did not converge: stopped after 20 iterations"));
        Assert.That(failed.Diagnostics[0].ToString(), Does.Contain("The equation of omega has no sink"));

        Assessment wrong = Validation.Run(BrokenClosures.Named("no wall value of epsilon"), cases);
        Diagnostic doubt = wrong.Diagnostics.Single(each => each.Code == "doubtful-closure");
        Assert.That(doubt.Cases, Is.EqualTo(cases.Select(c => c.Id)));
    }
}
