namespace PiHarness.Reference;

/// <summary>The two ways to fill the gaps in Haferlach et al. (2007) under which the published network homes.</summary>
public enum Reading2007
{
    /// <summary>τ divides only the leak, the memory's bias has the other sign, and the turn is left − right in radians.</summary>
    Proportional,

    /// <summary>Eqns 4 and 5 as printed, and the sharpest turn towards the stronger effector.</summary>
    Literal,
}
