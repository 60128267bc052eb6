using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace CouetteValidation.Harness;

/// <summary>A commit that changed a file.</summary>
/// <param name="Hash">In full.</param>
/// <param name="Date">When it was committed.</param>
/// <param name="Subject">The first line of its message.</param>
/// <param name="Blob">The id of the file's content in it.</param>
internal sealed record GitCommit(string Hash, DateTimeOffset Date, string Subject, string Blob);

/// <summary>Reads one file's history with the user's git. It runs no shell, and changes and fetches nothing.</summary>
internal sealed class Git
{
    private const string WithoutGit = "give several baseline files, oldest first";

    private readonly string path;
    private readonly FileSystemInfo file;
    private readonly string program;
    private readonly CancellationToken cancellation;

    /// <exception cref="InputException">
    /// There is no git, or the file is in no repository that git will read.
    /// </exception>
    public Git(string path, CancellationToken cancellation)
    {
        this.path = path;
        this.cancellation = cancellation;
        file = File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true) ?? new FileInfo(path);
        program = SearchPath.Find("git").FirstOrDefault(Path.IsPathRooted)
            ?? throw new InputException(
                $"The history of {path} is read with git, which is not on the PATH. Install git, or {WithoutGit}."
            );

        Answer shallow = Run("rev-parse", "--is-shallow-repository");
        if (shallow.Complaint.Contains("not a git repository", StringComparison.Ordinal))
            throw new InputException(
                $"{path} is not in a git repository, so it has no history. Put it under git, or {WithoutGit}."
            );
        IsShallow = TextOf(shallow).Trim() == "true";
    }

    public bool IsShallow { get; }

    /// <summary>
    /// Oldest first, through renames. A merge is one step, so that each version follows the one that it replaced.
    /// </summary>
    public List<GitCommit> Commits()
    {
        bool hasCommits = Run("rev-parse", "--verify", "--quiet", "HEAD").Succeeded;
        if (!hasCommits)
            return [];

        // No subject or path can hold a NUL. The last options overrule settings of the user's that change the output.
        string[] history = ["--follow", "--first-parent", "-m", "--raw", "-z", "--format=%H%x00%cI%x00%s"];
        string[] plain = ["--root", "--no-color", "--no-show-signature", "--encoding=UTF-8", "--no-abbrev"];
        string log = TextOf(Run(["log", .. history, .. plain, "HEAD", "--", file.Name]));
        List<GitCommit> commits = [.. NewestFirst(new Queue<string>(log.Split('\0')))];
        commits.Reverse();
        return commits;
    }

    /// <summary>Null if the clone lacks it, as a partial one may.</summary>
    public string? TextIn(GitCommit commit) =>
        Run("cat-file", "blob", commit.Blob) is { Succeeded: true } answer ? InputFile.Decode(answer.Output) : null;

    private static IEnumerable<GitCommit> NewestFirst(Queue<string> fields)
    {
        const int FieldsOfCommit = 3;
        while (fields.Count > FieldsOfCommit)
        {
            string hash = fields.Dequeue().Trim();
            var date = DateTimeOffset.Parse(fields.Dequeue(), CultureInfo.InvariantCulture);
            string subject = fields.Dequeue();
            while (fields.Peek().TrimStart().StartsWith(':'))
            {
                // As in ":100644 100644 OLD NEW R095". One path follows, or two for a rename or a copy.
                string[] change = fields.Dequeue().Split(' ');
                string blob = change[^2];
                char status = change[^1][0];
                fields.Dequeue();
                if (status is 'R' or 'C')
                    fields.Dequeue();

                if (status != 'D')
                    yield return new GitCommit(hash, date, subject, blob);

                // All baselines look alike, so git takes a new one for a copy, and would go on with another's history.
                if (status == 'C')
                    yield break;
            }
        }
    }

    private string TextOf(Answer answer) =>
        answer.Succeeded ? Encoding.UTF8.GetString(answer.Output) : throw Refusal(answer.Complaint);

    private InputException Refusal(string why) =>
        new(
            $"git cannot read the history of {path}: {why.Split('\n')[0].Trim().TrimEnd('.')}. Correct that, "
                + $"or {WithoutGit}."
        );

    private Answer Run(params string[] arguments)
    {
        cancellation.ThrowIfCancellationRequested();
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Path.GetDirectoryName(file.FullName),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["LC_ALL"] = "C";
        start.Environment["GIT_LITERAL_PATHSPECS"] = "1";
        start.Environment["GIT_NO_LAZY_FETCH"] = "1";

        // A hook sets these for its own repository, which need not be the file's.
        start.Environment.Remove("GIT_DIR");
        start.Environment.Remove("GIT_WORK_TREE");
        try
        {
            using Process process = Process.Start(start)!;
            using CancellationTokenRegistration stop = cancellation.Register(process.Kill);
            Task<string> complaint = process.StandardError.ReadToEndAsync(CancellationToken.None);
            using var output = new MemoryStream();
            process.StandardOutput.BaseStream.CopyTo(output);
            process.WaitForExit();
            cancellation.ThrowIfCancellationRequested();
            return new Answer(process.ExitCode == 0, output.ToArray(), complaint.GetAwaiter().GetResult());
        }
        catch (Win32Exception e)
        {
            throw Refusal(e.Message);
        }
    }

    private sealed record Answer(bool Succeeded, byte[] Output, string Complaint);
}
