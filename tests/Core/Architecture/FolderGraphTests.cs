namespace PiHarness.Core.Tests.Architecture;

/// <summary>Shows on made-up projects that the checks of the architecture can fail.</summary>
public sealed class FolderGraphTests
{
    [Theory]
    [InlineData("a/A>b/B b/B>a/A", 2)]
    [InlineData("a/A>b/B b/C>c/D c/E>a/F a/A>d/G", 3)]
    [InlineData("x/a/A>x/b/B x/b/B>x/a/A", 2)]
    [InlineData("a/x/A>b/B b/B>a/y/C", 2)]
    [InlineData("Top>a/A a/A>Shared", 2)]
    [InlineData("a/Top>a/b/B a/b/B>a/Shared", 2)]
    [InlineData("Top>a/A Top>b/B a/A>b/B", 0)]
    [InlineData("a/A>Shared b/B>Shared a/A>b/B", 0)]
    [InlineData("a/A>a/B a/B>a/A", 0)]
    public void Every_step_of_a_cycle_is_found_at_any_depth(string uses, int steps) =>
        Assert.Equal(steps, Graph(uses).Cycles().Count());

    [Fact]
    public void A_rule_names_the_uses_that_break_it() => Assert.Equal(
        ["a/x/A uses c/C", "a/A uses Top"], Graph("a/A>b/y/B a/x/A>c/C a/A>a/x/A a/A>Top ab/D>c/C").UsesBeyond("a", "b"));

    [Theory]
    [InlineData("int _n = B.Size;")]
    [InlineData("B? Make() => null;")]
    [InlineData("Func<object> _make = () => new List<B>();")]
    [InlineData("int _n = 1.Twice();")]
    [InlineData("object _taken = Take(new());")]
    public void A_use_is_seen_in_a_constant_a_signature_a_lambda_or_without_its_name(string member)
    {
        using var project = new TempFolder();
        project.Write("Made.csproj", "<Project />");
        project.Write("a/A.cs", $"class A : Base {{ {member} }}");
        project.Write("Base.cs", "class Base { protected static object Take(B b) => b; }");
        project.Write("b/B.cs", "class B { public const int Size = 1; A _a; }");
        project.Write("b/C.cs", "static class C { public static int Twice(this int n) => 2 * n; }");

        var cycles = new FolderGraph(SourceUses.In(project.Root)).Cycles().ToList();

        Assert.Contains("b -> a: b/B uses a/A", cycles);
        Assert.Contains(cycles, step => step.StartsWith("a -> b: a/A uses b/", StringComparison.Ordinal));
    }

    private static FolderGraph Graph(string uses)
    {
        static SourceType Type(string path) => new(path[..(path.LastIndexOf('/') + 1)], path.Split('/')[^1]);

        return new([.. uses.Split(' ').Select(use => use.Split('>')).Select(ends => new TypeUse(Type(ends[0]), Type(ends[1])))]);
    }
}
