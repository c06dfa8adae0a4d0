namespace Vcvrp.Dispatch.Intake;

/// <summary>What the log says about a message, whatever its kind.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Subject">The id of the batch, site, wave or trip that it is about.</param>
/// <param name="Revision">Of a batch or a site.</param>
/// <param name="WaveId">The wave that it names.</param>
/// <param name="Body">Its JSON.</param>
internal sealed record Submission(MessageKind Kind, string Subject, int? Revision, string? WaveId, byte[] Body);
