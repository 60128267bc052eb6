using System.Text.Json;

namespace CouetteValidation.Harness;

/// <summary>
/// A place in a JSON file that the tool wrote. Whatever is missing or of the wrong type is refused by its path.
/// </summary>
internal readonly record struct StoredJson(JsonElement Element, string File, string Where)
{
    private static readonly JsonDocumentOptions AsEditedByHand = new()
    {
        AllowDuplicateProperties = false,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    public StoredJson this[string key] => Optional(key) ?? throw Wrong($"has no '{key}'");

    public IEnumerable<StoredJson> Items
    {
        get
        {
            StoredJson self = Expect(JsonValueKind.Array, "a list");
            return Element
                .EnumerateArray()
                .Select((item, i) => self with { Element = item, Where = Invariant($"{self.Where}[{i}]") });
        }
    }

    /// <summary>An object whose members are all numbers, in the file's order.</summary>
    public KeyValuePair<string, double>[] NamedNumbers
    {
        get
        {
            StoredJson self = Expect(JsonValueKind.Object, "an object");
            return
            [
                .. Element
                    .EnumerateObject()
                    .Select(member => KeyValuePair.Create(member.Name, self.Child(member.Name, member.Value).Number)),
            ];
        }
    }

    public double Number =>
        Element.ValueKind == JsonValueKind.Number && Element.TryGetDouble(out double value) && double.IsFinite(value)
            ? value
            : throw Wrong("is not a finite number");

    public bool IsNull => Element.ValueKind == JsonValueKind.Null;

    public int Integer =>
        Element.ValueKind == JsonValueKind.Number && Element.TryGetInt32(out int value)
            ? value
            : throw Wrong("is not a whole number");

    public bool Boolean =>
        Element.ValueKind is JsonValueKind.True or JsonValueKind.False
            ? Element.GetBoolean()
            : throw Wrong("is neither true nor false");

    public string Text => Expect(JsonValueKind.String, "text").Element.GetString()!;

    /// <summary>Goes by the text, so that a file that is cut short or has a merge conflict can be made again.</summary>
    public static FileKind KindOf(string kind) =>
        new($"a {kind} file", content => StoredKindIn(content) == $"couette-{kind}");

    /// <summary>The kind that a stored file states, such as "couette-baseline". Null for any other file.</summary>
    public static string? StoredKindIn(byte[] content)
    {
        const string Key = "\"kind\"";
        string text = InputFile.Decode(content).TrimStart();
        int key = text.IndexOf(Key, StringComparison.Ordinal);
        // A comment or the mark of a merge conflict may come before the brace.
        if (key < 0 || text is not (['{' or '/', ..] or ['<', '<', ..]))
            return null;
        string? value = text[(key + Key.Length)..].Split('"', 3).ElementAtOrDefault(1);
        return value?.StartsWith("couette-", StringComparison.Ordinal) == true ? value : null;
    }

    /// <summary>Reads a file of one kind, in any version up to the newest that this release knows.</summary>
    public static T Read<T>(string path, string kind, int newestVersion, Phrase maker, Func<StoredJson, T> read) =>
        Parse(InputFile.ReadText(path), path, kind, newestVersion, maker, read);

    /// <summary>The same, from the file's text.</summary>
    public static T Parse<T>(
        string text,
        string path,
        string kind,
        int newestVersion,
        Phrase maker,
        Func<StoredJson, T> read
    )
    {
        try
        {
            using var document = JsonDocument.Parse(text, AsEditedByHand);
            var root = new StoredJson(document.RootElement, path, "");
            int? version =
                root.Element.ValueKind == JsonValueKind.Object ? root.Optional("schemaVersion")?.Integer : null;
            string? storedKind = version is null ? null : root.Optional("kind")?.Element.ToString();
            bool isOtherKind = storedKind is not null && storedKind != $"couette-{kind}";
            if (version > newestVersion && !isOtherKind)
                throw new InputException(
                    Invariant($"{path} has format version {version}, ")
                        + Invariant($"and this release reads up to {newestVersion}. Update couette.")
                );
            if (version is not >= 1 || storedKind != $"couette-{kind}")
                throw new InputException($"{path} is not a {kind} file. Make one with {maker}.");
            return read(root);
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            string line = e is JsonException { LineNumber: { } number } ? Invariant($", line {number + 1}") : "";
            throw new InputException(
                $"{path}{line}: this is not whole, valid JSON, so it is cut short, damaged or no {kind} file. "
                    + $"Restore it, or make a new one with {maker}.",
                e
            );
        }
    }

    /// <summary>Null if the key is absent or null.</summary>
    public StoredJson? Optional(string key) =>
        Expect(JsonValueKind.Object, "an object").Element.TryGetProperty(key, out JsonElement child)
        && child.ValueKind != JsonValueKind.Null
            ? Child(key, child)
            : null;

    /// <summary>The key must be there, though it may be null.</summary>
    public double? NumberOrNull(string key) =>
        Optional(key)?.Number ?? (Element.TryGetProperty(key, out _) ? null : throw Wrong($"has no '{key}'"));

    public T Choice<T>()
        where T : struct, Enum => Names.Parse<T>(Text, $"value of {Where} in {File},");

    public InputException Wrong(string what) =>
        new($"{File}: {(Where.Length == 0 ? "the file" : Where)} {what}. Restore the file, or make it again.");

    private StoredJson Child(string key, JsonElement child) =>
        new(child, File, Where.Length == 0 ? key : $"{Where}.{key}");

    private StoredJson Expect(JsonValueKind kind, string name) =>
        Element.ValueKind == kind ? this : throw Wrong($"is not {name}");
}
