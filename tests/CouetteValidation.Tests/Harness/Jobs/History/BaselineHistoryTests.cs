using System.Diagnostics;

namespace CouetteValidation.Tests.Harness;

internal sealed class BaselineHistoryTests : ToolFixture
{
    private const string Subject = "=1+1 $(touch x) <b>|\"é\"";

    [Test]
    public void Git_gives_each_version_through_a_rename_a_merge_and_a_damaged_file()
    {
        Git("init", "--initial-branch=main");
        Record("old.json", uavg: 10.4);
        Commit(Subject);
        Git("mv", "old.json", "b.json");
        Commit("Rename");
        Write("b.json", "<<<<<<< HEAD");
        Commit("Damage");
        Git("checkout", "-b", "side");
        File.Delete(In("b.json"));
        Record("b.json", uavg: 10.3);
        Commit("Mend");
        Git("checkout", "main");
        Git("merge", "--no-ff", "side", "-m", "Merge");
        Record("b.json", uavg: 10.1, id: "b");

        var history = BaselineHistory.FromGit(In("b.json"));
        IReadOnlyList<BaselineVersion> versions = history.Versions;
        Assert.That(versions.Select(each => each.Subject), Is.EqualTo([Subject, "Rename", "Damage", "Merge", null]));
        Assert.That(
            versions.Select(each => each.ScoreOf(ScoreKind.Score) ?? 0),
            Is.EqualTo([4, 4, 0, 3, 1]).Within(1e-9)
        );
        Assert.That(versions[3].Commit, Is.EqualTo(Git("rev-parse", "HEAD")));
        Assert.That(versions.Select(each => each.CasesChanged), Is.EqualTo([false, false, false, false, true]));
        Assert.That(history.Diagnostics.Select(each => each.Code), Is.EqualTo(["version-unreadable", "cases-changed"]));

        Outcome csv = Run("history ~/b.json --format csv --out ~/out").Exits(0);
        Assert.That(csv.Output, Does.StartWith("label,commit,date,score,mean_flow,").And.Contain("'=1+1"));
        Assert.That(PdfProse(In("out/history-b.pdf")), Does.Contain(versions[3].Label).And.Contain("not comparable"));

        Git("clone", "--depth=1", new Uri(Folder).AbsoluteUri, "shallow");
        Assert.That(Run("history ~/shallow/b.json --no-report").Exits(0).Text, Does.Contain("shallow clone"));
    }

    [Test]
    public void A_new_baseline_does_not_inherit_the_history_of_a_similar_one()
    {
        Git("init");
        Record("a.json", uavg: 10.4);
        Assert.That(Run("history ~/a.json --no-report").Exits(0).Text, Does.Contain("has not been committed"));
        Commit("First");
        Record("b.json", uavg: 10.3);
        Commit("Second");
        Assert.That(
            BaselineHistory.FromGit(In("b.json")).Versions.Select(each => each.Subject),
            Is.EqualTo(["Second"])
        );
    }

    [Test]
    public void Several_files_need_no_repository_and_one_does()
    {
        Record("a.json", uavg: 10.4);
        Record("b.json", uavg: 10.3);
        Outcome outcome = Run("history ~/b.json ~/a.json --no-report --format json").Exits(0);
        Assert.That(outcome.Number("versions/0/score"), Is.EqualTo(3).Within(1e-9));
        Assert.That(outcome.At("versions/1/label").GetString(), Is.EqualTo(In("a.json")));
        Assert.That(outcome.IsNull("versions/1/commit"));

        Run("history ~/a.json ~/c.csv").IsRefused("c.csv");
        Run("history ~/a.json").IsRefused("not in a git repository");
    }

    /// <summary>The case measures Uavg = 10, so each 0.1 above that is a point of the score.</summary>
    private void Record(string name, double uavg, string id = "a")
    {
        Write("c.csv", $"id,H,Uw,G,nu,Uavg\n{id},1,20,0,1e-4,10\n");
        Write("r.csv", Invariant($"id,uavg\n{id},{uavg}\n"));
        Run($"baseline ~/{name} --force --cases ~/c.csv --results ~/r.csv").Exits(0);
    }

    private void Commit(string subject)
    {
        Git("add", ".");
        Git("commit", "-m", subject);
    }

    private string Git(params string[] arguments)
    {
        var start = new ProcessStartInfo("git", ["-c", "user.name=A", "-c", "user.email=a@example.org", .. arguments])
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // Neither a hook's repository nor the user's own settings may reach this one.
        foreach (
            string name in start
                .Environment.Keys.Where(key => key.StartsWith("GIT_", StringComparison.Ordinal))
                .ToList()
        )
            start.Environment.Remove(name);
        start.Environment["GIT_CONFIG_GLOBAL"] = In("no-settings");
        using var process = Process.Start(start);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.That(process.ExitCode, Is.Zero, process.StandardError.ReadToEnd());
        return output.Trim();
    }
}
