using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PiHarness.Reporting.Plots;

/// <summary>A figure in both its forms.</summary>
internal sealed record Rendering(byte[] Svg, byte[] Png, int Width, int Height, bool HasForeignLetters)
{
    private static readonly JsonSerializerOptions Exact =
        new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    /// <summary>The code that draws. The id of a module changes with any of its bytes, and the fonts are among ours.</summary>
    private static readonly Lazy<Guid[]> Painters = new(() => Array.ConvertAll(
        [
            typeof(Rendering), typeof(Figure),
            typeof(ScottPlot.Plot), typeof(SkiaSharp.SKCanvas), typeof(Microsoft.Msagl.Core.Layout.Node),
        ],
        type => type.Module.ModuleVersionId));

    /// <summary>Draws the figure, unless the cache has it.</summary>
    public static Rendering Of(Figure figure, ICache? cache, Func<Figure, Rendering> draw)
    {
        if (cache is null)
        {
            return draw(figure);
        }

        var facts = JsonSerializer.SerializeToUtf8Bytes<object[]>([Painters.Value, figure.GetType().Name, figure], Exact);
        var key = Convert.ToHexStringLower(SHA256.HashData(facts), 0, 16);
        if (cache.Find(key) is { } kept)
        {
            return JsonSerializer.Deserialize<Rendering>(kept)!;
        }

        var drawn = draw(figure);
        cache.Keep(key, JsonSerializer.SerializeToUtf8Bytes(drawn));
        return drawn;
    }
}
