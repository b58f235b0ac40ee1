using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Passes;

/// <summary>A part of a step that is done for all agents before the next begins.</summary>
internal abstract class Pass
{
    public abstract void Run(LiveFrames live);

    /// <summary>Whether it may change a slot of the frame.</summary>
    public virtual bool MayWrite(int slot) => true;
}
