namespace CouetteValidation.Harness;

/// <summary>Finds the options for reading that were set, and have no effect on any of the files.</summary>
internal sealed class IdleOptions
{
    private const string OfTemperature = "temperature";

    private readonly ProfileOptions options;
    private readonly List<string> idle;
    private bool hasSeenFile;

    public IdleOptions(ProfileOptions options)
    {
        this.options = options;
        // That one says what a case's reference profile is for, not how to read a file.
        ProfileOptions forReading = options with { FromProfile = null };
        idle = [.. forReading.Spelled().Where(option => option.Value is not null).Select(option => option.Key)];
    }

    /// <summary>The warning on these files of one run, or null.</summary>
    public static Phrase? In(IEnumerable<ProfileFile> files, ProfileOptions options, string path, bool hasHeat)
    {
        var found = new IdleOptions(options);
        foreach (ProfileFile file in files)
            found.See(file, hasHeat);
        return found.Warning(path);
    }

    public void See(ProfileFile file, bool hasHeat)
    {
        hasSeenFile = true;
        idle.RemoveAll(key => key == OfTemperature ? hasHeat : Affects(key, file));
    }

    /// <summary>Null if every option has an effect.</summary>
    public Phrase? Warning(string path)
    {
        if (idle.Count == 0)
            return null;
        // Each is named, however many there are.
        Phrase names = Joined(", ", idle.Select(ProfileOptions.MemberOf));
        string verb = idle.Count == 1 ? "has" : "have";
        string what = hasSeenFile ? "no such statistic" : "no profile file";
        if (hasSeenFile && idle is [OfTemperature])
            what = "without heat transfer, no temperature";
        return $"{names} {verb} no effect: {what} is read from {path}.";
    }

    private bool Affects(string key, ProfileFile file)
    {
        StatisticColumns columns = file.Statistics;
        if (key == "statistics-unit")
            return columns.HasAny;
        if (key == "stresses" && options.Stresses == StressForm.None)
            return StatisticNames.All.Where(StatisticNames.IsStress).Any(columns.Mentions);
        if (key == "stresses")
            return NormalStresses.All.Any(stress => options.Reads(stress) && columns.Mentions(stress));
        if (StatisticNames.All.FirstOrDefault(each => each.Key == key) is not { } quantity)
            return true;

        // Either the option named the column that is read, or it is "none" and leaves one out.
        if (options.HidesStress(quantity))
            return false;
        bool isSummed = quantity == ProfileQuantity.K && NormalStresses.All.All(columns.Mentions);
        return isSummed || columns.Mentions(quantity);
    }
}
