using System.Collections;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace CouetteValidation.Harness;

/// <summary>
/// A JSON object to be written, with its keys in order. It needs no reflection, which keeps start-up short.
/// </summary>
internal sealed class Json : IEnumerable<KeyValuePair<string, object?>>
{
    private readonly List<KeyValuePair<string, object?>> members = [];

    public object? this[string key]
    {
        set => members.Add(new(key, value));
    }

    /// <summary>A top-level object.</summary>
    public static Json Document(Json members, int schemaVersion = 1)
    {
        members.members.Insert(0, new("schemaVersion", schemaVersion));
        return members;
    }

    public static Json Of<T>(IEnumerable<T> items, Func<T, string> key, Func<T, object?> value)
    {
        var json = new Json();
        foreach (T item in items)
            json[key(item)] = value(item);
        return json;
    }

    /// <summary>Each coefficient's value by its name. Outside results have no model, and so none.</summary>
    public static Json Coefficients(TurbulenceModel? model) => Of(model?.Coefficients ?? [], c => c.Name, c => c.Value);

    /// <summary>The member that stands for a choice, as in "meanFlow".</summary>
    public static string KeyOf<T>(T choice)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(choice.ToString());

    /// <param name="convert">Applied to each string and each phrase.</param>
    public byte[] ToBytes(Func<object?, object?>? convert = null)
    {
        var stream = new MemoryStream();
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var writer = new Utf8JsonWriter(stream, options))
            Write(writer, this, convert ?? (value => value));
        stream.WriteByte((byte)'\n');
        return stream.ToArray();
    }

    public override string ToString() => Encoding.UTF8.GetString(ToBytes());

    public IEnumerator<KeyValuePair<string, object?>> GetEnumerator() => members.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static void Write(Utf8JsonWriter writer, object? value, Func<object?, object?> convert)
    {
        switch (value is string or Phrase ? convert(value) : value)
        {
            case double number when double.IsFinite(number):
                // Adding zero turns a negative zero into a plain one.
                writer.WriteNumberValue(number + 0.0);
                break;
            case null or double:
                writer.WriteNullValue();
                break;
            case int whole:
                writer.WriteNumberValue(whole);
                break;
            case long whole:
                writer.WriteNumberValue(whole);
                break;
            case bool flag:
                writer.WriteBooleanValue(flag);
                break;
            case string text:
                writer.WriteStringValue(text);
                break;
            case Phrase phrase:
                writer.WriteStringValue(phrase.ToString());
                break;
            case Enum choice:
                writer.WriteStringValue(Names.Of(choice));
                break;
            case Json json:
                writer.WriteStartObject();
                foreach (var (key, member) in json.members)
                {
                    writer.WritePropertyName(key);
                    Write(writer, member, convert);
                }

                writer.WriteEndObject();
                break;
            default:
                writer.WriteStartArray();
                foreach (object? item in (IEnumerable)value!)
                    Write(writer, item, convert);
                writer.WriteEndArray();
                break;
        }
    }
}
