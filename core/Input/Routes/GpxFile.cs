using System.Globalization;
using System.Xml;
using static System.FormattableString;

namespace PiHarness.Input;

/// <summary>Reads the tracks of GPX 1.0 or 1.1, each in metres east and north of its first point.</summary>
internal sealed class GpxFile(XmlReader xml, RouteCollector routes)
{
    /// <summary>The Earth's mean radius in metres.</summary>
    private const double Radius = 6_371_008.8;

    private readonly List<(double Latitude, double Longitude, double Seconds, int Line)> points = [];
    private readonly HashSet<string> names = [];
    private DateTimeOffset? start;

    private Place Place => routes.Place with { Line = ((IXmlLineInfo)xml).LineNumber };

    public static void Read(RouteCollector routes)
    {
        using var text = TextBlocks.Open(routes.Place.File);
        try
        {
            using var xml = XmlReader.Create(text, new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null });
            new GpxFile(xml, routes).ReadTracks();
        }
        catch (XmlException fault)
        {
            // The parser's words on a DOCTYPE tell a programmer how to allow it.
            throw (routes.Place with { Line = fault.LineNumber }).Error(fault.Message.Contains("DTD", StringComparison.Ordinal)
                ? "GPX has no DOCTYPE, and none is read. Remove it."
                : "this is not well-formed XML. Export the file again. "
                    + $"({fault.Message[..Math.Min(fault.Message.Length, 200)]})");
        }
    }

    private void ReadTracks()
    {
        routes.HasUnit(Unit.Find(Quantity.Length, "m")!);
        routes.Note("Degrees are turned into metres east and north of each track's first point. Heights are not used.");
        var (others, breaks, name, isInTrack) = (0, 0, "", false);
        while (xml.Read())
        {
            switch (xml.NodeType, xml.Depth, xml.LocalName)
            {
                case (XmlNodeType.Element, 0, not "gpx"):
                    throw Place.Error($"this is no GPX file: it starts with {Excerpt.Of(xml.Name)}. Export it as GPX.");
                case (XmlNodeType.Element, 1, var kind):
                    (name, isInTrack, others) = ("", kind == "trk", others + (kind is "wpt" or "rte" ? 1 : 0));
                    break;
                case (XmlNodeType.Element, 2, "name") when isInTrack:
                    name = Text();
                    break;
                case (XmlNodeType.Element, 2, "trkseg") when points.Count > 0:
                    breaks++;
                    break;
                case (XmlNodeType.Element, 3, "trkpt") when isInTrack:
                    points.Add((Degrees("lat", 90), Degrees("lon", 360), double.NaN, Place.Line));
                    routes.RefuseTooMany(points.Count, Place.Line);
                    break;
                case (XmlNodeType.Element, 4, "time") when isInTrack && points.Count > 0:
                    points[^1] = points[^1] with { Seconds = Seconds() };
                    break;
                case (XmlNodeType.EndElement, 1, "trk"):
                    FinishTrack(name);
                    break;
                case (_, > Limits.YamlDepth, _):
                    throw Place.Error(Invariant($"this is nested deeper than the limit of {Limits.YamlDepth}. Export it again."));
            }
        }

        if (breaks > 0)
        {
            routes.Note(Invariant($"A straight line crosses each break between a track's segments. There are {breaks:N0}."));
        }

        if (others > 0)
        {
            routes.Note(Invariant($"Waypoints and planned routes belong to no track, and are left out: {others:N0}."));
        }
    }

    private string Text() => xml.IsEmptyElement || !xml.Read() ? "" : xml.Value.Trim();

    private double Degrees(string attribute, double most) =>
        double.TryParse(xml.GetAttribute(attribute), NumberStyles.Float, CultureInfo.InvariantCulture, out var degrees)
        && Math.Abs(degrees) <= most
            ? degrees
            : throw Place.Error($"this point's '{attribute}' is {Excerpt.Of(xml.GetAttribute(attribute))}. "
                + "Give it in degrees, as in 45.27.");

    private double Seconds()
    {
        var text = Text();
        if (!DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time))
        {
            return text == ""
                ? double.NaN
                : throw Place.Error($"{Excerpt.Of(text)} is no time. Write it as 2020-12-18T06:15:50Z.");
        }

        start ??= time;
        return (time - start.Value).TotalSeconds;
    }

    private void FinishTrack(string name)
    {
        var number = Invariant($"{names.Count + 1}");
        for (name = name == "" ? number : name; !names.Add(name);)
        {
            name = $"{name} ({number})";
        }

        var isTimed = points.TrueForAll(point => !double.IsNaN(point.Seconds));
        if (!isTimed && points.Exists(point => !double.IsNaN(point.Seconds)))
        {
            routes.Note($"Some points of {Excerpt.Of(name)} have no time, so none of its times is used.");
        }

        var (track, origin) = (routes.Add(name, isTimed, points.Count), points.FirstOrDefault());
        foreach (var (index, point) in points.Index())
        {
            var east = Math.IEEERemainder(point.Longitude - origin.Longitude, 360) * Maths.Cos(origin.Latitude * Maths.Degree);
            var north = point.Latitude - origin.Latitude;
            track.Add(Radius * Maths.Degree * east, Radius * Maths.Degree * north, isTimed ? point.Seconds : index, point.Line);
        }

        start = null;
        points.Clear();
    }
}
