namespace PiHarness.Tests.Support;

/// <summary>A test on outside data, which is not part of the repository.</summary>
internal sealed class SharedDataFactAttribute : FactAttribute
{
    public SharedDataFactAttribute()
    {
        if (!Directory.Exists(Checkout.Shared("data")))
        {
            Skip = "Needs the outside data in ../shared/data.";
        }
    }
}
