using System.ComponentModel;

namespace CouetteValidation.Reports;

/// <summary>For a program that prints messages, which may quote a user's file.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TerminalText
{
    /// <summary>The text on one line, with each character that could steer a terminal written as its code.</summary>
    public static string Printable(string text) => SafeText.Printable(text);
}
