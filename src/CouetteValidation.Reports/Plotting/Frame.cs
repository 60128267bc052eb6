using CouetteValidation.Reports.Paper;

namespace CouetteValidation.Reports.Plotting;

/// <summary>A rectangle on a page, in points from the top left.</summary>
internal sealed record Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;
}

/// <summary>The area between a figure's axes, which gives each value its spot on the page.</summary>
internal sealed record Frame(Box Box, Scale X, Scale Y)
{
    // In points: keeps what lies on an axis inside, despite rounding.
    private const double Slack = 0.001;

    public double Across(double place) => Box.Left + Box.Width * X.FractionAt(place);

    public double Down(double place) => Box.Bottom - Box.Height * Y.FractionAt(place);

    /// <summary>Not finite if the point has no place on the axes.</summary>
    public Spot SpotOf(double x, double y) => new(Across(X.Along(x)), Down(Y.Along(y)));

    public bool Holds(Spot spot) =>
        spot.X >= Box.Left - Slack
        && spot.X <= Box.Right + Slack
        && spot.Y >= Box.Top - Slack
        && spot.Y <= Box.Bottom + Slack;

    /// <summary>The stretches of a line that lie inside, each cut where it crosses an edge.</summary>
    public List<List<Spot>> Clip(List<Spot> line)
    {
        List<List<Spot>> stretches = [];
        bool wasInside = false;
        for (int i = 1; i < line.Count; i++)
        {
            Spot from = line[i - 1];
            Spot to = line[i];
            Share across = Share.Between(Box.Left - Slack, Box.Right + Slack, from.X, to.X);
            Share down = Share.Between(Box.Top - Slack, Box.Bottom + Slack, from.Y, to.Y);
            double enters = Max(0, Max(across.Start, down.Start));
            double leaves = Min(1, Min(across.End, down.End));
            if (enters <= leaves)
            {
                if (!wasInside)
                    stretches.Add([Partway(from, to, enters)]);
                stretches[^1].Add(Partway(from, to, leaves));
            }

            wasInside = enters <= leaves && leaves == 1;
        }

        return stretches;
    }

    private static Spot Partway(Spot from, Spot to, double share) =>
        new(from.X + share * (to.X - from.X), from.Y + share * (to.Y - from.Y));

    /// <summary>The part of a step, from 0 at its start to 1 at its end, that lies between two edges.</summary>
    private readonly record struct Share(double Start, double End)
    {
        public static Share Between(double low, double high, double from, double to)
        {
            if (from == to)
                return from >= low && from <= high ? new Share(0, 1) : new Share(1, 0);
            double atLow = (low - from) / (to - from);
            double atHigh = (high - from) / (to - from);
            return new Share(Min(atLow, atHigh), Max(atLow, atHigh));
        }
    }
}
