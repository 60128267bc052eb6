namespace CouetteValidation.Reports.Content;

/// <summary>
/// Something for whoever writes a report, and not for its readers. It is told to the job's control, and never laid out.
/// </summary>
internal sealed record Advice(Diagnostic Diagnostic) : Block
{
    /// <summary>Nothing if some profile is drawn, or if none is published for these cases.</summary>
    public static IEnumerable<Block> OnProfiles(IReadOnlyList<ReferenceCase> cases)
    {
        string[] published = [.. cases.Where(ReferenceCases.IsBuiltIn).Select(c => c.Id)];
        if (published.Length == 0 || cases.Any(c => c.Profile is not null))
            return [];
        Phrase message =
            $"The report has no measured profiles. {Member("CaseSet.WithStoredProfiles")} brings the published ones.";
        return [new Advice(Codes.NoProfiles.With(message).About(published))];
    }

    /// <summary>What is for a report's readers: what was found, and not how to run the tool differently.</summary>
    public static IEnumerable<Block> RemovedFrom(IEnumerable<Block> blocks) =>
        blocks.Where(block => block is not Advice).Select(WithoutRemedies);

    private static Block WithoutRemedies(Block block) =>
        block switch
        {
            Paragraph paragraph => paragraph with { Text = WithoutRemedy(paragraph.Text) },
            Bullets bullets => new Bullets([.. bullets.Items.Select(WithoutRemedy)]),
            _ => block,
        };

    /// <summary>
    /// A message states its finding first, and may end in a sentence that names the member to change.
    /// </summary>
    private static Phrase WithoutRemedy(Phrase message)
    {
        if (message.Parts.All(part => part.Role != PhraseRole.Member))
            return message;
        int beforeMember = message
            .Parts.TakeWhile(part => part.Role != PhraseRole.Member)
            .Sum(part => part.Text.Length);
        int lastStop = message.ToString().LastIndexOf(". ", StringComparison.Ordinal);
        return lastStop >= 0 && lastStop < beforeMember ? message.Slice(..(lastStop + 1)) : message;
    }
}
