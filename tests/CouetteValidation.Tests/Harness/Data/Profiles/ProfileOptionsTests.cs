namespace CouetteValidation.Tests.Harness;

internal sealed class ProfileOptionsTests
{
    [Test]
    public void Options_are_equal_if_they_name_the_same_columns()
    {
        var options = new ProfileOptions { K = "4", Uv = "none" };
        ProfileOptions same = new ProfileOptions { Uv = "none", Ww = "7" } with { K = "4", Ww = null };
        Assert.That(same, Is.EqualTo(options));
        Assert.That(same.GetHashCode(), Is.EqualTo(options.GetHashCode()));
        Assert.That(options with { K = "5" }, Is.Not.EqualTo(options));
    }

    [Test]
    public void Later_options_override_only_what_they_give([Values] UUnit speed, [Values] YUnit length)
    {
        var earlier = new ProfileOptions
        {
            K = "4",
            Vv = "5",
            UUnit = speed,
            FromProfile = true,
        };
        var later = new ProfileOptions
        {
            K = "none",
            YUnit = length,
            FromProfile = false,
        };
        Assert.That(earlier.With(later), Is.EqualTo(later with { Vv = "5", UUnit = speed }));
    }
}
