using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;

namespace PiHarness.Cli.Tests.Plugins;

/// <summary>Leaves a plugin's project as 'dotnet build' would, in a fraction of its time.</summary>
internal static class PluginProjects
{
    public const string Folder = "mine", Source = "mine/Mine.cs";

    /// <summary>The equation of the built-in ctrnn, with its time constant under another name.</summary>
    public const string MyCell = """
        [Plugin("my-cell", "A cell")]
        public struct MyCell : ICellRule
        {
            [Parameter("tau", Default = 1, Min = 0.01, Max = 1e6, Evolvable = true, Role = ParameterRole.TimeConstant)]
            public Lanes TauM;
            [Parameter("b", Min = -100, Max = 100, Evolvable = true)] public Lanes Bias;
            [Parameter("v0", Min = -100, Max = 100, Evolvable = true, Role = ParameterRole.InitialState)] public Lanes V0;
            private Lanes _v;
            public Lanes Start() => Sigmoid((_v = V0) + Bias);
            public Lanes Step(Lanes input, Lanes dt) { _v += dt / TauM * (input - _v); return Sigmoid(_v + Bias); }
        }
        """;

    private static readonly MetadataReference[] References =
    [
        .. new[] { "System.Private.CoreLib", "System.Runtime", "System.Collections", "System.Linq" }
            .Select(name => Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, $"{name}.dll"))
            .Append(typeof(IPart).Assembly.Location).Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static UserFolder Build(this UserFolder user, string code)
    {
        user.Write("mine/Mine.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\" />");
        user.Write("mine/obj/project.assets.json", "{}");
        var path = user.Write(
            Source, $"using System.Collections.Generic; using System.Linq; using PiHarness; using static PiHarness.Maths;\n"
                + $"{code}");
        using var source = File.OpenRead(path);
        var tree = CSharpSyntaxTree.ParseText(SourceText.From(source, Encoding.UTF8, SourceHashAlgorithm.Sha256), path: path);
        var output = Directory.CreateDirectory(user["mine/bin/Debug/net10.0"]).FullName;
        using FileStream library = File.Create($"{output}/Mine.dll"), symbols = File.Create($"{output}/Mine.pdb");
        var built = CSharpCompilation.Create("Mine", [tree], References, new(OutputKind.DynamicallyLinkedLibrary))
            .Emit(library, symbols, options: new(debugInformationFormat: DebugInformationFormat.PortablePdb));
        Assert.True(built.Success, string.Join('\n', built.Diagnostics));
        return user;
    }

    /// <summary>With the plugins in a process of their own, which loads the latest build.</summary>
    public static Outcome WithMine(this UserFolder user, string command) =>
        user.Run([.. command.Split(' '), "--plugins", Folder, "--json"]);
}
