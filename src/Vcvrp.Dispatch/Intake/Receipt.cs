using Vcvrp.Contracts;

namespace Vcvrp.Dispatch.Intake;

/// <summary>What became of a message. By the time a caller holds one, it is durable.</summary>
/// <param name="Outcome">The verdict.</param>
/// <param name="Detail">The verdict as a sentence.</param>
public sealed record Receipt(Outcome Outcome, string Detail)
{
    public string? WaveId { get; init; }

    /// <summary>The lowest version of the wave's plan that can reflect the message.</summary>
    public int? Version { get; init; }

    public IReadOnlyList<RequestError> Errors { get; init; } = [];

    /// <summary>What the message held that was ignored, and what else its sender should look at.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Set where a revision takes its batch out of the wave that it was in.</summary>
    public UnitsLeaving? LeavesWave { get; init; }

    /// <summary>Set for an amendment that is applied.</summary>
    public AmendmentEffect? Effect { get; init; }

    /// <summary>For a rejection that a message still on its way could prevent, how long that is worth waiting for.</summary>
    internal TimeSpan Patience { get; init; }

    /// <summary>What the log keeps in place of the message as it was sent.</summary>
    internal byte[]? LoggedBody { get; init; }

    internal static Receipt UnreadableRecord =>
        Rejected("$.recorded", "invalid-text", "This is not a record from the log, which alone writes the field. Leave it out.");

    public static Receipt Rejected(IReadOnlyList<RequestError> errors, double patienceSeconds = 0) =>
        new(Outcome.Rejected, string.Join(" ", errors.Take(5).Select(error => $"{error.Path}: {error.Message}")))
        {
            Errors = errors,
            Patience = TimeSpan.FromSeconds(patienceSeconds),
        };

    internal static Receipt UnknownWave(string waveId, DispatchSettings settings) =>
        Rejected("$.waveId", "unknown-wave", $"No batch of a wave '{waveId}' is stored. Send one first.", settings.OvertakeWaitSeconds);

    internal static Receipt Superseded(int storedRevision) => new(Outcome.Ignored, $"Revision {storedRevision} is already stored.");

    internal static Receipt RevisionConflict(int revision) => Rejected(
        "$.revision", "revision-conflict",
        $"Revision {revision} is already stored with other content. Send the change with a higher revision.");

    internal static Receipt Rejected(string path, string code, string message, double patienceSeconds = 0) =>
        Rejected([new RequestError(path, code, message)], patienceSeconds);
}
