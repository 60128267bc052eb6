using System.Text;

namespace CouetteValidation.Reports.Html;

/// <summary>
/// A smooth series of numbers as a short text, which lets a page hold a thousand flows. Script/packing.js reads it.
/// </summary>
/// <remarks>
/// Each number is rounded to a whole multiple of a step. What is written is its second difference, which is small:
/// doubled, with the sign in the lowest bit, and then five bits to a letter, the lowest first. A letter from the second
/// half of the alphabet says that another follows. A full stop stands for a missing number.
/// </remarks>
internal static class PackedSeries
{
    private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
    private const int Radix = 32;
    private const char Missing = '.';

    public static string Of(ReadOnlySpan<double> values, double step)
    {
        var text = new StringBuilder(3 * values.Length);
        long last = 0;
        long lastRise = 0;
        foreach (double value in values)
        {
            if (!double.IsFinite(value))
            {
                text.Append(Missing);
                continue;
            }

            long steps = (long)Round(value / step);
            long rise = steps - last;
            long bend = rise - lastRise;
            long rest = bend < 0 ? -2 * bend - 1 : 2 * bend;
            for (; rest >= Radix; rest /= Radix)
                text.Append(Alphabet[Radix + (int)(rest % Radix)]);
            text.Append(Alphabet[(int)rest]);
            last = steps;
            lastRise = rise;
        }

        return text.ToString();
    }
}
