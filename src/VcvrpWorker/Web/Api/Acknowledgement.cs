using Vcvrp.Dispatch.Intake;

namespace VcvrpWorker.Web.Api;

/// <summary>The answer to a write, which is durable by the time it is given.</summary>
/// <param name="Outcome">Accepted, repeated or ignored.</param>
/// <param name="Detail">The outcome as a sentence.</param>
/// <param name="WaveId">The wave that it concerns.</param>
/// <param name="Version">The lowest version of the wave's plan that can reflect it.</param>
/// <param name="Warnings">What was ignored, and what else the sender should look at.</param>
/// <param name="LeavesWave">Set where a revision takes its batch out of another wave.</param>
internal sealed record Acknowledgement(
    Outcome Outcome, string Detail, string? WaveId, int? Version, IReadOnlyList<string> Warnings, UnitsLeaving? LeavesWave);
