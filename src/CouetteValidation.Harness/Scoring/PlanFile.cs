using System.Text.Json;

namespace CouetteValidation.Harness;

/// <summary>
/// A plan as people write it. Whatever is not understood is refused, since a misspelt limit must not pass.
/// </summary>
internal sealed class PlanFile(string path)
{
    private const string Title = "title";
    private const string Organisation = "organisation";
    private const string Document = "document";
    private const string ModelVersion = "modelVersion";
    private const string IntendedUse = "intendedUse";
    private const string Signatories = "signatories";
    private const string Limits = "limits";
    private const string Role = "role";
    private const string Name = "name";

    private static readonly string[] TextKeys = [Title, Organisation, Document, ModelVersion, IntendedUse];

    private static readonly JsonDocumentOptions AsEditedByHand = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    public void WriteTemplate()
    {
        if (Path.Exists(path))
            throw new InputException($"{path} exists, and a plan never replaces a file. Choose another name.");
        Json template = Json.Of(TextKeys, key => key, _ => "");
        template[Signatories] = ValidationPlan.UsualSignatories.Select(each => new Json
        {
            [Role] = each.Role,
            [Name] = each.Name,
        });
        template[Limits] = new Json();
        OutputFile.Write(path, template.ToBytes(), new FileKind("empty", content => content.Length == 0));
    }

    public ValidationPlan Read()
    {
        string text = InputFile.ReadText(path);
        try
        {
            using var document = JsonDocument.Parse(text, AsEditedByHand);
            return PlanOf(MembersOf(document.RootElement, "the plan", [.. TextKeys, Signatories, Limits]));
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            string line = e is JsonException { LineNumber: { } number } ? Invariant($", line {number + 1}") : "";
            throw new InputException(
                $"{path}{line}: this is not valid JSON. Check its commas and quotes, and that numbers have a decimal "
                    + $"point. {Member("ValidationPlan.WriteTemplate")} writes a plan to start from.",
                e
            );
        }
    }

    private ValidationPlan PlanOf(OrderedDictionary<string, JsonElement> members) =>
        new()
        {
            Title = TextOf(members, Title),
            Organisation = TextOf(members, Organisation),
            Document = TextOf(members, Document),
            ModelVersion = TextOf(members, ModelVersion),
            IntendedUse = TextOf(members, IntendedUse),
            Signatories = members.TryGetValue(Signatories, out JsonElement people) ? SignatoriesOf(people) : [],
            Limits = members.TryGetValue(Limits, out JsonElement limits) ? LimitsOf(limits) : AcceptanceLimits.None,
        };

    /// <summary>Null if it was left empty.</summary>
    private string? TextOf(OrderedDictionary<string, JsonElement> members, string key)
    {
        if (!members.TryGetValue(key, out JsonElement value) || value.ValueKind == JsonValueKind.Null)
            return null;
        if (value.ValueKind != JsonValueKind.String)
            throw Wrong($"{key} is not text. Put it between double quotes.");
        string text = value.GetString()!.Trim();
        return text.Length > 0 ? text : null;
    }

    private List<Signatory> SignatoriesOf(JsonElement list)
    {
        if (list.ValueKind != JsonValueKind.Array)
            throw Wrong("""signatories is not a list. Write it as [{"role": "Reviewer", "name": "…"}].""");
        List<Signatory> signatories = [];
        foreach (JsonElement item in list.EnumerateArray())
        {
            OrderedDictionary<string, JsonElement> members = MembersOf(item, "a signatory", [Role, Name]);
            signatories.Add(new Signatory(TextOf(members, Role) ?? "", TextOf(members, Name) ?? ""));
        }

        return signatories;
    }

    private AcceptanceLimits LimitsOf(JsonElement json)
    {
        AcceptanceLimits limits = AcceptanceLimits.None;
        foreach (var (name, value) in MembersOf(json, Limits, knownKeys: null))
        {
            if (value.ValueKind != JsonValueKind.Number || !value.TryGetDouble(out double percent))
                throw Wrong($"the limit on {InputFile.Quote(name)} is not a number. Give a percentage, such as 3.5.");
            AcceptanceLimits more = InThisFile(() => limits.With(name, percent));
            if (more.Percent.Count == limits.Percent.Count)
                throw Wrong($"the limit on {AcceptanceLimits.Spelling(name)} is given twice. Keep one.");
            limits = more;
        }

        return limits;
    }

    private OrderedDictionary<string, JsonElement> MembersOf(JsonElement json, string what, string[]? knownKeys)
    {
        if (json.ValueKind != JsonValueKind.Object)
            throw Wrong($"{what} is not a JSON object. Write its keys and values between braces.");
        OrderedDictionary<string, JsonElement> members = [];
        foreach (JsonProperty member in json.EnumerateObject())
        {
            if (knownKeys?.Contains(member.Name) == false)
                throw Wrong(Require.Unknown($"key in {what},", member.Name, knownKeys).Phrase);
            if (!members.TryAdd(member.Name, member.Value))
                throw Wrong($"{InputFile.Quote(member.Name)} is given twice. Keep one.");
        }

        return members;
    }

    private AcceptanceLimits InThisFile(Func<AcceptanceLimits> make)
    {
        try
        {
            return make();
        }
        catch (InputException refusal)
        {
            throw Wrong(refusal.Phrase);
        }
    }

    private InputException Wrong(Phrase why) => new($"{path}: {why}");
}
