namespace CouetteValidation.Reports;

/// <summary>The forms in which a figure can be written as a file of its own.</summary>
public enum FigureFormat
{
    /// <summary>Vectors, with text that can be edited.</summary>
    Svg,

    /// <summary>A bitmap of 300 dots an inch.</summary>
    Png,

    /// <summary>Vectors, with the font embedded.</summary>
    Pdf,
}
