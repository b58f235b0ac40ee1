namespace PiHarness.Robots.Comparing;

/// <summary>One way in which the joints' readings could be exchanged or reversed.</summary>
/// <param name="Places">For each reading, the joint that it really comes from.</param>
/// <param name="Reversed">The readings that run backwards.</param>
/// <param name="Exchanged">Such as "the left and the right wheels". Null if none are.</param>
internal sealed record Wiring(int[] Places, int[] Reversed, string? Exchanged)
{
    public const string Sides = "left and right";

    /// <summary>Several reversed wheels are one mistake, about which way is forward.</summary>
    public int Mistakes => (Exchanged is null ? 0 : 1) + (Reversed.Length == 0 ? 0 : 1);

    /// <summary>The right one first, and then by their number of mistakes.</summary>
    public static IEnumerable<Wiring> AllOf(Kinematics kinematics)
    {
        var (joints, wheels) = (Enumerable.Range(0, kinematics.Joints.Count).ToArray(), kinematics.Wheels);
        int[] With(string word) => Array.FindAll(wheels, wheel => kinematics.Joints[wheel].Name.Split('-').Contains(word));
        int[] Mirrored(string one, string other) => Array.ConvertAll(joints, joint =>
        {
            var words = kinematics.Joints[joint].Name.Split('-').Select(word => word == one ? other : word == other ? one : word);
            return wheels.Contains(joint)
                ? wheels.FirstOrDefault(twin => kinematics.Joints[twin].Name == string.Join('-', words), joint)
                : joint;
        });

        (int[] Places, string? Name)[] exchanges =
        [
            (joints, null), (Mirrored("left", "right"), Sides), (Mirrored("front", "rear"), "front and rear"),
            .. from one in wheels
               from other in wheels
               where one < other
               select (Array.ConvertAll(joints, joint => joint == one ? other : joint == other ? one : joint),
                   (string?)$"{kinematics.NameOf(one)} and {kinematics.NameOf(other)}"),
        ];
        int[][] reversals =
        [
            [], kinematics.Steering, .. joints.Select(joint => new[] { joint }), With("left"), With("right"), With("front"),
            With("rear"), wheels,
        ];

        // Joints that share one sensor go together.
        bool KeepsShared(Wiring wiring) =>
            joints.All(one => joints.All(other => kinematics.Sources[one] != kinematics.Sources[other]
            || (wiring.Reversed.Contains(one) == wiring.Reversed.Contains(other)
                && kinematics.Sources[wiring.Places[one]] == kinematics.Sources[wiring.Places[other]])));
        return exchanges.SelectMany(
            exchange => reversals.Select(reversed => new Wiring(exchange.Places, reversed, exchange.Name)))
            .Where(KeepsShared).OrderBy(wiring => wiring.Mistakes).ThenBy(wiring => wiring.Reversed.Length > 0);
    }
}
