using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;

namespace Vcvrp.Dispatch.Reading;

/// <summary>Has the database cut one field out of stored plans, whose trips may run to megabytes.</summary>
internal static class PlanFields
{
    /// <summary>How each version in the range differs from the one before, newest first.</summary>
    public static async Task<List<(int Version, TripChanges Changes)>> ChangesAsync(UnitOfWork work, string waveId, int oldest, int newest)
    {
        var fields = await Select(work, "changes")
            .Where(plan => plan.WaveId == waveId && plan.Version >= oldest && plan.Version <= newest)
            .OrderByDescending(plan => plan.Version).ToListAsync(work.Cancellation);
        return [.. fields.Where(plan => plan.Json is not null).Select(plan => (plan.Version, StoredJson.Read<TripChanges>(plan.Json!)))];
    }

    public static async Task<IReadOnlyList<string>> WarningsAsync(UnitOfWork work, string waveId, int version) =>
        await Select(work, "warnings").Where(plan => plan.WaveId == waveId && plan.Version == version).Select(plan => plan.Json)
            .SingleOrDefaultAsync(work.Cancellation) is { } json
            ? StoredJson.Read<IReadOnlyList<string>>(json)
            : [];

    private static IQueryable<Field> Select(UnitOfWork work, string name) => work.Db.Database.SqlQuery<Field>(
        $"""SELECT wave_id AS "WaveId", version AS "Version", document ->> {name} AS "Json" FROM plans""");

    private sealed record Field(string WaveId, int Version, string? Json);
}
