namespace Vcvrp.Dispatch.Intake;

public enum Outcome
{
    /// <summary>Stored. If it concerns a wave, a plan follows.</summary>
    Accepted,

    /// <summary>Seen before. For a batch or a replan, the wave's plan is published again, or made anew if the site has changed.</summary>
    Repeated,

    /// <summary>A higher revision is already stored.</summary>
    Ignored,

    /// <summary>It may have overtaken a message that it depends on, and is stored to be tried again shortly.</summary>
    Deferred,

    Rejected,
}
