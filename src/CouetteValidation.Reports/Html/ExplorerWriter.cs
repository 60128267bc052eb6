using System.Text;
using System.Text.Json;
using CouetteValidation.Reports.Figures;

namespace CouetteValidation.Reports.Html;

/// <summary>The explorer: its controls, and as many of its cases as there is room for.</summary>
internal sealed class ExplorerWriter(Explorer explorer, Respelling respelling)
{
    /// <summary>Takes at most some bytes, unless one case alone is larger.</summary>
    public string ToHtml(int room, CancellationToken cancellation)
    {
        string setup = DataIsland.Of(WriteSetup);
        room -= Encoding.UTF8.GetByteCount(PageAssets.Controls(RunScope.WithHeat) + setup);

        SortedList<int, string> cases = [];
        bool hasHeat = false;
        foreach (ExploredCase c in explorer.Cases)
        {
            cancellation.ThrowIfCancellationRequested();
            CaseContent content = c.Content();
            string html = CaseOf(c, content);
            room -= Encoding.UTF8.GetByteCount(html);
            if (room < 0 && cases.Count > 0)
                break;
            cases.Add(c.Place, html);
            hasHeat |= content.Models.Any(flow => flow.Curves.Conditions.Heating is not null);
        }

        string controls = PageAssets.Controls(RunScope.Of(hasHeat));
        return $"{NoteOn(cases.Count)}<div id=\"explorer\">{setup}\n{controls}{string.Concat(cases.Values)}</div>\n";
    }

    private string NoteOn(int shownCases)
    {
        if (shownCases == explorer.CaseCount)
            return "";
        string share = Invariant($"{shownCases} of the {explorer.CaseCount} cases");
        return $"<p>To keep it small, this page has the profiles of {share}: {explorer.Choice}.</p>\n";
    }

    private void WriteSetup(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteIfTrue("isOverFriction", explorer.IsOverFriction);
        if (explorer.FirstCase is { } id)
            json.WriteString("firstCase", Printable(id));
        if (explorer.FirstQuantity is { } quantity)
            json.WriteString("firstQuantity", quantity.Key);
        json.WriteStartArray("models");
        foreach (ExploredModel model in explorer.Models)
        {
            json.WriteStartObject();
            json.WriteString("name", Printable(model.Name));
            json.WriteString("colour", FigureJson.ColourOf(model.Ink));
            json.WriteString("dash", FigureJson.NameOf(Palette.DashOf(model.Ink)));
            json.WriteNumber("marker", model.Ink.Index);
            json.WriteBoolean("isChosen", model.IsChosen);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private string CaseOf(ExploredCase c, CaseContent content)
    {
        var details = new StringBuilder();
        var writer = new BlockWriter(details, explorer: null);
        foreach (Block block in respelling.Of(content.Details))
            writer.Write(block);
        string curves = DataIsland.Of(json => new CaseJson(json, respelling).Write(content));
        string names = $"data-case=\"{Markup.Escaped(c.Id)}\" data-label=\"{Markup.Escaped(c.Label)}\"";
        return $"<div hidden {names}>{curves}<template>{details}</template></div>\n";
    }
}
