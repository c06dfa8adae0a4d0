using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;

namespace Vcvrp.Dispatch.Reading;

/// <summary>Where a trip of any version has ended up.</summary>
/// <param name="TripId">The trip itself, or the last of those that replaced it.</param>
/// <param name="PlanId">The newest plan that has that trip.</param>
/// <param name="Version">That plan's.</param>
/// <param name="IsCurrent">False if that is not the wave's newest plan, since the trip was dropped.</param>
public sealed record TripSuccessor(string TripId, Guid PlanId, int Version, bool IsCurrent)
{
    private const int VersionsAtATime = 20;

    internal static async Task<TripSuccessor?> FindAsync(UnitOfWork work, string waveId, string tripId)
    {
        if (await work.WaveAsync(waveId) is not { PlanId: { } newestId } wave || await work.PlanAsync(newestId) is not { } newest)
        {
            return null;
        }

        // An id may come back, as when a trip of a superseded plan leaves, so only its last exit counts.
        var current = newest.Trips.Select(trip => trip.TripId).ToHashSet();
        var lastExits = new Dictionary<string, Exit>();
        for (var version = wave.Version; !current.Contains(tripId) && !lastExits.ContainsKey(tripId); version -= VersionsAtATime)
        {
            if (version < 2)
            {
                return null;
            }

            foreach (var (next, changes) in await PlanFields.ChangesAsync(work, waveId, version - VersionsAtATime + 1, version))
            {
                foreach (var exit in ExitsOf(changes, next - 1))
                {
                    lastExits.TryAdd(exit.TripId, exit);
                }
            }
        }

        while (!current.Contains(tripId))
        {
            var exit = lastExits[tripId];
            if (exit.ReplacedBy is null)
            {
                return await work.Db.Plans.Where(plan => plan.WaveId == waveId && plan.Version == exit.LastVersion)
                    .Select(plan => new TripSuccessor(exit.TripId, plan.PlanId, plan.Version, false))
                    .SingleOrDefaultAsync(work.Cancellation);
            }

            tripId = exit.ReplacedBy;
        }

        return new(tripId, newestId, wave.Version, IsCurrent: true);
    }

    private static IEnumerable<Exit> ExitsOf(TripChanges changes, int lastVersion) =>
        changes.Changed.Select(trip => new Exit(trip.Replaces, lastVersion, trip.TripId))
            .Concat(changes.Dropped.Select(id => new Exit(id, lastVersion, ReplacedBy: null)));

    private sealed record Exit(string TripId, int LastVersion, string? ReplacedBy);
}
