using PiHarness.Engine;

namespace PiHarness.Robots.Driving;

/// <summary>A plugin's odometer, whose exceptions name the plugin.</summary>
public sealed class NamedOdometer(Named<IOdometer> plugin) : IOdometer
{
    public void Begin(Drivetrain drivetrain) => plugin.Call(odometer => odometer.Begin(drivetrain));

    public Pose? Update(double time, WheelCounts counts) => plugin.Call(odometer => odometer.Update(time, counts));
}
