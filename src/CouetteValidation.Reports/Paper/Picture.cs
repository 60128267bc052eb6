using CouetteValidation.Reports.Typography;

namespace CouetteValidation.Reports.Paper;

/// <summary>A rectangle, in points from the top left.</summary>
internal sealed record Area(double Left, double Top, double Width, double Height);

/// <summary>A drawn figure as vectors and text, ready for a page or a file. Lengths are in points.</summary>
internal sealed record Picture(double Width, double Height, IReadOnlyList<Layer> Layers);

/// <summary>Shapes in the order of drawing, of which only the parts inside the clip show, if there is one.</summary>
internal sealed record Layer(Area? Clip, List<Shape> Shapes);

internal abstract record Shape;

/// <summary>Straight segments, open or closed.</summary>
internal sealed record Contour(List<Spot> Corners, bool IsClosed);

/// <summary>Stroked with the pen, or else filled with its colour.</summary>
internal sealed record PathShape(Contour Contour, Pen Pen, bool IsFilled) : Shape;

/// <summary>Stroked with the pen, or else filled with its colour.</summary>
internal sealed record CircleShape(Spot Centre, double Radius, Pen Pen, bool IsFilled) : Shape;

/// <summary>Turned anticlockwise about the start of its baseline.</summary>
internal sealed record TextShape(SetText Text, Spot Start, double Degrees, TextStyle Style) : Shape;
