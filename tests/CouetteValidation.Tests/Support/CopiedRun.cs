namespace CouetteValidation.Tests.Support;

/// <summary>A copy of an OpenFOAM case among the fixtures, for a test to change.</summary>
internal sealed class CopiedRun
{
    public CopiedRun(string source, string folder)
    {
        Folder = folder;
        foreach (string file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            string copy = Path.Join(folder, Path.GetRelativePath(source, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy, overwrite: true);
        }
    }

    public string Folder { get; }

    public CopiedRun Replace(string file, string old, string text)
    {
        string path = Path.Join(Folder, file);
        string whole = File.ReadAllText(path);
        Assert.That(whole, Does.Contain(old));
        File.WriteAllText(path, whole.Replace(old, text, StringComparison.Ordinal));
        return this;
    }

    public CopiedRun Append(string file, string text)
    {
        File.AppendAllText(Path.Join(Folder, file), text);
        return this;
    }
}
