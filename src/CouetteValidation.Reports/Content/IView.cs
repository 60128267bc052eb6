namespace CouetteValidation.Reports.Content;

/// <summary>One result in each format that standard output can carry. A view computes no physics.</summary>
internal interface IView
{
    /// <summary>For the terminal and for Markdown.</summary>
    IEnumerable<Block> Summary();

    /// <summary>What users wrote, which a PDF must not take for mathematics. See <see cref="UsersText"/>.</summary>
    IEnumerable<string> UsersTexts() => [];

    Json ToJson();

    Sheet ToSheet();
}
