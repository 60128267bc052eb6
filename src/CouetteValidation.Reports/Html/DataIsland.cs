using System.Buffers;
using System.Text;
using System.Text.Json;

namespace CouetteValidation.Reports.Html;

/// <summary>JSON inside a page, for its script to read.</summary>
internal static class DataIsland
{
    /// <summary>The default encoder escapes the angle brackets, so no text can end the element.</summary>
    public static string Of(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
            write(json);
        return $"<script type=\"application/json\">{Encoding.UTF8.GetString(buffer.WrittenSpan)}</script>";
    }

    public static void WriteIfFinite(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
            json.WriteNumber(name, number);
    }

    public static void WriteIfTrue(this Utf8JsonWriter json, string name, bool flag)
    {
        if (flag)
            json.WriteBoolean(name, flag);
    }

    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
            json.WriteStringValue(Printable(text));
        json.WriteEndArray();
    }
}
