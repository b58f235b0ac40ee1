using static PiHarness.Plugins.Encodings.Traits;

namespace PiHarness.Plugins.Encodings;

/// <summary>
/// Reads the integers between two markers as a cell: its type, its label, its parameters, the link from its direction
/// cell, its link onward, and then one or more links that each name a source. With the 2007 cells, the shortest takes
/// ten integers, markers included. The paper shows its own layout only in a figure.
/// </summary>
internal sealed class MarkerDecoder(MarkerEncoding options, IAnatomy anatomy)
{
    private const double Third = 1.0 / 3;

    private readonly string[] _directions = anatomy.DirectionCells();
    private readonly string[] _sensors = [.. anatomy.Inputs.Select(port => port.Name)];
    private readonly (string Left, string Right) _motors = anatomy.TurnMotors();
    private readonly IReadOnlyList<Trait> _memory = anatomy.CellTraits(), _sigmoid = anatomy.CellTraits("sigmoid");
    private readonly IReadOnlyList<Trait> _link = anatomy.LinkTraits();

    private enum CellRole
    {
        Memory,
        Sigmoid,
        Effector,
    }

    private int DirectLink => 2 + Math.Max(_memory.Count, _sigmoid.Count);

    private int OnwardLink => DirectLink + _link.Count;

    private int FirstSource => OnwardLink + _link.Count;

    private int Shortest => FirstSource + 1 + _link.Count;

    public Network Decode(ReadOnlySpan<double> integers)
    {
        var blocks = Blocks(integers);
        Cover(blocks, CellRole.Memory, options.DirectionsFeedMemories);
        Cover(blocks, CellRole.Sigmoid, options.DirectionsFeedSigmoids);
        var links = new List<Link>();
        blocks.ForEach(block => Wire(block, blocks, links));
        return Effectors.Complete(blocks.ConvertAll(CellOf), links, _motors);
    }

    private static int Among(int count, double position) => Math.Min((int)(position * count), count - 1);

    private List<Block> Blocks(ReadOnlySpan<double> integers)
    {
        var (blocks, start) = (new List<Block>(), -1);
        for (var index = 0; index < integers.Length; index++)
        {
            var remainder = ((int)integers[index] % options.Modulus + options.Modulus) % options.Modulus;
            if (start < 0 && remainder == 1)
            {
                start = index + 1;
            }
            else if (start >= 0 && remainder == 2)
            {
                if (index - start >= Shortest)
                {
                    var positions = Array.ConvertAll(
                        integers[start..index].ToArray(), integer => (integer / MarkerEncoding.Largest + 1) / 2);
                    blocks.Add(NewBlock(blocks, RoleOf(positions[0]), positions, Among(_directions.Length, positions[1])));
                }

                start = -1;
            }
        }

        return blocks;
    }

    private CellRole RoleOf(double type) =>
        type < Third ? CellRole.Memory
        : options.TwoEffectors || Abs(type - 2 * Third) > 0.1 ? CellRole.Sigmoid
        : CellRole.Effector;

    private static Block NewBlock(List<Block> earlier, CellRole role, double[] positions, int direction)
    {
        var prefix = role switch { CellRole.Memory => "M", CellRole.Sigmoid => "S", _ => "E" };
        return new(Numbered(prefix, earlier.Count(block => block.Role == role) + 1), role, positions, direction);
    }

    /// <summary>
    /// The first two constraints: a direction cell that feeds no cell of this role gets a copy of the first one.
    /// </summary>
    private void Cover(List<Block> blocks, CellRole role, bool required)
    {
        for (var direction = 0; required && direction < _directions.Length; direction++)
        {
            if (!blocks.Exists(block => block.Role == role && block.Direction == direction))
            {
                var model = blocks.Find(block => block.Role == role)?.Positions ?? [.. Enumerable.Repeat(0.6, Shortest)];
                double[] copy = [model[0], (direction + 0.5) / _directions.Length, .. model[2..FirstSource]];
                blocks.Add(NewBlock(blocks, role, copy, direction));
            }
        }
    }

    private Cell CellOf(Block block) => block.Role switch
    {
        CellRole.Memory => new(block.Name, _memory.Values(block.Positions.AsSpan(2))),
        CellRole.Sigmoid => new(block.Name, _sigmoid.Values(block.Positions.AsSpan(2))) { Rule = "sigmoid", Layer = 1 },
        _ => Effectors.Named(block.Name, layer: 2),
    };

    private void Wire(Block block, List<Block> blocks, List<Link> links)
    {
        var (positions, isMemory) = (block.Positions, block.Role == CellRole.Memory);
        void Connect(string from, string to, int at)
        {
            var values = _link.Values(positions.AsSpan(at));
            values[Link.Weight] *= !isMemory ? 1 : from == to ? options.SelfWeightScale : options.MemoryWeightScale;
            links.Add(new(Numbered("w", links.Count + 1), from, to, values));
        }

        if (isMemory ? options.DirectionsFeedMemories : block.Role == CellRole.Sigmoid && options.DirectionsFeedSigmoids)
        {
            Connect(_directions[block.Direction], block.Name, DirectLink);
        }

        // Without the third constraint, only a sigmoid whose onward weight lies in the outer half of its range feeds an effector.
        if (isMemory || block.Role == CellRole.Effector || options.SigmoidsFeedEffectors
            || Abs(positions[OnwardLink] - 0.5) > 0.25)
        {
            Connect(block.Name, isMemory ? block.Name : positions[0] < 2 * Third ? Effectors.Left : Effectors.Right, OnwardLink);
        }

        for (var at = FirstSource; at + _link.Count < positions.Length; at += 1 + _link.Count)
        {
            Connect(SourceOf(block, positions[at], blocks), block.Name, at + 1);
        }
    }

    /// <summary>
    /// A third of the values name a sensor. The others name the cell with the nearest label, so a link outlives small changes.
    /// </summary>
    private string SourceOf(Block block, double position, List<Block> blocks)
    {
        if (options.Layered && block.Role == CellRole.Memory)
        {
            return _sensors[Among(_sensors.Length, position)];
        }

        var label = (position - Third) / (1 - Third);
        var nearest = position < Third
            ? null
            : blocks.Where(other => !options.Layered || other.Role < block.Role).MinBy(other => Abs(other.Positions[1] - label));
        return nearest?.Name ?? _sensors[Among(_sensors.Length, position % Third / Third)];
    }

    private sealed record Block(string Name, CellRole Role, double[] Positions, int Direction);
}
