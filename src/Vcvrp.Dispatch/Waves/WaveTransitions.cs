using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;

namespace Vcvrp.Dispatch.Waves;

/// <summary>
/// A wave in the state <see cref="WaveState.Planning"/> has one message on its way: FetchLegs while it waits for legs, and else
/// PlanWave. Changes that come meanwhile add no second one, which collapses a burst. The solve in hand is still saved and then asks
/// for the next, so no stream starves a wave.
/// </summary>
internal static class WaveTransitions
{
    public static Receipt InputsChanged(this UnitOfWork work, WaveRow wave, Origin origin)
    {
        var inputs = WaveInputs.Of(wave);
        wave.Fingerprint = inputs.Fingerprint;
        wave.Lane = SolveLanes.For(inputs.Request);
        if (wave.PlannedMapVersion is { } planned && planned != work.MapVersion)
        {
            wave.PlannedFingerprint = null;
        }

        return work.PlanOrPublishAgain(wave, origin);
    }

    /// <summary>In a replay, an amendment or a departure may come before its wave has a batch, and so a site.</summary>
    public static Receipt PlanOnceFounded(this UnitOfWork work, WaveRow wave, Origin origin)
    {
        work.Touch(wave);
        return wave.SiteHash is not null
            ? work.InputsChanged(wave, origin)
            : new(Outcome.Accepted, $"Wave '{wave.WaveId}' waits for its first batch.") { WaveId = wave.WaveId };
    }

    public static Receipt PlanOrPublishAgain(this UnitOfWork work, WaveRow wave, Origin origin)
    {
        work.Touch(wave);
        (wave.CorrelationId, wave.TraceParent) = (origin.CorrelationId, origin.TraceParent);
        if (wave.PlanIsCurrent)
        {
            work.Settle(wave);
            work.SendPlan(wave.PlanId!.Value, origin);
            return new(Outcome.Repeated, $"Nothing changed: version {wave.Version} is published again.")
            {
                WaveId = wave.WaveId,
                Version = wave.Version,
            };
        }

        if (wave.State != WaveState.Planning)
        {
            work.RequestPlan(wave);
        }

        return new(Outcome.Repeated, $"Wave '{wave.WaveId}' gets version {wave.Version + 1}.")
        {
            WaveId = wave.WaveId,
            Version = wave.Version + 1,
        };
    }

    public static void RequestPlan(this UnitOfWork work, WaveRow wave)
    {
        work.Touch(wave);
        (wave.State, wave.Failure, wave.WaitingFor, wave.RequestedAt) = (WaveState.Planning, null, null, work.Now);
        var earliest = wave.PlannedAt?.AddSeconds(work.Settings.ReplanIntervalSeconds);
        work.SendPlanWave(wave, earliest > work.Now ? earliest.Value : work.Now);
    }

    /// <summary>After a solve that gave no plan. A stop was for that one, and must not end the next.</summary>
    public static void StartOver(this UnitOfWork work, WaveRow wave)
    {
        wave.StoppedVersion = null;
        work.RequestPlan(wave);
    }

    /// <summary>A wave is not overdue while it is seen to, and another try is no change that lists of waves should show.</summary>
    public static void RequestLegs(this UnitOfWork work, WaveRow wave, WaveWait wait, TimeSpan after = default)
    {
        (wave.Stamp, wave.WaitingFor, wave.RequestedAt) = (wave.Stamp + 1, wait, work.Now);
        work.SendFetchLegs(wave, work.Now + after);
    }

    /// <summary>Ends the wait for a plan: it is there, or with a <paramref name="failure"/> it cannot be made.</summary>
    public static void Settle(this UnitOfWork work, WaveRow wave, string? failure = null)
    {
        work.Touch(wave);
        wave.State = failure is null ? WaveState.Planned : WaveState.Failed;
        (wave.Failure, wave.RequestedAt, wave.Recoveries) = (failure is null ? null : StorableText.Sentence(failure), null, 0);
        (wave.WaitingFor, wave.HasSoughtLegs, wave.StoppedVersion) = (null, false, null);
    }

    public static void Touch(this UnitOfWork work, WaveRow wave) => (wave.Stamp, wave.UpdatedAt) = (wave.Stamp + 1, work.Now);
}
