using System.Text.RegularExpressions;

namespace CouetteValidation.Harness.Formats.Profiles;

/// <summary>
/// Takes a heading apart. Each step removes what it understands from the text and records it. A sign or symbol that is
/// left at the end becomes an objection, so that none is dropped in silence.
/// </summary>
internal sealed partial class HeadingParser
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // Anything longer is prose.
    private const int LongestHeading = 200;

    private const string MetricUnit = @"(?<length>[mc]?m)(?<perSecond>\s*/\s*s(ec)?|[ ._*·]?s(\^?-1)?|ps)?";
    private const string OtherUnit =
        @"(in|inch|inches|ft|feet|[uµμndk]m|microns?)(\s*/\s*(s|h|min))?|[mc]?m\s*/\s*(min|h)|mph|kph|fps|kn|knots?";

    // What is added to or taken from a velocity or a position: a number, Uw, Umax, y0, h.
    private const string Reference =
        @"[0-9.]+|[uv]_?(w|wall|c|cl|b|bulk|max|min|avg|e|0|inf|ref|tau)\+?|[yz]_?(0|1|w|wall|c|min|max)|2?(h|delta)";
    private const string Variable = @"[uvwyzr]\+?|u_?(x|mean)|velocity|position|distance";

    private string text;
    private ColumnHeading heading = new();

    private HeadingParser(string text) => this.text = text;

    public static ColumnHeading Parse(string written)
    {
        if (written.Length > LongestHeading)
            return new ColumnHeading { Name = Names.Squash(written) };
        var parser = new HeadingParser(HeadingSpelling.Simplified(written));
        // The words of a title may be taken for headings, and their punctuation means nothing.
        bool namesVariable = MentionOfVariable().IsMatch(parser.text);
        parser.TakeBrackets();
        parser.TakeUnit();
        parser.TakeLogarithm();
        parser.TakeMagnitude();
        parser.TakeOtherEnd();
        parser.TakeFactor();
        parser.TakeDivisor();
        parser.TakeMarks();
        parser.CheckRest();
        ColumnHeading parsed = parser.heading with { Name = Names.Squash(parser.text) };
        if (namesVariable)
            return parsed;
        // A program's own name for a variable, as in YPAD(I)/H, is scaled like the variable.
        bool isScaledName = parsed.Objection is null && ProgramName().IsMatch(parser.text);
        return parsed with { Objection = null, Divisor = isScaledName ? parsed.Divisor : null, IsPrimed = false };
    }

    private void Object(string why) => heading = heading with { Objection = heading.Objection ?? why };

    /// <summary>Removes the pattern from the text, and says whether it was there.</summary>
    private bool Take(Regex pattern)
    {
        bool isThere = pattern.IsMatch(text);
        text = pattern.Replace(text, "").Trim();
        return isThere;
    }

    private void TakeBrackets()
    {
        for (Match bracket = InnermostBracket().Match(text); bracket.Success; bracket = InnermostBracket().Match(text))
        {
            string before = text[..bracket.Index];
            string after = text[(bracket.Index + bracket.Length)..];
            text = WithoutBracket(before, bracket.Value[1..^1].Trim(), isSquare: bracket.Value[0] == '[') + after;
        }

        text = text.Trim();
    }

    /// <summary>The text up to the end of a bracket, with the bracket recorded, opened or dropped.</summary>
    private string WithoutBracket(string before, string inside, bool isSquare)
    {
        Match unit = WholeUnit().Match(inside);
        if (unit.Success)
        {
            RecordUnit(unit);
            return before.TrimEnd(' ', '/');
        }

        if (EndsInOperator().IsMatch(before))
            return $"{before} {inside}";
        if (WallUnitsRemark().IsMatch(inside))
            return before.TrimEnd(' ', '+') + "+";
        // Velocity[i] is a component, and U(I) is a program's array.
        if (inside.Length == 1 && char.IsLetterOrDigit(inside[0]))
            return isSquare && !before.EndsWith(' ') ? before + inside : before;

        // Velocity (U/Uw) is a definition, and U(y/h) is a function.
        bool isVelocity = StartOfVelocity().IsMatch(before);
        if ((isVelocity ? FormulaOfU() : FormulaOfY()).IsMatch(inside))
            return inside;
        if (MeaningfulRemark().IsMatch(inside))
            return $"{before} {inside}";
        if (FactorRemark().IsMatch(inside))
            Object($"has {InputFile.Quote(inside)} in its heading, which could multiply the values or the unit");
        return before;
    }

    private void TakeUnit()
    {
        Match unit = TrailingUnit().Match(text);
        // U_m is a mean or a maximum.
        bool isSubscript = !unit.Groups["perSecond"].Success && StartOfVelocity().IsMatch(text);
        if (!unit.Success || isSubscript)
            return;
        RecordUnit(unit);
        text = text[..unit.Index];
    }

    private void RecordUnit(Match unit)
    {
        Group length = unit.Groups["length"];
        string perSecond = unit.Groups["perSecond"].Success ? "/s" : "";
        string spelled = length.Success ? length.Value + perSecond : unit.Groups["other"].Value;
        heading = heading with { Unit = spelled.ToLowerInvariant() };
    }

    private void TakeLogarithm()
    {
        if (Take(CommonLogarithm()))
            heading = heading with { LogBase = 10 };
        else if (Take(NaturalLogarithm()))
            heading = heading with { LogBase = E };
        else if (Take(OtherLogarithm()))
            Object("is a logarithm whose base is not given as log10 or ln");
    }

    private void TakeMagnitude() => heading = heading with { IsMagnitude = Take(Magnitude()) };

    private void TakeOtherEnd() => heading = heading with { IsFromOtherEnd = Take(OtherEnd()) };

    private void TakeFactor()
    {
        if (Take(TimesThousand()))
            heading = heading with { Decades = 3 };
        else if (Take(TimesHundred()))
            heading = heading with { Decades = 2 };
    }

    private void TakeDivisor()
    {
        Match division = Division().Match(text);
        if (!division.Success)
            return;
        heading = heading with { Divisor = division.Groups["divisor"].Value };
        text = text[..division.Index];
        if (!text.Any(char.IsLetter))
            Object("is a reciprocal");
    }

    private void TakeMarks()
    {
        if (Arithmetic().IsMatch(text))
            Object("is a sum, a difference or a negative");
        bool isInWallUnits = Take(Plus());
        bool isScaledSomehow = Take(UnnamedScale());
        bool isPrimed = Take(Prime());
        heading = heading with
        {
            IsInWallUnits = isInWallUnits,
            IsScaledSomehow = isScaledSomehow,
            IsPrimed = isPrimed,
        };
    }

    private void CheckRest()
    {
        Match leftOver = LeftOver().Match(text);
        if (leftOver.Success)
            Object($"has {InputFile.Quote(leftOver.Value.Trim())} in its heading, which is not understood");
    }

    [GeneratedRegex(
        @"(?<![a-z])(log|ln|lg|[0-9]x)?([uvwyzr]|u[xyzuvwcb]|u(mean|max|plus)|yplus|eta)(?![a-wyz])"
            + "|vel|speed|position|distance|height|coord|centroid|points",
        AnyCase
    )]
    private static partial Regex MentionOfVariable();

    [GeneratedRegex(@"^[uvxyzr]\w*$", AnyCase)]
    private static partial Regex ProgramName();

    [GeneratedRegex(@"[(\[][^()\[\]]*[)\]]")]
    private static partial Regex InnermostBracket();

    [GeneratedRegex($"^({MetricUnit}|(?<other>{OtherUnit}))$", AnyCase)]
    private static partial Regex WholeUnit();

    [GeneratedRegex($@"(\s+in\s+|[\s,_/]+)({MetricUnit}|(?<other>{OtherUnit}))$", AnyCase)]
    private static partial Regex TrailingUnit();

    [GeneratedRegex(
        @"(^|[-*/^|√(]|(^|[^a-z])(a?log[_ ]?(10|2|e)?|ln|lg|abs|mag|sqrt|sqr|exp|pow)"
            + @"|^(mean|avg|rms|std|var|grad))\s*$",
        AnyCase
    )]
    private static partial Regex EndsInOperator();

    [GeneratedRegex(@"^(\+|plus|(in )?(wall|inner|viscous|plus)[ _-]?units?)$", AnyCase)]
    private static partial Regex WallUnitsRemark();

    [GeneratedRegex(@"^\W*[uvw]|vel|speed", AnyCase)]
    private static partial Regex StartOfVelocity();

    [GeneratedRegex(@"^(?=.*[-+*/^'|])(.*[^a-z])?u([^a-z]|$)", AnyCase)]
    private static partial Regex FormulaOfU();

    [GeneratedRegex(@"^(?=.*[-+*/^'| ])(.*[^a-z])?[yu]([^a-z]|$)", AnyCase)]
    private static partial Regex FormulaOfY();

    [GeneratedRegex("^(rms|r.m.s.|std|variance|fluct.*|magnitude|squared|normali[sz]ed|defect|deficit)$", AnyCase)]
    private static partial Regex MeaningfulRemark();

    [GeneratedRegex(
        @"[%×÷*^]|^[-/x]\s*[0-9]|^/|[0-9]e[-+]?[0-9]|^[0-9.]+\s*[mc]?m\b|^(log|log10|ln)( scale)?$|m2\s*/\s*s",
        AnyCase
    )]
    private static partial Regex FactorRemark();

    [GeneratedRegex(@"^(a?log[_ ]?10|lg)[_ ]*(?=[uyz]|dist|pos)", AnyCase)]
    private static partial Regex CommonLogarithm();

    [GeneratedRegex(@"^(ln|log_?e)[_ ]*(?=[uyz]|dist|pos)", AnyCase)]
    private static partial Regex NaturalLogarithm();

    [GeneratedRegex(@"^a?log[_0-9 ]*(?=[uyz]|dist|pos)", AnyCase)]
    private static partial Regex OtherLogarithm();

    [GeneratedRegex(@"\||^(abs|mag)(?=[ _]*[uvyz])|[ _:-]*(magnitude( of)?|mag$)", AnyCase)]
    private static partial Regex Magnitude();

    [GeneratedRegex(@"^(1(\.0*)?|2?h|2?delta)\s*-\s*(?=[yz]\b)", AnyCase)]
    private static partial Regex OtherEnd();

    [GeneratedRegex(@"^(1000|1e\+?0?3|10\^3)\s*[*x]?\s*(?=[uyz])|\s*[*x]\s*(1000|1e\+?0?3|10\^3)$", AnyCase)]
    private static partial Regex TimesThousand();

    [GeneratedRegex(@"^(100|1e\+?0?2|10\^2)\s*[*x]?\s*(?=[uyz])|\s*[*x]\s*(100|1e\+?0?2|10\^2)$", AnyCase)]
    private static partial Regex TimesHundred();

    [GeneratedRegex(@"\s*/\s*(?<divisor>2(h|d|delta|b)|u_?\*|\p{L}[\w,]*( [a-z]+)*)$", AnyCase)]
    private static partial Regex Division();

    // A hyphen between words, as in x-velocity, is no minus.
    [GeneratedRegex(
        $@"^-|-$|(?<![a-z0-9])(({Variable}|{Reference})\s*[-+]\s*({Reference})|({Reference})\s*[-+]\s*({Variable})"
            + @"|[uvwy]\+?\s*[-+]\s*[uvw])(?![a-z0-9])",
        AnyCase
    )]
    private static partial Regex Arithmetic();

    [GeneratedRegex(@"(?<=\S)\s*\+|(?<=[a-z])[_ -]?plus", AnyCase)]
    private static partial Regex Plus();

    [GeneratedRegex(
        @"(?<=^[uyz])(\^?\*|_?star|_?norm|_?nd)$|normali[sz]ed|dimensionless|non-?dimensional|scaled",
        AnyCase
    )]
    private static partial Regex UnnamedScale();

    [GeneratedRegex("(?<=[uvw])'+", AnyCase)]
    private static partial Regex Prime();

    [GeneratedRegex(
        @"[^\p{L}\p{Nd}\s_.,:;#?&+'()\[\]-]|^[0-9.]+\s*x?\s*(?=[uvyz]\b)|(?<=\b[uvyz])\s*x\s*10+\b"
            + @"|(?<![a-z])(sqrt|sqr|exp|pow|log(10|2)?(?!.?law)|ln|minus|neg)(?![a-z])|^(Δ|delta[ _]?)(?=[uy])",
        AnyCase
    )]
    private static partial Regex LeftOver();
}
