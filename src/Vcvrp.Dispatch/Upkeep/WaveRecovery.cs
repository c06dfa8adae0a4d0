using Microsoft.EntityFrameworkCore;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Upkeep;

/// <summary>Finds waves that wait for a plan although their PlanWave message is gone.</summary>
internal sealed class WaveRecovery(Store store, IWavePlanner planner, DispatchSettings settings)
{
    private const int StartsBeforeSuspicion = 2;
    private const int StartsBeforeGivingUp = 6;

    /// <summary>
    /// For a bus that forgets. A wave that is still unplanned after several starts may be what ends the process, so such waves
    /// are planned one at a time, and only the one in hand is blamed.
    /// </summary>
    public async Task AfterRestartAsync(DateTime startedAt, CancellationToken cancellation)
    {
        var waiting = await WaitingAsync(_ => startedAt, cancellation);
        foreach (var waveId in waiting)
        {
            var starts = await CountStartAsync(waveId, cancellation);
            if (starts > StartsBeforeGivingUp)
            {
                await planner.GiveUpAsync(waveId, $"The worker ended {StartsBeforeGivingUp} times while planning this wave.", cancellation);
            }
            else if (starts > StartsBeforeSuspicion)
            {
                await planner.PlanAsync(waveId, cancellation);
            }
        }
    }

    /// <summary>For a queue that was purged or lost with its broker. Asking twice is harmless.</summary>
    public async Task AskAgainForOverdueAsync(CancellationToken cancellation)
    {
        var overdue = TimeSpan.FromSeconds(settings.MaxSolveSeconds) + TimeSpan.FromMinutes(5);
        foreach (var waveId in await WaitingAsync(now => now - overdue, cancellation))
        {
            await store.RunInTurnAsync(
                waveId,
                async work =>
                {
                    if (await work.WaveAsync(waveId) is { State: WaveState.Planning } wave && wave.RequestedAt < work.Now - overdue)
                    {
                        work.RequestPlan(wave);
                        await work.SaveAsync();
                    }

                    return true;
                },
                cancellation);
        }
    }

    private Task<List<string>> WaitingAsync(Func<DateTime, DateTime> since, CancellationToken cancellation) => store.RunAsync(
        work =>
        {
            var cutoff = since(work.Now);
            return work.Db.Waves.Where(wave => wave.RequestedAt <= cutoff)
                .OrderBy(wave => wave.Recoveries).ThenBy(wave => wave.RequestedAt)
                .Select(wave => wave.WaveId).ToListAsync(work.Cancellation);
        },
        cancellation);

    private Task<int> CountStartAsync(string waveId, CancellationToken cancellation) => store.RunInTurnAsync(
        waveId,
        async work =>
        {
            if (await work.WaveAsync(waveId) is not { State: WaveState.Planning } wave)
            {
                return 0;
            }

            work.Touch(wave);
            if (++wave.Recoveries <= StartsBeforeSuspicion)
            {
                work.RequestPlan(wave);
            }

            await work.SaveAsync();
            return wave.Recoveries;
        },
        cancellation);
}
