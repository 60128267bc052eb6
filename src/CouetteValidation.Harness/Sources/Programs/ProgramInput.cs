using System.Text;

namespace CouetteValidation.Harness;

/// <summary>What a program reads on its standard input: one case, as one line of JSON.</summary>
internal static class ProgramInput
{
    private const string BulkKey = "bulkVelocity";

    /// <summary>What a program is sent where G is not imposed, as the end of a sentence.</summary>
    public static Phrase InPlaceOfGradient =>
        $"{Condition.Dpdx.Key} as null, and the {Symbols.Uavg} to impose as {BulkKey}";

    /// <summary>G is withheld where Uavg drives the flow, so that no program can impose the wrong one.</summary>
    /// <exception cref="InputException">The case is to be driven by a Uavg that was not measured.</exception>
    public static byte[] Of(ReferenceCase c, Driving driving, IReadOnlyDictionary<string, double> coefficients)
    {
        double? bulk = c.ToFlow(driving).BulkVelocity;
        FlowConditions imposed = bulk is null ? c.Conditions : c.Conditions with { Dpdx = null };
        var json = new Json { ["id"] = c.Id };
        foreach (Condition condition in Condition.RequiredFirst)
            json[condition.Key] = imposed[condition];
        if (bulk is not null)
            json[BulkKey] = bulk;
        foreach (Condition condition in Condition.ShownFor([imposed]).Except(Condition.OfFlow))
            json[condition.Key] = condition.WrittenIn(imposed);
        json["coefficients"] = Json.Of(coefficients, each => each.Key, each => each.Value);

        // A space or a comma then follows every number, so Fortran's list-directed read can take it.
        string[] lines = json.ToString()
            .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return Encoding.UTF8.GetBytes(string.Join(' ', lines) + "\n");
    }
}
