namespace PiHarness.Input.Tests;

public sealed class YamlTests
{
    [Theory]
    [InlineData("b: 010\na: 1.50\nc: no", "{b=010 a=1.50 c=no}")]
    [InlineData("a: ''\nb: 'null'\nc: \"~\"", "{a= b=null c=~}")]
    [InlineData("a:\r\n  - 1\r  - {b: [2,3]}", "{a=[1 {b=[2 3]}]}")]
    [InlineData("a: &x [1, 2]\nb: *x", "{a=[1 2] b=[1 2]}")]
    [InlineData("a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}", "{a={p=1 q=2} b={q=3 p=1}}")]
    [InlineData("---\na: 1\n---\n", "{a=1}")]
    [InlineData("a: |\n  x\n  \ty", "{a=x\n\ty}")]
    public void Text_and_order_are_kept_as_written(string text, string expected) => Assert.Equal(expected, Show(Parse(text)));

    [Fact]
    public void Keys_and_values_know_their_lines()
    {
        var field = ((Mapping)Parse("# note\na: 1\nb:\n  - x\n  - y")).Fields[1];

        Assert.Equal(new Place("a.yaml", 3), field.Place);
        Assert.Equal([4, 5], ((Sequence)field.Value).Items.Select(item => item.Place.Line));
    }

    [Fact]
    public void An_option_is_the_place_of_all_its_nodes_and_faults()
    {
        var option = new Place("--set sizes");

        Assert.Equal([option, option], ((Sequence)Yaml.Parse("[1, 2]", option)).Items.Select(item => item.Place));
        Assert.Equal(option, Refusal.Says(0, "empty", () => Yaml.Parse("", option)).Place);
    }

    [Theory]
    [InlineData("a: 1\nb: 2\na: 3", 3, "given twice, first on line 1")]
    [InlineData("a: 1\nb:\nc: 2", 2, "'b' has no value")]
    [InlineData("a: ~", 1, "has no value")]
    [InlineData("a: null", 1, "has no value")]
    [InlineData("a:\n  - 1\n  - ~", 3, "has no value")]
    [InlineData("a: 1\n[b]: 2", 2, "a key must be a name")]
    [InlineData("a: !!str 1", 1, "tags")]
    [InlineData("a: 1\n---\nb: 2", 3, "second document")]
    [InlineData("# only a note", 1, "empty")]
    [InlineData("a: 1\nb: { noise: 0,05 }", 2, "decimal comma")]
    [InlineData("a: [0,05]", 1, "Write 0.05")]
    [InlineData("a: [0,5, 1,5]", 1, "Write 0.5")]
    [InlineData("a: {b:1}", 1, "space after the colon")]
    [InlineData("a: *.yaml", 1, "put it in quotes")]
    [InlineData("a: &x [*x]", 1, "alias")]
    [InlineData("a: 1\n<<: 2", 2, "merges mappings only")]
    public void What_would_be_misread_is_refused(string text, int line, string words) =>
        Refusal.Says(line, words, () => Parse(text));

    [Theory]
    [InlineData("a:\n\tb: 1", 2, "tab")]
    [InlineData("a:\n  \tb: 1", 2, "tab")]
    [InlineData("a: 1\nb: 2\nc: 3\nd:\n\t- 1", 5, "tab")]
    [InlineData("a:\n\u00A0\u00A0b: 1", 2, "no-break space")]
    [InlineData("a:\u00A01\nb: 2", 1, "no-break space")]
    [InlineData("```yaml\na: 1\n```", 1, "cannot start any token")]
    [InlineData("a:\n    b: 1\n  c: 2", 3, "indentation")]
    [InlineData("a: 1\nb: [1, 2\nc: 3", 2, "'[' here is not closed")]
    [InlineData("a: 1\nb: { c: &same 1, d: *same }", 2, "Move its key to the end")]
    [InlineData("a: { c: &same [1, 2], d: 1\nb: 2", 1, "'{' here is not closed")]
    [InlineData("a: 'x\nb: 1", 1, "quoted scalar, found unexpected end")]
    [InlineData("a: \"C:\\data\"", 1, "unknown escape character")]
    [InlineData("title: Fig 3: paths", 1, "found invalid mapping")]
    [InlineData("a: 1\n  b: 2", 2, "found invalid mapping")]
    [InlineData("a: 1\nb:2\nc: 3", 2, "did not find expected key")]
    public void Syntax_errors_get_their_line_and_cause(string text, int line, string words) =>
        Refusal.Says(line, words, () => Parse(text));

    [Fact]
    public void A_file_must_hold_a_mapping()
    {
        using var folder = new TempFolder();

        Assert.Equal("{a=1}", Show(Binding.Document.Read(folder.Write("good.yaml", "a: 1"), Checkout.Root, "scenario")));
        Refusal.Says(1, "key: value", () => Binding.Document.Read(folder.Write("list.yaml", "- 1"), Checkout.Root, "scenario"));
    }

    private static Node Parse(string text) => Yaml.Parse(text, "a.yaml");

    private static string Show(Node node) => node switch
    {
        Sequence list => $"[{string.Join(' ', list.Items.Select(Show))}]",
        Mapping mapping => $"{{{string.Join(' ', mapping.Fields.Select(field => $"{field.Key}={Show(field.Value)}"))}}}",
        _ => ((Scalar)node).Text,
    };
}
