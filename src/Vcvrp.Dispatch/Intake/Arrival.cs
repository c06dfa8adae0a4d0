namespace Vcvrp.Dispatch.Intake;

/// <summary>How a message came. Everything is optional.</summary>
public sealed record Arrival
{
    /// <summary>The JSON as sent, for the log that replay reads. Unset means the document as it was understood.</summary>
    public byte[]? Body { get; init; }

    /// <summary>The reader's warnings, which go into the plans that the message leads to.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public Origin Origin { get; init; } = Origin.None;

    /// <summary>When the message first came, if it may be <see cref="Outcome.Deferred"/>. Unset asks for a final answer now.</summary>
    public DateTimeOffset? WaitingSince { get; init; }

    /// <summary>Gives the receipt and stores nothing.</summary>
    public bool DryRun { get; init; }

    internal bool MayStillWait(TimeSpan patience, DateTime now) => patience > TimeSpan.Zero && now < WaitingSince?.UtcDateTime + patience;
}
