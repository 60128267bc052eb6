namespace CouetteValidation.Reports.Html;

/// <summary>A link to a view of the explorer. What is null takes its default. Script/address.js reads it.</summary>
internal sealed record ViewLink(string? CaseId, string? Model = null)
{
    public ProfileQuantity? Quantity { get; init; }

    public bool IsInWallUnits { get; init; }

    /// <summary>Opens on the profile from which a landmark is taken.</summary>
    public ViewLink To(Observable landmark)
    {
        // A landmark's key starts with that of its profile. The stress ratio has none, and U over the gap shows it.
        string profile = landmark == HeatScore.Nusselt ? ProfileQuantity.Theta.Key : landmark.Key.Split('_')[0];
        ProfileQuantity? quantity = ProfileQuantity.All.FirstOrDefault(each => each.Key == profile);
        return this with
        {
            Quantity = quantity,
            IsInWallUnits = quantity is not null && landmark != RotationLandmarks.Bulk,
        };
    }

    public string Around(string html)
    {
        List<string> parts = [];
        if (CaseId is not null)
            parts.Add($"case={Uri.EscapeDataString(Printable(CaseId))}");
        if (Model is not null)
            parts.Add($"closure={Uri.EscapeDataString(Printable(Model))}");
        if (Quantity is not null)
            parts.Add($"quantity={Quantity.Key}");
        if (IsInWallUnits)
            parts.Add("units=wall");
        return $"<a href=\"#{string.Join("&amp;", parts)}\">{html}</a>";
    }
}
