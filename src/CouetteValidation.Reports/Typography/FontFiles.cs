namespace CouetteValidation.Reports.Typography;

/// <summary>The fonts that are embedded in this library, for the pages and the figures alike.</summary>
internal static class FontFiles
{
    public static byte[] Bytes(bool bold)
    {
        string resource = bold ? "DejaVuSans-Bold.ttf" : "DejaVuSans.ttf";
        using Stream stream = typeof(FontFiles).Assembly.GetManifestResourceStream(resource)!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
