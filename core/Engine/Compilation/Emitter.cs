using System.Reflection.Emit;

namespace PiHarness.Engine.Compilation;

/// <summary>Runs part of a formula over some rows, of which there is at least one.</summary>
/// <param name="carried">Memory for the values that a later piece needs.</param>
internal unsafe delegate void Piece(nint* rows, nint* end, Lanes* constants, Lanes* carried);

/// <param name="Carried">How many values the pieces hand on. Where there are several, run one row at a time.</param>
internal sealed record Code(Piece[] Pieces, int Carried);

/// <summary>Turns ordered instructions into methods, which the runtime then compiles.</summary>
internal sealed unsafe class Emitter
{
    /// <summary>The runtime keeps only some thousand values of a method in registers, its own among them.</summary>
    private const int LongestPiece = 600;

    /// <summary>A value from memory stays in its register if it is needed again within this many instructions.</summary>
    private const int Reach = 8;

    /// <summary>
    /// Where eight lanes take several hardware vectors, a short formula runs them side by side, to fill its waits. A longer one
    /// has enough other work for that and too few registers, so it loops over them.
    /// </summary>
    private const int MaxSideBySide = 230;

    /// <summary>Two rows of a longer formula run out of registers, and are slower than one after the other.</summary>
    private const int MaxPaired = 150;

    private const short Rows = 1, End = 2, Constants = 3, Carried = 4;

    private readonly Formula _formula;
    private readonly InstructionSet _set;
    private readonly List<Instruction> _order;
    private readonly int _rounds, _rows;
    private readonly Dictionary<Instruction, int> _lastUse = [];
    private readonly Dictionary<int, int> _carried = [];

    private Emitter(Formula formula, InstructionSet set, int rows)
    {
        (_formula, _set, _rows) = (formula, set, rows);
        _rounds = formula.Operations > MaxSideBySide ? sizeof(Lanes) / set.Bytes : 1;
        var slices = _rows * sizeof(Lanes) / set.Bytes / _rounds;
        _order = [..
            from node in InstructionScheduler.Order(formula, slices)
            from slice in Enumerable.Range(0, slices)
            select new Instruction(node, slice)];
        foreach (var (position, (node, slice)) in _order.Index())
        {
            Array.ForEach(formula.Nodes[node].Operands, operand => _lastUse[new(operand, slice)] = position);
        }
    }

    /// <summary>Where one hardware vector holds all eight lanes, two rows side by side can fill each other's waits.</summary>
    public static bool CanPair(Formula formula, InstructionSet set) =>
        set.Bytes == sizeof(Lanes) && formula.Operations <= MaxPaired;

    /// <param name="inPairs">Only if it <see cref="CanPair"/>. A last row without a partner is paired with itself.</param>
    public static Code Compile(Formula formula, InstructionSet set, bool inPairs)
    {
        var emitter = new Emitter(formula, set, inPairs ? 2 : 1);
        var chunks = emitter._order.Chunk(LongestPiece);
        Piece[] pieces = [.. chunks.Select((piece, index) => emitter.Emit(piece, index * LongestPiece + piece.Length))];
        return new(pieces, emitter._carried.Count);
    }

