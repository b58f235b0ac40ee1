namespace PiHarness.Reference;

/// <summary>The noise of one trial. Each offset is uniform, and is held until a Poisson event replaces it.</summary>
internal sealed class Noise2005(Random random, Settings2005 settings, bool readsFood)
{
    private HeldOffset forward = new(settings.ForwardNoise);
    private HeldOffset left = new(settings.RotationNoise);
    private HeldOffset right = new(settings.RotationNoise);
    private HeldOffset compassLeft = new(settings.SensorNoise);
    private HeldOffset compassRight = new(settings.SensorNoise);
    private HeldOffset beaconLeft = new(settings.SensorNoise);
    private HeldOffset beaconRight = new(settings.SensorNoise);
    private HeldOffset speed = new(settings.SensorNoise);
    private HeldOffset food = new(settings.SensorNoise);

    public Offsets2005 At(double time) => new(
        forward.At(time, random),
        left.At(time, random),
        right.At(time, random),
        compassLeft.At(time, random),
        compassRight.At(time, random),
        beaconLeft.At(time, random),
        beaconRight.At(time, random),
        speed.At(time, random),
        readsFood ? food.At(time, random) : 0);

    private struct HeldOffset(NoiseLevel level)
    {
        private double offset;
        private double nextChange;

        public double At(double time, Random random)
        {
            if (time >= nextChange)
            {
                offset = random.Within(level.Amplitude);
                nextChange = time + (-Math.Log(1 - random.NextDouble()) / level.Rate);
            }

            return offset;
        }
    }
}
