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

    public static string Controls(RunScope scope) =>
        Text("explorer.html")
            .Replace(
                "            <!-- PageAssets puts a button for each quantity here. -->\n",
                string.Concat(Buttons(scope)),
                StringComparison.Ordinal
            );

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

        string entries = string.Concat(ProfileQuantity.All.Select(EntryOf));
        return script.Replace("    // PageAssets puts an entry for each profile quantity here.\n", entries).ToString();
    }

    private static IEnumerable<string> Buttons(RunScope scope)
    {
        foreach (ProfileQuantity quantity in scope.Profiles)
            yield return Button(quantity.Key, SymbolOf(quantity));
        if (scope.HasHeat)
            yield return Button("prt", "Pr<sub>t</sub>");
        yield return Button("nut", "ν<sub>t</sub>");
    }

    /// <summary>The script draws the shear stress with its sign turned.</summary>
    private static string SymbolOf(ProfileQuantity quantity) =>
        quantity == ProfileQuantity.Uv ? $"−{quantity}" : quantity.Symbol;

    private static string Button(string key, string symbol) =>
        $"            <label><input type=\"radio\" name=\"quantity\" id=\"quantity-{key}\" "
        + $"value=\"{key}\" />{symbol}</label>\n";

    private static string EntryOf(ProfileQuantity quantity)
    {
        string unit = quantity.PhysicalUnit.Label;
        string power = Given(Log2(quantity.WallUnit(uTau: 2, nu: 1))).ToString();
        return $"    {quantity.Key}: {{ symbol: \"{SymbolOf(quantity)}\", unit: \"{unit}\", power: {power} }},\n";
    }
}
