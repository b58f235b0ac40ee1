namespace PiHarness.Robots.Driving;

/// <summary>Two wheel speeds, in metres per second, held for a time.</summary>
public sealed record Move(double Left, double Right, TimeSpan Duration)
{
    private const double LongestSeconds = 3600;

    private static readonly string[] Verbs = ["forward", "back", "left", "right", "wait"];

    /// <param name="script">Such as "forward 0.5, left 90, wait 2": metres, degrees and seconds.</param>
    public static List<Move> Parse(Scalar script, double speed, double track)
    {
        var steps =
            script.Text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("");
        var moves = steps.Select(step => step.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [var verb, var amount]
            ? (Verb: verb.ToLowerInvariant(), Amount: Numbers.Real(script with { Text = amount }))
            : throw script.Place.Error(
                $"'{step}' is no move. Write them as \"forward 0.5, left 90, wait 2\", with decimal points.")).ToList();
        double Seconds((string Verb, double Amount) move) => move.Verb switch
        {
            _ when move.Amount < 0 =>
                throw script.Place.Error($"'{move.Verb}' needs an amount of 0 or more. Use the opposite move."),
            "forward" or "back" => move.Amount / speed,
            "left" or "right" => move.Amount * Maths.Degree * track / 2 / speed,
            "wait" => move.Amount,
            _ => throw script.Place.Error(Spelling.Unknown("move", move.Verb, Verbs)),
        };

        return moves.Sum(Seconds) <= LongestSeconds
            ? moves.ConvertAll(move => new Move(
                move.Verb switch { "wait" => 0, "back" or "left" => -speed, _ => speed },
                move.Verb switch { "wait" => 0, "back" or "right" => -speed, _ => speed },
                TimeSpan.FromSeconds(Seconds(move))))
            : throw script.Place.Error(
                "these moves would take more than an hour. Check that they are in metres, degrees and seconds.");
    }
}