    /// <param name="end">The position of the first instruction after this piece.</param>
    private Piece Emit(Instruction[] piece, int end)
    {
        // A delegate with a target is called directly; one without goes through a stub.
        Type[] parameters = [typeof(object), typeof(nint*), typeof(nint*), typeof(Lanes*), typeof(Lanes*)];
        var method = new DynamicMethod($"Step{_order.Count}", null, parameters, typeof(Emitter).Module, skipVisibility: true)
        {
            InitLocals = false,
        };
        var il = method.GetILGenerator();
        var regions = Enumerable.Range(0, _rows * _formula.Regions).Select(_ => il.DeclareLocal(typeof(nint))).ToList();
        var locals = new Dictionary<Instruction, LocalBuilder>();
        var held = new Dictionary<Instruction, LocalBuilder>();
        var done = 0;

        var nextRow = il.DefineLabel();
        il.MarkLabel(nextRow);
        foreach (var (index, region) in regions.Index())
        {
            if (index == _formula.Regions)
            {
                StepBackIfNoRowIsLeft();
            }

            il.Emit(OpCodes.Ldarg, Rows);
            il.Emit(OpCodes.Ldind_I);
            il.Emit(OpCodes.Stloc, region);
            il.Emit(OpCodes.Ldarg, Rows);
            Offset(sizeof(nint));
            il.Emit(OpCodes.Starg, Rows);
        }

        var nextRound = il.DefineLabel();
        il.MarkLabel(nextRound);
        while (done < piece.Length)
        {
            Perform(piece[done++]);
        }

        if (_rounds > 1)
        {
            RepeatForNextSlice();
        }

        il.Emit(OpCodes.Ldarg, Rows);
        il.Emit(OpCodes.Ldarg, End);
        il.Emit(OpCodes.Blt_Un, nextRow);
        il.Emit(OpCodes.Ret);
        return method.CreateDelegate<Piece>(_set);

        void StepBackIfNoRowIsLeft()
        {
            var isLeft = il.DefineLabel();
            il.Emit(OpCodes.Ldarg, Rows);
            il.Emit(OpCodes.Ldarg, End);
            il.Emit(OpCodes.Blt_Un, isLeft);
            il.Emit(OpCodes.Ldarg, Rows);
            Offset(-_formula.Regions * sizeof(nint));
            il.Emit(OpCodes.Starg, Rows);
            il.MarkLabel(isLeft);
        }

        // Regions start on a multiple of 64 bytes, so the last slice is done when the first pointer is on one again.
        void RepeatForNextSlice()
        {
            foreach (var region in regions)
            {
                il.Emit(OpCodes.Ldloc, region);
                Offset(_set.Bytes);
                il.Emit(OpCodes.Stloc, region);
            }

            il.Emit(OpCodes.Ldarg, Carried);
            Offset(_set.Bytes);
            il.Emit(OpCodes.Starg, Carried);
            il.Emit(OpCodes.Ldloc, regions[0]);
            il.Emit(OpCodes.Ldc_I4, sizeof(Lanes) - 1);
            il.Emit(OpCodes.And);
            il.Emit(OpCodes.Brtrue, nextRound);
        }

        void Perform(Instruction instruction)
        {
            var node = _formula.Nodes[instruction.Node];
            if (node.Operation == Operation.Store)
            {
                Save(instruction, instruction with { Node = node.A });
                return;
            }

            _set.Emit(il, node, operand => Push(instruction with { Node = operand }));
            il.Emit(OpCodes.Stloc, locals[instruction] = il.DeclareLocal(_set.Doubles));
            if (_lastUse[instruction] >= end)
            {
                _carried.TryAdd(instruction.Node, _carried.Count);
                Save(instruction, instruction);
            }
        }

        void Save(Instruction place, Instruction value)
        {
            Address(place);
            Push(value);
            il.Emit(OpCodes.Stobj, _set.Doubles);
        }

        void Push(Instruction value)
        {
            if (locals.TryGetValue(value, out var local))
            {
                il.Emit(OpCodes.Ldloc, local);
                return;
            }

            value = Canonical(value);
            if (held.Remove(value, out local))
            {
                il.Emit(OpCodes.Ldloc, local);
            }
            else
            {
                // Volatile, or the runtime would hold it in a register for its next use, however far off, and then spill that.
                Address(value);
                il.Emit(OpCodes.Volatile);
                il.Emit(OpCodes.Ldobj, _set.Doubles);
            }

            if (Reads(piece.AsSpan(done, Math.Min(Reach, piece.Length - done)), value))
            {
                il.Emit(OpCodes.Stloc, held[value] = il.DeclareLocal(_set.Doubles));
                il.Emit(OpCodes.Ldloc, held[value]);
            }
        }

        void Address(Instruction place)
        {
            var node = _formula.Nodes[place.Node];
            var (row, bytes) = Math.DivRem(place.Slice * _set.Bytes, sizeof(Lanes));
            if (node.Operation is Operation.Load or Operation.Store)
            {
                il.Emit(OpCodes.Ldloc, regions[row * _formula.Regions + node.Region]);
            }
            else
            {
                il.Emit(OpCodes.Ldarg, node.Operation == Operation.Constant ? Constants : Carried);
            }

            Offset(node.Operation switch
            {
                Operation.Constant => node.Number * _set.Bytes,
                Operation.Load or Operation.Store => node.Number * sizeof(Lanes) + bytes,
                _ => _carried[place.Node] * sizeof(Lanes) + bytes,
            });
        }

        void Offset(int bytes)
        {
            il.Emit(OpCodes.Ldc_I4, bytes);
            il.Emit(OpCodes.Add);
        }
    }

    /// <summary>A constant is the same in every slice.</summary>
    private Instruction Canonical(Instruction value) =>
        _formula.Nodes[value.Node].Operation == Operation.Constant ? value with { Slice = 0 } : value;

    private bool Reads(ReadOnlySpan<Instruction> instructions, Instruction value)
    {
        foreach (var (node, slice) in instructions)
        {
            var (_, a, b, c, _, _) = _formula.Nodes[node];
            if ((a == value.Node || b == value.Node || c == value.Node) && Canonical(value with { Slice = slice }) == value)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>One node, for one hardware vector's share of the lanes in a row, or in a pair of rows.</summary>
    private readonly record struct Instruction(int Node, int Slice);
}
