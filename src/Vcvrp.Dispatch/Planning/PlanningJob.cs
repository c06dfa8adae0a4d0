using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Planning;

/// <summary>A wave as it stood at one moment, with all that a solve needs, so that no connection is held while it runs.</summary>
internal sealed record PlanningJob(WaveRow Wave, WaveInputs Inputs, Site Site, DispatchPlanReady? Previous, IReadOnlyList<Trip> Dispatched)
{
    /// <summary>Unset if the wave is not waiting for a plan, as after a redelivery.</summary>
    public static async Task<PlanningJob?> LoadAsync(UnitOfWork work, string waveId)
    {
        if (await work.WaveWithBatchesAsync(waveId) is not { State: WaveState.Planning } wave)
        {
            return null;
        }

        var previous = wave.PlanId is { } planId ? await work.PlanAsync(planId) : null;
        return new(wave, WaveInputs.Of(wave), await work.SiteAsync(wave.SiteHash!), previous, await DispatchedAsync(work, wave));
    }

    public static async Task<IReadOnlyList<Trip>> DispatchedAsync(UnitOfWork work, WaveRow wave)
    {
        if (wave.DispatchedTrips == 0)
        {
            return [];
        }

        var documents = await work.Db.Dispatches.Where(row => row.WaveId == wave.WaveId && row.Ordinal <= wave.DispatchedTrips)
            .OrderBy(row => row.Ordinal).Select(row => row.Document).ToListAsync(work.Cancellation);
        return documents.ConvertAll(StoredJson.Read<Trip>);
    }

    /// <summary>The plan with these trips frozen, or nothing if it lacks one of them and must be made anew.</summary>
    public static Plan? Freeze(Plan plan, IReadOnlyList<Trip> dispatched)
    {
        var left = dispatched.ToDictionary(trip => trip.TripId);
        return plan.Trips.Count(trip => left.ContainsKey(trip.TripId)) == left.Count
            ? plan with { Trips = [.. plan.Trips.Select(trip => left.GetValueOrDefault(trip.TripId, trip))] }
            : null;
    }
}
