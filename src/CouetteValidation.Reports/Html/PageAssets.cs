using System.Reflection;
using System.Text;

namespace CouetteValidation.Reports.Html;

/// <summary>What every page carries: Plotly, our script and the style sheet.</summary>
internal static class PageAssets
{
    private const string ScriptPrefix = "Script.";

    private static readonly Assembly Home = typeof(PageAssets).Assembly;

    public static Stream Open(string name) => Home.GetManifestResourceStream(name)!;

    public static string Text(string name)
    {
        using var reader = new StreamReader(Open(name), Encoding.UTF8);
        return reader.ReadToEnd();
    }

    /// <summary>
    /// The modules as one, since a single file cannot import. Their imports are one line each, and are dropped. Only
    /// the last, start.js, runs anything.
    /// </summary>
    public static string Script()
    {
        const string Start = ScriptPrefix + "start.js";
        List<string> names = [.. Home.GetManifestResourceNames()];
        names.RemoveAll(name => name == Start || !name.StartsWith(ScriptPrefix, StringComparison.Ordinal));
        names.Sort(StringComparer.Ordinal);
        names.Add(Start);

        var script = new StringBuilder();
        foreach (string line in names.SelectMany(name => Text(name).Split('\n')))
        {
            if (!line.StartsWith("import ", StringComparison.Ordinal))
                script.Append(line).Append('\n');
        }

        return script.ToString();
    }
}
