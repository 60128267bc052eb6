using CouetteValidation.Cli;

namespace CouetteValidation.Tests.Support;

/// <summary>The files that `couette data fetch` stored, in the layout of COUETTE_PUBLIC_DATA.</summary>
internal static class FetchedFiles
{
    private static readonly Lazy<string> UsersCopy = new(CopyUsersStore);

    /// <summary>A copy of the user's store, which no test can damage.</summary>
    public static string Folder => UsersCopy.Value;

    /// <summary>A set that is incomplete or damaged is left out, so that its tests are skipped.</summary>
    public static void Copy(ProfileStore store, string target)
    {
        foreach (StoredProfiles set in store.Status().Where(set => set.State == StoredState.Stored))
        {
            string name = set.Name switch
            {
                "experiments" => "profiles",
                "benchmark" => "dns-statistics",
                "pipe" or "rotation" => "flows",
                _ => "heat",
            };
            string folder = Path.Join(target, name);
            Directory.CreateDirectory(folder);
            foreach (string file in Directory.GetFiles(set.Folder))
                File.Copy(file, Path.Join(folder, Path.GetFileName(file)));
        }
    }

    private static string CopyUsersStore()
    {
        string target = Path.Join(AppContext.BaseDirectory, "fetched");
        if (Directory.Exists(target))
            Directory.Delete(target, recursive: true);
        var host = new Host(
            TextWriter.Null,
            TextWriter.Null,
            Environment.GetEnvironmentVariable,
            false,
            false,
            default
        );
        Copy(new ProfileStore(host.DataFolder), target);
        return target;
    }
}
