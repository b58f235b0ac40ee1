namespace PiHarness.Host.Robots;

/// <summary>A plugin's odometer, whose exceptions name the plugin.</summary>
public sealed class BlamedOdometer(Named<IOdometer> plugin) : IOdometer
{
    public void Begin(Drivetrain drivetrain) => plugin.Call(odometer => odometer.Begin(drivetrain));

    public Pose? Update(double time, WheelCounts counts) => plugin.Call(odometer => odometer.Update(time, counts));
}
