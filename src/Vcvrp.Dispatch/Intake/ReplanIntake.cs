using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Waves;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Intake;

internal static class ReplanIntake
{
    public static async Task<Receipt> TakeAsync(UnitOfWork work, ReplanRequested replan, Arrival arrival)
    {
        if (await work.WaveWithBatchesAsync(replan.WaveId) is not { SiteHash: not null } wave)
        {
            return Receipt.Rejected(
                "$.waveId", "unknown-wave", $"No batch of a wave '{replan.WaveId}' is stored. Send one first.",
                work.Settings.OvertakeWaitSeconds);
        }

        var before = wave.Fingerprint;
        var receipt = await AgainstTodaysSiteAsync(work, wave, replan.Options, arrival);
        return wave.Fingerprint == before ? receipt : receipt with { Outcome = Outcome.Accepted };
    }

    /// <summary>What a replan and a batch seen before have in common.</summary>
    public static async Task<Receipt> AgainstTodaysSiteAsync(UnitOfWork work, WaveRow wave, PlanOptions? options, Arrival arrival)
    {
        var site = await WaveSite.TodayAsync(work, wave);
        if (site.Hash != wave.SiteHash || options is not null)
        {
            var request = WaveInputs.Of(wave).Request;
            var proposed = request with { Site = site.Site, Options = (request.Options ?? new()).OverriddenBy(options) };
            if (RequestValidator.Validate(proposed) is { Count: > 0 } errors)
            {
                var lead = $"Wave '{wave.WaveId}' keeps its orders and its last plan, but cannot be planned anew";
                var rejection = Receipt.Rejected([.. errors.Select(error => error with { Message = $"{lead}: {error.Message}" })]);
                return rejection with { WaveId = wave.WaveId };
            }
        }

        await site.PinAsync(work, wave);
        if (options is not null)
        {
            var earlier = wave.ReplanOptions is null ? new() : StoredJson.Read<PlanOptions>(wave.ReplanOptions);
            wave.ReplanOptions = StoredJson.Write(earlier.OverriddenBy(options));
            wave.ReplanWarnings = [.. arrival.Warnings];
            wave.ReplanStamp = wave.Stamp;
        }

        return work.InputsChanged(wave, arrival.Origin);
    }
}
