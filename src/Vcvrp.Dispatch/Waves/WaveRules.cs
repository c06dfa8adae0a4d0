using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Waves;

/// <summary>Whether a batch can join the other batches of a wave. Checked as it is taken, so one batch never spoils a wave.</summary>
internal static class WaveRules
{
    public static IReadOnlyList<RequestError> Check(WaveRow wave, IReadOnlyList<PlanRequest> others, PlanRequest batch, WaveSite site)
    {
        List<RequestError> errors = [.. OtherSite(wave, others, site), .. OtherDeparture(others, batch), .. RepeatedUnits(others, batch)];
        if (errors.Count > 0)
        {
            return errors;
        }

        // A batch must stand by itself, since the others may be cancelled. One that brought its site was checked with it already.
        if (batch.Site is null && RequestValidator.Validate(batch with { Site = site.Site, SiteId = null }) is { Count: > 0 } alone)
        {
            return alone;
        }

        if (others.Count == 0)
        {
            return [];
        }

        // The batch goes last, so that a fault between two lines is found at its line.
        var merged = WaveInputs.Merge(wave.WaveId, [.. others, batch]) with { Site = site.Site };
        var orders = new MergedOrders([.. others, batch]);
        return [.. RequestValidator.Validate(merged).Select(error => orders.Locate(error.Path) switch
        {
            // That batch was sound when it came, so the stored site has changed under it.
            var (batchId, path) when batchId != batch.BatchId => new RequestError(
                "$.siteId",
                error.Code,
                $"Batch '{batchId}' of wave '{wave.WaveId}' no longer fits site '{site.SiteId}', at {path}: "
                + $"{orders.Reword(error.Message, batchId)} Mend the site or that batch, or cancel that batch until this one is in."),
            var place => new RequestError(
                place?.Path ?? error.Path,
                error.Code,
                $"Together with the other batches of wave '{wave.WaveId}': {orders.Reword(error.Message, batch.BatchId)}"),
        })];
    }

    private static IEnumerable<RequestError> OtherSite(WaveRow wave, IReadOnlyList<PlanRequest> others, WaveSite site)
    {
        var differs = wave.SiteId != site.SiteId || (site.SiteId is null && wave.SiteHash != site.Hash);
        var trucksLeftAnotherSite = wave.DispatchedTrips > 0 && wave.SiteId != site.SiteId;
        if (differs && (others.Count > 0 || trucksLeftAnotherSite))
        {
            var its = wave.SiteId is null ? "the site that its batches brought with them" : $"site '{wave.SiteId}'";
            var given = site.SiteId is null ? "brings another" : $"names '{site.SiteId}'";
            yield return new(
                site.SiteId is null ? "$.site" : "$.siteId",
                "site-conflict",
                $"Wave '{wave.WaveId}' uses {its}, and this batch {given}. Use the same site, or another waveId.");
        }
    }

    private static IEnumerable<RequestError> OtherDeparture(IReadOnlyList<PlanRequest> others, PlanRequest batch) =>
        others.Where(other => batch.DepartAt is not null && other.DepartAt is not null && other.DepartAt != batch.DepartAt)
            .Take(1).Select(other =>
            new RequestError(
                "$.departAt",
                "departure-conflict",
                $"Batch '{other.BatchId}' of this wave leaves at {other.DepartAt:yyyy-MM-ddTHH:mm:sszzz}, "
                + $"not {batch.DepartAt:yyyy-MM-ddTHH:mm:sszzz}. "
                + "Use the same time, or another waveId."));

    private static IEnumerable<RequestError> RepeatedUnits(IReadOnlyList<PlanRequest> others, PlanRequest batch)
    {
        var owners = others.SelectMany(other => other.Orders.SelectMany(line => line.UnitIds ?? []), (other, unit) => (unit, other.BatchId))
            .ToLookup(entry => entry.unit, entry => entry.BatchId, UnitIds.Comparer);
        return
            from line in batch.Orders.Index()
            from unit in (line.Item.UnitIds ?? []).Index()
            where owners.Contains(unit.Item)
            select new RequestError(
                $"$.orders[{line.Index}].unitIds[{unit.Index}]",
                "unit-conflict",
                $"Unit '{unit.Item}' is already in batch '{owners[unit.Item].First()}' of this wave. "
                + "Revise that batch first, or leave the unit out.");
    }
}
