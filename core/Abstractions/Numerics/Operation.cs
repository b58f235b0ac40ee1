namespace PiHarness;

/// <summary>All that a step is made of. Each is exactly rounded, so it gives the same bits on every processor.</summary>
internal enum Operation
{
    Add,
    Subtract,
    Multiply,
    Divide,
    MultiplyAdd,
    Sqrt,
    Floor,

    // A comparison and a choice: the first operand, unless the second is smaller, or larger.
    Min,
    Max,

    // A truth value is all ones or all zeros.
    Less,
    LessOrEqual,
    Equal,
    Select,

    // These take a double's bits as a whole number. A shift's count is an ordinary number, and a constant.
    And,
    AndNot,
    Or,
    Xor,
    AddBits,
    SubtractBits,
    MultiplyBits,
    ShiftLeft,
    ShiftRight,

    // Only a recorded step has these.
    Constant,
    Load,
    Copy,
    Store,
}
