using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;

namespace Vcvrp.Dispatch.Control;

/// <summary>
/// What is done to a wave without being a message, and so is neither logged nor replayed. An unknown wave is rejected with the code
/// <c>unknown-wave</c>. Every method throws <see cref="StoreUnavailableException"/> while the database is away.
/// </summary>
public sealed class WaveControl
{
    private readonly Store store;

    internal WaveControl(Store store) => this.store = store;

    /// <summary>Has whichever worker solves the wave end now, and publish its best plan so far.</summary>
    /// <param name="waveId">The wave.</param>
    /// <param name="version">Stops only the solve for this version, which makes the stop safe to repeat.</param>
    /// <param name="cancellation">Gives up.</param>
    public async Task<Receipt> StopAsync(string waveId, int? version = null, CancellationToken cancellation = default)
    {
        int? attempted = null;
        return !StorableText.IsKey(waveId) ? Unknown(waveId) : await store.RunInTurnAsync(waveId, StopOnceAsync, cancellation);

        async Task<Receipt> StopOnceAsync(UnitOfWork work)
        {
            if (await work.WaveAsync(waveId) is not { } wave)
            {
                return Unknown(waveId);
            }

            // After a lost race, the solve that was meant may be over and the next under way.
            var next = wave.Version + 1;
            if (wave.State != WaveState.Planning || (version ?? attempted ?? next) != next)
            {
                var detail = wave.State == WaveState.Planning ? $"the solve under way is for version {next}" : "no solve is under way";
                return new(Outcome.Ignored, $"Nothing is stopped: {detail}.")
                {
                    WaveId = waveId,
                    Version = wave.PlanId is null ? null : wave.Version,
                };
            }

            var outcome = wave.StoppedVersion == next && attempted is null ? Outcome.Repeated : Outcome.Accepted;
            (attempted, wave.StoppedVersion, wave.Stamp) = (next, next, wave.Stamp + 1);
            await work.SaveAsync();
            return new(outcome, $"The solve for version {next} ends now, with its best plan so far.") { WaveId = waveId, Version = next };
        }
    }

    /// <summary>Deletes a wave whole. One with dispatched trips or with units carried over to it is rejected, unless it is forced.</summary>
    public async Task<Receipt> DeleteAsync(string waveId, bool force, Origin? origin = null, CancellationToken cancellation = default)
    {
        var deletion = new WaveDeletion(waveId, force, origin ?? Origin.None);
        return (StorableText.IsKey(waveId) ? await store.RunInTurnAsync(waveId, deletion.RunAsync, cancellation) : null) ?? Unknown(waveId);
    }

    private static Receipt Unknown(string waveId) =>
        Receipt.Rejected("$.waveId", "unknown-wave", $"There is no wave '{StorableText.Clean(waveId)}'. Look for it in the list of waves.");
}
