namespace CouetteValidation.Reports.Content;

/// <summary>One result in each format that standard output can carry. A view computes no physics.</summary>
internal interface IView
{
    /// <summary>For the terminal and for Markdown.</summary>
    IEnumerable<Block> Summary();

    /// <summary>The summary as it goes on a page, which is read from the top.</summary>
    IEnumerable<Block> Markdown() => Summary();

    Json ToJson();

    Sheet ToSheet();
}
