namespace PiHarness;

/// <summary>The <c>hardware</c> kind, as the far end of a line: a simulated robot that speaks a real one's bytes.</summary>
public interface IEmulator
{
    /// <summary>Called once. The robot stands at the origin and faces along x.</summary>
    /// <param name="key">The root of all its randomness.</param>
    void Start(StreamKey key);

    /// <summary>Takes bytes that have just arrived. Time never goes backwards from one call to the next.</summary>
    void Receive(ReadOnlySpan<byte> bytes, TimeSpan now, IReplies replies);

    GroundTruth Observe(TimeSpan now);

    void Place(Obstacle obstacle);
}

/// <summary>Where an emulator sends its bytes. They arrive in the order in which they were sent.</summary>
public interface IReplies
{
    void Send(ReadOnlySpan<byte> bytes, TimeSpan at);
}

/// <param name="Collided">Whether the robot has ever touched an obstacle.</param>
public readonly record struct GroundTruth(Pose Pose, bool Collided);

/// <summary>An upright cylinder, in metres.</summary>
public readonly record struct Obstacle(double X, double Y, double Radius);
