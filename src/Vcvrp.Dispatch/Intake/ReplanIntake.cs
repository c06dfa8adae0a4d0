using Microsoft.EntityFrameworkCore;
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
            return Receipt.UnknownWave(replan.WaveId, work.Settings);
        }

        // Options that were put off give way to those that were sent after them.
        var askedAt = arrival.WaitingSince?.UtcDateTime ?? work.Now;
        var stored = WaveInputs.ReplanOptionsOf(wave);
        var isLate = askedAt < wave.ReplanAskedAt;
        var options = isLate ? replan.Options?.OverriddenBy(stored) : replan.Options;
        var site = await WaveSite.TodayAsync(work, wave);
        if (Refusal(wave, site, options) is { } refusal)
        {
            return refusal;
        }

        (wave.ReplanAskedAt, wave.ReplanWarnings) = (isLate ? wave.ReplanAskedAt : askedAt, [.. arrival.Warnings]);
        if (options is not null)
        {
            (wave.ReplanOptions, wave.ReplanStamp) = (StoredJson.Write((stored ?? new()).OverriddenBy(options)), wave.Stamp);
        }

        await TakeBackStopAsync(work, wave);
        var before = wave.Fingerprint;
        await site.PinAsync(work, wave);
        var receipt = work.InputsChanged(wave, arrival.Origin);
        return wave.Fingerprint == before ? receipt : receipt with { Outcome = Outcome.Accepted };
    }

    /// <summary>Plans a wave against a site if that changes anything, and else publishes its plan again.</summary>
    public static async Task<Receipt> AgainstAsync(UnitOfWork work, WaveRow wave, WaveSite site, Origin origin)
    {
        if (Refusal(wave, site, options: null) is { } refusal)
        {
            return refusal;
        }

        await site.PinAsync(work, wave);
        return work.InputsChanged(wave, origin);
    }

    /// <summary>A stopped plan stands like any other, until a replan asks for the search that it did not get.</summary>
    private static async Task TakeBackStopAsync(UnitOfWork work, WaveRow wave)
    {
        var summary = await work.Db.Plans.Where(plan => plan.PlanId == wave.PlanId).Select(plan => plan.Summary)
            .SingleOrDefaultAsync(work.Cancellation);
        if (summary is not null && StoredJson.Read<PlanSummary>(summary).StopReason == StopReason.Cancelled)
        {
            wave.PlannedFingerprint = null;
        }

        wave.StoppedVersion = null;
    }

    private static Receipt? Refusal(WaveRow wave, WaveSite site, PlanOptions? options)
    {
        if (site.Hash == wave.SiteHash && options is null)
        {
            return null;
        }

        var inputs = WaveInputs.Of(wave);
        var request = inputs.RequestOn(site.Site);
        var errors = inputs.Reword(
            RequestValidator.Validate(request with { Options = (request.Options ?? new()).OverriddenBy(options) }),
            $"Wave '{wave.WaveId}' keeps its orders and its last plan, but cannot be planned anew");
        return errors.Count > 0 ? Receipt.Rejected(errors) with { WaveId = wave.WaveId } : null;
    }
}
