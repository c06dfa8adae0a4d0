using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Units;

internal sealed record OrderingWave(string WaveId, WaveState State, Guid? PlanId, string? Overrides);

/// <summary>Finds a unit id across waves. Orders that name no units cost it no statement.</summary>
internal static class UnitIndex
{
    /// <summary>Each costs the reading of a plan, and the id of a returnable crate may be in thousands.</summary>
    private const int MostOtherWaves = 50;

    /// <summary>Few enough to stay far within a command's time limit.</summary>
    private const int RowsPerInsert = 50_000;

    public static void IndexBatch(this UnitOfWork work, PlanRequest batch, bool replaces)
    {
        if (replaces)
        {
            work.ExecuteOnSave("DELETE FROM ordered_units WHERE batch_id = {0}", batch.BatchId);
        }

        work.Insert("ordered_units (unit_key, batch_id) SELECT value, {1}", UnitDelivery.Of(batch.Orders), batch.BatchId);
    }

    public static void IndexDeparture(this UnitOfWork work, string waveId, string tripId, List<UnitDelivery> units)
    {
        foreach (var stop in units.GroupBy(unit => unit.Destination))
        {
            work.Insert(
                "dispatched_units (unit_key, destination, wave_id, trip_id) SELECT value, {1}, {2}, {3}", stop, stop.Key, waveId, tripId);
        }
    }

    /// <summary>Those of the units that have left for their destination, each with the first trip that took it.</summary>
    public static async Task<List<DispatchedUnit>> DispatchedAsync(this UnitOfWork work, List<UnitDelivery> units)
    {
        if (units.Count == 0)
        {
            return [];
        }

        var keys = units.ConvertAll(unit => unit.Key);
        var rows = await (
            from unit in work.Db.DispatchedUnits
            where EF.Parameter(keys).Contains(unit.UnitKey)
            join trip in work.Db.Dispatches on new { unit.WaveId, unit.TripId } equals new { trip.WaveId, trip.TripId }
            orderby trip.DispatchedAt, trip.WaveId
            select unit).ToListAsync(work.Cancellation);
        var trips = rows.ToLookup(row => new UnitDelivery(row.UnitKey, row.Destination));
        return
        [
            .. from unit in units
               from row in trips[unit].Take(1)
               select new DispatchedUnit { UnitId = unit.UnitId, WaveId = row.WaveId, TripId = row.TripId },
        ];
    }

    public static async Task<List<DispatchedUnit>> DispatchedElsewhereAsync(
        this UnitOfWork work, string waveId, List<UnitDelivery> units) =>
        (await work.DispatchedAsync(units)).FindAll(unit => unit.WaveId != waveId);

    /// <summary>The other waves whose batches name any of the units.</summary>
    public static async Task<List<OrderingWave>> OrderingElsewhereAsync(this UnitOfWork work, string waveId, List<UnitDelivery> units)
    {
        if (units.Count == 0)
        {
            return [];
        }

        var keys = units.ConvertAll(unit => unit.Key);
        var batchIds = work.Db.OrderedUnits.Where(unit => EF.Parameter(keys).Contains(unit.UnitKey)).Select(unit => unit.BatchId);
        var waveIds = work.Db.Batches.Where(batch => batchIds.Contains(batch.BatchId)).Select(batch => batch.WaveId);
        return await work.Db.Waves.Where(wave => wave.WaveId != waveId && waveIds.Contains(wave.WaveId))
            .OrderByDescending(wave => wave.UpdatedAt).Take(MostOtherWaves)
            .Select(wave => new OrderingWave(wave.WaveId, wave.State, wave.PlanId, wave.Overrides)).ToListAsync(work.Cancellation);
    }

    /// <summary>The other waves that have one of the units on a trip that has not left, are about to plan it, or cancelled it.</summary>
    public static async Task<List<SharedUnits>> PlannedElsewhereAsync(this UnitOfWork work, string waveId, List<UnitDelivery> units)
    {
        var others = await work.OrderingElsewhereAsync(waveId, units);
        var wanted = others.Count == 0 ? [] : units.Select(unit => unit.Key).ToHashSet();
        var shared = new List<SharedUnits>();
        foreach (var other in others)
        {
            var planned = other is { State: not WaveState.Planning, PlanId: { } planId }
                ? UnitDelivery.Of((await work.PlanAsync(planId))?.Trips.Where(trip => !trip.Dispatched) ?? [])
                : await work.OrderedAsync(other.WaveId);
            var cancelled = WaveOverrides.Read(other.Overrides).Cancelled.Select(gone => gone.UnitId).OfType<string>()
                .Where(id => wanted.Contains(UnitIds.Key(id)));
            shared.Add(new(other.WaveId, planned.FindAll(unit => wanted.Contains(unit.Key)), [.. cancelled]));
        }

        return shared.FindAll(wave => wave.Units.Count + wave.Cancelled.Count > 0);
    }

    private static async Task<List<UnitDelivery>> OrderedAsync(this UnitOfWork work, string waveId)
    {
        var wave = await work.Db.Waves.AsNoTracking().Include(row => row.Batches)
            .SingleOrDefaultAsync(row => row.WaveId == waveId, work.Cancellation);
        return UnitDelivery.Of(wave is null ? [] : WaveInputs.Of(wave).Request.Orders);
    }

    /// <summary>Many rows a statement, since a batch may name more units than EF can track in good time.</summary>
    private static void Insert(this UnitOfWork work, string selection, IEnumerable<UnitDelivery> units, params object[] columns)
    {
        var source = work.Db is PostgresContext ? "json_array_elements_text({0}::json)" : "json_each({0})";
        foreach (var keys in units.Select(unit => unit.Key).Chunk(RowsPerInsert))
        {
            work.ExecuteOnSave($"INSERT INTO {selection} FROM {source}", [JsonSerializer.Serialize(keys), .. columns]);
        }
    }
}
